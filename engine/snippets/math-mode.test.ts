import { expect, test } from '@jest/globals';
import { JDK_PROFILES } from '../core/jdk.js';
import { evaluate } from './index.js';

// NearestMath and StrictMath differ on each of these.
const CALLS =
  `acos(0.05) asin(0.32) atan(0.23) atan2(0.05,3) cbrt(0.22) cos(0.1) cosh(0.4) exp(0.27) expm1(0.12) hypot(0.02,3)
  log(0.09) log10(0.52) log1p(0.2) pow(0.11,3) sin(0.48) sinh(0.12) tan(0.08) tanh(0.02)`.split(/\s+/);
const SOURCE = CALLS.map(
  (call) => `if (Math.${call} != StrictMath.${call}) System.out.print("${call.split('(')[0]} ");`,
).join('');

// What that program prints on each JDK, on x86-64 with default flags.
const PRINTED = {
  17: 'cos exp log log10 pow sin tan ',
  21: 'cos exp log log10 pow sin tan ',
  25: 'cbrt cos exp log log10 pow sin tan tanh ',
};

test.each(JDK_PROFILES)('on JDK %i, nearest changes the methods that HotSpot does, and only when asked', (jdk) => {
  expect(evaluate(SOURCE, { jdk, math: 'nearest' })).toEqual({ answer: 'void', output: PRINTED[jdk] });
  expect(evaluate(SOURCE, { jdk })).toEqual({ answer: 'void', output: '' });
});

test.each([
  'java.util.function.DoubleBinaryOperator f = Math::pow; f.applyAsDouble(10, -5)',
  'import static java.lang.Math.*; pow(10, -5)',
])('nearest reaches %s', (source) => {
  expect(evaluate(source, { math: 'nearest' }).answer).toBe('double 1.0E-5');
});

test('an unknown mode is refused', () => {
  expect(() => evaluate('1', { math: 'fast' as never })).toThrow('The option "math" must be one of strict, nearest');
});
