import { expect, test } from '@jest/globals';
import { ArithmeticException, Math as JavaMath, StrictMath } from '../index.js';
import * as jdk17 from '../jdk17.js';

// The results are those of StrictMath on OpenJDK 21.
test.each([
  ['sin', [-0.0], -0.0],
  ['sin', [0.5], 0.479425538604203],
  ['sin', [3.141592653589793], 1.2246467991473532e-16],
  ['sin', [1.0e22], -0.8522008497671888],
  ['sin', [1.7976931348623157e308], 0.004961954789184062],
  ['sin', [Infinity], NaN],
  ['cos', [0.78], 0.7109135380122773],
  ['cos', [1.5707963267948966], 6.123233995736766e-17],
  ['cos', [5.319372648326541e255], -4.687165924254628e-19],
  ['tan', [0.7], 0.8422883804630794],
  ['tan', [1.5707963267948966], 1.633123935319537e16],
  ['tan', [-1.0e300], -1.4214488238747245],
  ['asin', [0.3], 0.3046926540153975],
  ['asin', [-0.7], -0.775397496610753],
  ['asin', [0.99], 1.4292568534704693],
  ['asin', [1.5], NaN],
  ['acos', [0.3], 1.2661036727794992],
  ['acos', [-0.7], 2.34619382340565],
  ['acos', [0.7], 0.7953988301841436],
  ['acos', [1.0], 0.0],
  ['atan', [-0.0], -0.0],
  ['atan', [0.5], 0.4636476090008061],
  ['atan', [1.3], 0.9151007005533605],
  ['atan', [Infinity], 1.5707963267948966],
  ['sinh', [0.5], 0.5210953054937474],
  ['sinh', [-3.0], -10.017874927409903],
  ['sinh', [710.4], 1.6663642832806494e308],
  ['cosh', [0.2], 1.020066755619076],
  ['cosh', [3.0], 10.067661995777765],
  ['cosh', [710.5], Infinity],
  ['tanh', [0.5], 0.46211715726000974],
  ['tanh', [-3.0], -0.9950547536867305],
  ['tanh', [Infinity], 1.0],
  ['exp', [1.0], 2.7182818284590455],
  ['exp', [709.782712893384], 1.7976931348622732e308],
  ['exp', [-745.1], 4.9e-324],
  ['exp', [-Infinity], 0.0],
  ['expm1', [1.0e-10], 1.00000000005e-10],
  ['expm1', [0.4], 0.49182469764127035],
  ['expm1', [-1.0], -0.6321205588285577],
  ['expm1', [30.0], 1.0686474581523463e13],
  ['log', [4.9e-324], -744.4400719213812],
  ['log', [1.4], 0.33647223662121284],
  ['log', [1.0000001], 9.999999505838704e-8],
  ['log', [-1.0], NaN],
  ['log10', [1000.0], 3.0],
  ['log10', [0.6], -0.22184874961635637],
  ['log10', [1.0e-5], -5.0],
  ['log1p', [-1.0], -Infinity],
  ['log1p', [-0.9], -2.302585092994046],
  ['log1p', [1.0e-10], 9.999999999500001e-11],
  ['log1p', [0.5], 0.4054651081081644],
  ['cbrt', [-27.0], -3.0],
  ['cbrt', [2.0], 1.2599210498948732],
  ['cbrt', [1.0e-320], 2.1544266950262728e-107],
  ['pow', [10.0, -5.0], 9.999999999999999e-6],
  ['pow', [3.0, 33.0], 5.559060566555523e15],
  ['pow', [-2.0, 1023.0], -8.98846567431158e307],
  ['pow', [2.0, -1074.0], 4.9e-324],
  ['pow', [2.0, -1075.0], 0.0],
  ['pow', [-8.0, 0.3333333333333333], NaN],
  ['pow', [1.0, Infinity], NaN],
  ['pow', [-Infinity, -2.3116519176894035e15], 0.0],
  ['pow', [0.9999997380115099, -2.5009745826948743e9], 3.641785853995114e284],
  ['hypot', [3.0e300, 4.0e300], 5.0e300],
  ['hypot', [1.0e-310, 3.0e-310], 3.1622776601684e-310],
  ['hypot', [NaN, Infinity], Infinity],
  ['atan2', [-0.0, -1.0], -3.141592653589793],
  ['atan2', [1.0e30, -1.0], 1.5707963267948968],
  ['atan2', [1.0, 3.0], 0.3217505543966422],
])('%s of %j', (name, args, result) => {
  expect(StrictMath[name](...args)).toBe(result);
  expect(() => StrictMath[name](...args.slice(1), '1')).toThrow(TypeError);
});

test('fma rounds once', () => {
  expect(JavaMath.fma(0.1, 10, -1)).toBe(2 ** -54);
  expect(JavaMath.fma(Number.MAX_VALUE, 2, -Number.MAX_VALUE)).toBe(Number.MAX_VALUE);
  // The product is 2^-46 short of a tie, which rounding to double first would hide.
  expect(JavaMath.fma.float(1 + 2 ** -23, 1 - 2 ** -23, 2 ** 24 + 2)).toBe(2 ** 24 + 2);
});

test('scalb rounds once into the subnormals', () => {
  expect(JavaMath.scalb(1 + 2 ** -52, -1075)).toBe(Number.MIN_VALUE);
  expect(JavaMath.scalb(1, -1075)).toBe(0);
  expect(JavaMath.scalb(Number.MIN_VALUE, 2097)).toBe(2 ** 1023);
});

test('the exact methods throw only beyond the last value that fits', () => {
  expect(JavaMath.multiplyExact(-65536, 32768)).toBe(-(2 ** 31));
  expect(() => JavaMath.multiplyExact(65536, 32768)).toThrow(ArithmeticException);
  expect(JavaMath.powExact(-2n, 63)).toBe(-(2n ** 63n));
  expect(() => JavaMath.powExact(2n, 63)).toThrow(ArithmeticException);
});

test('a profile has only the methods of its JDK', () => {
  expect(['ceilDiv', 'clamp', 'powExact'].filter((name) => name in jdk17.Math)).toEqual([]);
});
