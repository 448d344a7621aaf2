// What every kind of oracle must do. The expected values are from the Java Language Specification and the Javadoc.
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { findOperation } from '../engine/catalogue/index.js';
import { staticMethod, type Operation } from '../engine/catalogue/operation.js';
import type { Value } from '../engine/catalogue/types.js';
import { batchOf, readCase } from '../oracles/batch.js';
import type { Oracle } from '../oracles/oracle.js';

const THROWS = Symbol('throws');
const MIN_LONG = -(2n ** 63n);
const seeded = (seed: bigint, ...history: string[]) => ({
  calls: [{ op: 'new Random(long)', args: [seed] }, ...history.map((op) => ({ op, args: [] }))],
});
const ints = (...values: number[]) => values.map((value) => ({ type: 'Integer', value }));
const decimal = (unscaled: bigint, scale: number) => ({ unscaled, scale });

/** Each case is its arguments, then its answer. */
// prettier-ignore
const CASES: Record<string, (Value | typeof THROWS)[][]> = {
  'double+double': [[0.1, 0.2, 0.30000000000000004], [-0, -0, -0], [5e-324, 5e-324, 1e-323], [Infinity, -Infinity, NaN]],
  'int*int': [[65536, 65536, 0], [2147483647, 2147483647, 1], [-3, 7, -21]],
  'long/long': [[7n, -2n, -3n], [1n, 0n, THROWS], [MIN_LONG, -1n, MIN_LONG], [2n ** 62n + 1n, 1n, 2n ** 62n + 1n]],
  '(int)double': [[NaN, 0], [1e10, 2147483647], [-1.9, -1]],
  'Long.toString(long)': [[MIN_LONG, '-9223372036854775808'], [0n, '0']],
  'new Random(long)': [[42n, ints(-1170105035, 234785527)]],
  'Random.nextInt()': [[seeded(42n), -1170105035], [seeded(42n, 'Random.nextInt()'), 234785527]],
  'BigDecimal.setScale(int,RoundingMode)': [[decimal(1005n, 3), 2, 'HALF_UP', decimal(101n, 2)], [decimal(15n, 1), 0, 'UNNECESSARY', THROWS]],
};

/** @param ids The operations of `CASES` that this oracle must have. */
export function oracleSuite(open: () => Promise<Oracle>, ids = Object.keys(CASES)) {
  let oracle: Oracle;
  beforeAll(async () => void (oracle = await open()));
  afterAll(() => oracle.close());

  async function ask(id: string, cases: (Value | typeof THROWS)[][]) {
    const operation = findOperation(id) as Operation;
    const args = cases.map((row) => row.slice(0, -1) as Value[]);
    const batch = batchOf(operation, args);
    const answers = await oracle.ask(operation, batch);
    expect(args.map((_, row) => readCase(operation, batch, row))).toEqual(args);
    return args
      .map((_, row) => answers.outcome(row))
      .map((o) => (o.kind === 'value' ? o.value : o.kind === 'throws' ? THROWS : o));
  }
  const expected = (cases: unknown[][]) => cases.map((row) => row.at(-1));

  test('has a name, and says what it has', () => {
    expect(oracle.name).not.toBe('');
    expect(ids.filter((id) => !oracle.supports(findOperation(id) as Operation))).toEqual([]);
    expect(oracle.supports(staticMethod('Nowhere.nothing(int)', 'int', () => 0))).toBe(false);
  });

  test.each(ids)('answers %s bit for bit, and leaves the batch alone', async (id) => {
    expect(await ask(id, CASES[id])).toEqual(expected(CASES[id]));
  });

  test('keeps batches in flight apart, from empty ones to ones larger than a pipe', async () => {
    const batches = [0, 1, 9000, 2].flatMap((size) =>
      ids.map((id) => ({
        id,
        cases: Array.from({ length: id === ids[0] ? size : size % 7 }, (_, row) => CASES[id][row % CASES[id].length]),
      })),
    );
    const answers = await Promise.all(batches.map(({ id, cases }) => ask(id, cases)));
    expect(answers).toEqual(batches.map(({ cases }) => expected(cases)));
  });

  test('can be closed twice', async () => {
    await oracle.close();
    await expect(oracle.close()).resolves.toBeUndefined();
  });
}
