// Sessions on a made-up clock, which only the target's calls move on.
import { afterEach, beforeEach, describe, expect, jest, test } from '@jest/globals';
import { operations } from '../../engine/catalogue/index.js';
import { engineAdapter } from '../../oracles/adapters/engine.js';
import { adapterDialect } from '../../oracles/functions/adapter-dialect.js';
import { FunctionOracle } from '../../oracles/functions/function-oracle.js';
import { outcomeOf } from '../../reports/summary/outcome.js';
import { Fuzzing } from '../strategies/fuzzing.js';
import { LocalExecutor } from '../worker/local-executor.js';
import { runSession } from './session.js';

const right = engineAdapter(17).ops;
const TWENTY = Object.keys(right)
  .filter((id) => /^(int|long)\W+(int|long)$/.test(id))
  .slice(0, 20);

let now = 0;
beforeEach(() => {
  now = 0;
  jest.spyOn(Date, 'now').mockImplementation(() => now);
  jest.spyOn(performance, 'now').mockImplementation(() => now);
});
afterEach(() => void jest.restoreAllMocks());

function fuzz(ports, options, millisecondsPerCall = 0) {
  const timed = Object.entries(ports).map(([id, port]) => [
    id,
    (...args) => ((now += millisecondsPerCall), port(...args)),
  ]);
  const [reference, target] = [right, Object.fromEntries(timed)].map(
    (ops) => new FunctionOracle(adapterDialect(ops), 'port'),
  );
  const executor = new LocalExecutor({ reference, target, operations, jdk: 17, isDeclared: true });
  return runSession(executor, {
    command: 'fuzz',
    strategies: [new Fuzzing()],
    ops: Object.keys(ports),
    seed: 's',
    ...options,
  });
}

const rightOn = (ids) => Object.fromEntries(ids.map((id) => [id, right[id]]));

describe('a timed run', () => {
  test.each([
    [20, 2, 10],
    [1, 20, 2],
    [5, 20, 2],
    [1, 300, 10],
  ])('of %i operations at %i ms a call shares %i s evenly, and ends on time', async (count, cost, time) => {
    const run = await fuzz(rightOn(TWENTY.slice(0, count)), { time }, cost);
    expect(run.ops).toHaveLength(count);
    expect(now).toBeGreaterThanOrEqual(time * 1000);
    expect(now).toBeLessThanOrEqual(time * 1000 + cost);
    for (const { cases } of run.ops) expect(cases * cost).toBeGreaterThan((0.7 * time * 1000) / count);
  });

  test('gives every operation a turn, however short', async () => {
    const run = await fuzz(rightOn(TWENTY), { time: 0.001 }, 2);
    expect(outcomeOf(run)).toMatchObject({ status: 0, headline: 'Same bits in every case' });
    expect(now).toBeLessThan(1000);
  });

  test('tries the same cases in slices as a run by cases does in batches', async () => {
    const asked = async (options, cost) => {
      const seen = [];
      const run = await fuzz({ 'double+double': (a, b) => (seen.push([a, b]), a + b) }, options, cost);
      return { seen, ...run.ops[0] };
    };
    const sliced = await asked({ time: 30 }, 20);
    const whole = await asked({ cases: sliced.reach }, 0);
    expect(sliced.seen).toHaveLength(1500);
    expect([sliced.seen, sliced.classes]).toEqual([whole.seen, whole.classes]);
  });

  test('gives a finding in a slice its place in the batch', async () => {
    const ports = { 'int+int': (a, b) => (a % 50 === 7 ? 'wrong' : (a + b) | 0) };
    const [sliced, whole] = [await fuzz(ports, { time: 600, cases: 500 }, 20), await fuzz(ports, { cases: 500 })];
    expect(whole.findings[0].origin.row).toBeGreaterThan(0);
    expect(sliced.findings).toEqual(whole.findings);
  });
});

test('what Java threw and why the target declined are counted', async () => {
  const seen = { declined: 0, threw: 0 };
  const divide = (a, b) => {
    if (a < 0) throw (seen.declined++, { name: 'UnsupportedCase', message: 'constructor' });
    if (b === 0) throw (seen.threw++, new Error('zero'));
    return (a / b) | 0;
  };
  const { ops } = await fuzz({ 'int/int': divide }, { cases: 3000 });
  expect(seen.threw).toBeGreaterThan(0);
  expect(ops).toMatchObject([
    { threw: seen.threw, unsupportedReasons: [{ reason: 'constructor', cases: seen.declined }] },
  ]);
});

test('reasons that quote the case do not pile up, nor hide a common one', async () => {
  let calls = 0;
  const decline = () => {
    throw { name: 'UnsupportedCase', message: ++calls > 100 && calls % 2 ? 'common' : `case ${calls}` };
  };
  const [{ unsupportedReasons: reasons }] = (await fuzz({ 'int+int': decline }, { cases: 3000 })).ops;
  expect(reasons.length).toBeLessThan(40);
  expect(reasons.reduce((sum, { cases }) => sum + cases, 0)).toBe(3000);
  expect(reasons.find(({ reason }) => reason === 'common').cases).toBeGreaterThan(1400);
});
