import { expect, test } from '@jest/globals';
import { findOperation } from '../../../../engine/catalogue/index.js';
import type { Operation } from '../../../../engine/catalogue/operation.js';
import * as exceptions from '../../../../engine/format/exceptions.js';
import { engineDialect } from '../../../../oracles/functions/engine-dialect.js';
import { FunctionOracle } from '../../../../oracles/functions/function-oracle.js';
import { describeWithJdk } from '../../../../oracles/testing/requirements.js';
import { samebitsRun } from '../../../testing/cli.js';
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

describeWithJdk('against a JVM', () => {
  const fuzz = (...args: string[]) => samebitsRun(['fuzz', '--ops', operation.id, '--seed', 'format', '--jobs', '1', ...args]);

  test('the engine agrees', async () => {
    const { run } = await fuzz('--cases', '20000');
    expect([run.cases, run.findings]).toEqual([20000, []]);
  });

  test("toFixed's rounding shrinks to one specifier and a short number", async () => {
    const { stdout } = await fuzz('--cases', '1000', '--target', 'naive');
    expect(stdout).toContain('last digit differs');
    expect(stdout).toMatch(/String\.format\("%\.[012][efg]", [^\d\n]*[\d.]{1,5}f?"?\)+}?\)?\n/);
  });
});
