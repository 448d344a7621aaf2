import { expect, test } from '@jest/globals';
import { findOperation } from '../../../../engine/catalogue/index.js';
import { describeWithJdk } from '../../../../testing/requirements.js';
import { samebitsRun } from '../../../../testing/cli.js';
import { caseSourceOf } from '../../values.js';
import { decimal } from './decimals.js';

const ops = (...names: string[]) => names.flatMap((name) => ['--ops', name]);
const ONE = decimal(1n, 0);

test.each([
  ['BigDecimal.add(BigDecimal)', [decimal(1n, -99_999_999), ONE], false],
  ['BigDecimal.add(BigDecimal)', [decimal(1n, -999_999_999), ONE], true],
  [
    'BigDecimal.add(BigDecimal,MathContext)',
    [decimal(1n, -99_999_999), ONE, { precision: 7, roundingMode: 'UP' }],
    true,
  ],
  ['BigDecimal.setScale(int)', [ONE, 99_999_999], false],
  ['BigDecimal.toPlainString()', [decimal(1n, 999_999_999)], false],
  ['BigInteger.pow(int)', [3n, 99_999_999], false],
  ['BigInteger.shiftRight(int)', [1n, -0x80000000], false],
  ['BigInteger.isProbablePrime(int)', [2047n, 1], false],
  ['BigInteger.isProbablePrime(int)', [2039n, 1], true],
])('only cases that a JVM answers quickly and surely are admitted: %s (%#)', (id, args, isAdmitted) => {
  const operation = findOperation(id);
  expect(operation && caseSourceOf(operation)?.admits?.(args, operation)).toBe(isAdmitted);
});

describeWithJdk('java.math', () => {
  test('the engine agrees with the JVM', async () => {
    const classes = ops('BigInteger', 'BigDecimal', 'MathContext', 'RoundingMode');
    const { run } = await samebitsRun(['fuzz', ...classes, '--cases', '300', '--seed', 'big', '--jobs', '1']);
    expect(run.findings).toEqual([]);
    expect(run.cases).toBeGreaterThan(40_000);
  });
});
