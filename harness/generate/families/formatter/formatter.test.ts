import { expect, test } from '@jest/globals';
import { findOperation } from '../../../../engine/catalogue/index.js';
import type { Operation } from '../../../../engine/catalogue/operation.js';
import type { Value } from '../../../../engine/catalogue/types.js';
import * as exceptions from '../../../../engine/format/exceptions.js';
import { batchOf } from '../../../../oracles/batch.js';
import { adapterDialect } from '../../../../oracles/functions/adapter-dialect.js';
import { engineDialect } from '../../../../oracles/functions/engine-dialect.js';
import { FunctionOracle } from '../../../../oracles/functions/function-oracle.js';
import { describeWithJdk } from '../../../../testing/requirements.js';
import { naiveFormatter } from '../../../targets/naive/formatter.js';
import { samebitsRun } from '../../../../testing/cli.js';
import { generateBatch } from '../../generate-batch.js';
import { caseSourceOf } from '../../values.js';

const operation = findOperation('String.format(String,Object...)') as Operation;
const source = caseSourceOf(operation);

test('most formats are legal, and the rest reach every exception of Formatter', () => {
  const engine = new FunctionOracle(engineDialect(17), 'engine');
  const outcomes = [5, 6].flatMap((number) => {
    const answers = engine.answer(operation, generateBatch({ operation, source, seed: 'reach', jdk: 17 }, number));
    return Array.from({ length: answers.size }, (_, row) => answers.outcome(row));
  });
  const thrown = outcomes.flatMap((outcome) => (outcome.kind === 'value' ? [] : [outcome.name]));
  expect(thrown.length / outcomes.length).toBeLessThan(0.25);
  expect([...new Set(['IllegalFormatException', 'ArithmeticException', ...thrown])].sort()).toEqual(
    ['ArithmeticException', ...Object.keys(exceptions)].sort(),
  );
});

test.each([
  ['%2147483647d', { type: 'Integer', value: 1 }, false],
  ['%2147483648d', { type: 'Integer', value: 1 }, true],
  ['%tY', { type: 'Long', value: 0n }, false],
  ['%f', { type: 'BigDecimal', value: { unscaled: 1n, scale: -1e9 } }, false],
  ['%e', { type: 'BigDecimal', value: { unscaled: 1n, scale: -1e9 } }, true],
])('whether %s may be asked', (format, argument, admitted) => {
  expect(source?.admits?.([format, [argument]], operation)).toBe(admitted);
});

test("toFixed's rounding shrinks to one specifier and a short number", () => {
  const oracles = [engineDialect(17), adapterDialect(naiveFormatter)].map((dialect) => new FunctionOracle(dialect, ''));
  const roundsDown = (args: Value[]) => {
    const outcomes = oracles.map((oracle) => oracle.answer(operation, batchOf(operation, [args])).outcome(0));
    const [java, naive] = outcomes.map((outcome) => (outcome.kind === 'value' ? Number(outcome.value) : NaN));
    return java > naive;
  };
  const shrunk = (args: Value[]): Value[] => {
    const simpler = source?.simpler?.(args, operation).find(roundsDown);
    return simpler ? shrunk(simpler) : args;
  };
  const start = [' %+12.7f%n', [{ type: 'Double', value: 1.00000005 }, null]];
  expect(shrunk(start)).toEqual(['%.1f', [{ type: 'Double', value: 0.15 }]]);
});

describeWithJdk('against a JVM', () => {
  test('the engine agrees', async () => {
    const { run } = await samebitsRun([
      'fuzz',
      '--ops',
      operation.id,
      '--seed',
      'format',
      '--cases',
      '20000',
      '--jobs',
      '1',
    ]);
    expect([run.cases, run.findings]).toEqual([20000, []]);
  });
});
