import { expect, test } from '@jest/globals';
import { checkFamily, isChosen } from './choice.js';
import { constructsOf } from './constructs.js';
import { normalised } from './diagnostic.js';

test.each([
  ['switch (1) { case 1: default: } Math.abs(0b1_0) + "var a -> b".length()', 7],
  ['"a".isEmpty() && new BigDecimal("1").intValueExact() > new Random(1).nextInt(2)', 7],
  ['Math.floorDiv(1L, 2)', 8],
  ['Long.hashCode(1L)', 8],
  ['Runnable r = () -> { }; 1', 8],
  ['BigInteger.TWO', 9],
  ['BigDecimal.ONE.sqrt(MathContext.DECIMAL32)', 9],
  ['var a = 1; a', 10],
  ['"a".repeat(2)', 11],
  ['switch (1) { case 1, 2: }', 14],
  ['switch (1) { default -> 1; }', 14],
  ['{ enum E { A } }', 16],
  ['Object o = 1; o instanceof Integer n', 16],
  ['new Random(1).nextInt(1, 2)', 17],
  ['Math.clamp(1L, 2, 3)', 21],
])('%s needs Java %i', (source, release) => {
  expect(isChosen(source, { source: release }, 25)).toBe(true);
  if (release > 7) expect(isChosen(source, { source: release - 1 }, 25)).toBe(false);
});

test.each([
  ['loops', 'do { } while (false);', '"for (;;)"'],
  ['floating', '1e3', '0xE + 1L'],
  ['boxing', 'Integer.valueOf(1)', 'Integer.MAX_VALUE'],
  ['lambdas', 'IntSupplier s = () -> 1;', 'switch (1) { case 1 -> 2; default -> 3; }'],
  ['casts', '(long) -1', '(a) - 1'],
  ['library', 'Math.abs(1)', 'System.out.println(1);'],
  ['BigDecimal', 'BigDecimal.ONE', 'BigInteger.ONE'],
  ['Math.fma', 'Math.fma(1, 2, 3)', 'Math.abs(1)'],
])('--without %s leaves out %s, and not %s', (family, left, kept) => {
  const chosen = [left, kept].map((source) => isChosen(source, { without: [checkFamily(family)] }, 17));
  expect(chosen).toEqual([false, true]);
});

test('--valid-only leaves out what javac rejects, and --without refuses what it does not know', () => {
  expect(['int i = 1L;', '1 / 0'].map((source) => isChosen(source, { validOnly: true }, 17))).toEqual([false, true]);
  expect(() => checkFamily('lambda')).toThrow(/Did you mean .?lambdas/);
});

// Findings' ids are made from these.
test.each([
  ['(int) (char) 65220', '(char) (int)'],
  ['int a = -1; a >>>= 1; a', '>>> compound assignment'],
  ['(Boolean) true == true ? 1 : 2', '== ?: boxing'],
  ['-Math.abs(1 - 2)', '- Math.abs unary -'],
  ['0x1p-149f', 'number literal'],
])('what is left in %s is %s', (source, constructs) => expect(constructsOf(source).join(' ')).toBe(constructs));

test('diagnostics that differ only in types, names and numbers are one', () => {
  expect(normalised('Cannot cast "java.lang.Long" to "int"')).toBe('Cannot cast _ to _');
  expect(normalised(`';' expected instead of '_14'`)).toBe(normalised(`')' expected instead of 'b0L'`));
  expect(normalised('No method named "fma"')).toBe('No method named fma');
  expect(normalised('variable v12 is too large: -1.5e+3f')).toBe(normalised('variable a is too large: 7'));
  expect(normalised('The method fma(double, int) is undefined')).toBe('The method fma_ is undefined');
});
