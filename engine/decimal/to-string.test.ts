import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { doubleToString, floatToString } from './to-string.js';

// The texts are a JVM's: JDK 21's, then JDK 17's where it differs.
test.each<[number, string, string?]>([
  [-0, '-0.0'],
  [-Infinity, '-Infinity'],
  [100, '100.0'],
  [0.001, '0.001'],
  [0.00099, '9.9E-4'],
  [9999999, '9999999.0'],
  [1e7, '1.0E7'],
  [123456.789, '123456.789'],
  [-2.2250738585072014e-308, '-2.2250738585072014E-308'],
  [Number.MAX_VALUE, '1.7976931348623157E308'],
  [5e-324, '4.9E-324'],
  [1e-323, '9.9E-324', '1.0E-323'],
  [2e23, '2.0E23', '1.9999999999999998E23'],
  [1e23, '1.0E23', '9.999999999999999E22'],
  [2 ** -44, '5.684341886080802E-14', '5.6843418860808015E-14'],
  [2.82879384806159e17, '2.82879384806159E17', '2.82879384806159008E17'],
])('the double %s', (x, newer, older = undefined) => {
  expect([doubleToString(x, 21), doubleToString(x, 17)]).toEqual([newer, older ?? newer]);
});

test.each<[number, string, string?]>([
  [0.1, '0.1'],
  [1.4e-45, '1.4E-45'],
  [3.4028235e38, '3.4028235E38'],
  [1.17549435e-38, '1.1754944E-38', '1.17549435E-38'],
  [2 ** 31, '2.1474836E9', '2.14748365E9'],
  [1e11, '1.0E11', '9.9999998E10'],
])('the float %s', (x, newer, older = undefined) => {
  expect([floatToString(Math.fround(x), 21), floatToString(Math.fround(x), 17)]).toEqual([newer, older ?? newer]);
});

test("a normal double has JavaScript's shortest digits since JDK 19, and reads back on 17 too", () => {
  const digitsOf = (text: string) => text.replace(/e.*|\./gi, '').replace(/^0+|0+$/g, '');
  const property = fc.property(fc.double({ min: 1e-300, max: Number.MAX_VALUE, noNaN: true }), (x) => {
    const shortest = doubleToString(x, 21);
    return digitsOf(shortest) === digitsOf(String(x)) && Number(shortest) === x && Number(doubleToString(x, 17)) === x;
  });
  expect(fc.check(property, { seed: 1, numRuns: 3000 }).counterexample).toBeNull();
});
