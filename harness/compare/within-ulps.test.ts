import { describe, expect, test } from '@jest/globals';
import { findOperation, operations } from '../../engine/catalogue/index.js';
import { nextDown, nextUp } from '../../engine/math/exact/double.js';
import { readCase } from '../../oracles/batch.js';
import { generateBatch } from '../generate/generate-batch.js';
import { caseSourceOf } from '../generate/values.js';
import { allowsResult, withinUlps } from './within-ulps.js';

// The least and the greatest double within the bound of the true value, by mpmath at 4,000 bits.
test.each([
  ['sin', 1, [1e22], -0.8522008497671889, -0.8522008497671888],
  ['sin', 1, [1e-300], 9.999999999999999e-301, 1e-300],
  ['cos', 1, [5.319372648326541e255], -4.687165924254628e-19, -4.687165924254627e-19],
  ['tan', 1, [1.5707963267948966], 1.6331239353195368e16, 1.633123935319537e16],
  ['asin', 1, [0.9999999999999999], 1.5707963118937354, 1.5707963118937356],
  ['acos', 1, [0.3], 1.266103672779499, 1.2661036727794992],
  ['atan', 1, [-3], -1.2490457723982544, -1.2490457723982542],
  ['atan2', 2, [1, -3], 2.8198420991931505, 2.819842099193152],
  ['sinh', 2.5, [-710.4], -1.66636428328065e308, -1.6663642832806492e308],
  ['cosh', 2.5, [0.2], 1.0200667556190754, 1.0200667556190763],
  ['tanh', 2.5, [0.5], 0.4621171572600096, 0.46211715726000985],
  ['exp', 1, [-740], 4.15e-322, 4.2e-322],
  ['expm1', 1, [-1e-10], -9.999999999500001e-11, -9.9999999995e-11],
  ['log', 1, [5e-324], -744.4400719213813, -744.4400719213812],
  ['log10', 1, [2], 0.30102999566398114, 0.3010299956639812],
  ['log1p', 1, [-0.9], -2.3025850929940463, -2.302585092994046],
  ['pow', 1, [10, -5], 9.999999999999999e-6, 1e-5],
  ['pow', 1, [1.0000001, 1000000000.0], 2.6881038582144643e43, 2.6881038582144647e43],
  ['cbrt', 1, [2], 1.259921049894873, 1.2599210498948732],
  ['hypot', 1, [1e300, 1e-300], 1e300, 1.0000000000000002e300],
  ['hypot', 1.5, [1, 2], 2.2360679774997894, 2.2360679774997902],
])('%s within %d ulps at %j allows exactly %d to %d', (name, ulps, args, least, greatest) => {
  const verdicts = [nextDown(least), least, greatest, nextUp(greatest)].map((x) => allowsResult(name, args, x, ulps));
  expect(verdicts).toEqual([false, true, true, false]);
});

describe('no tolerance', () => {
  test.each([
    ['sin', [-0], -0],
    ['cosh', [0], 1],
    ['acos', [1], 0],
    ['log', [1], 0],
    ['log1p', [-1], -Infinity],
    ['log10', [1e22], 22],
    ['pow', [3, 33], 5559060566555523],
    ['pow', [-2, 1023], -8.98846567431158e307],
    ['pow', [2, -1074], 5e-324],
    ['pow', [0.25, 1.5], 0.125],
    ['pow', [-1, 1e300], 1],
    ['cbrt', [-27], -3],
    ['hypot', [3, 4], 5],
    ['atan', [Infinity], Math.PI / 2],
    ['atan2', [0, -1], Math.PI],
    ['asin', [1], Math.PI / 2],
    ['tanh', [-20], -1],
    ['expm1', [-38], -1],
    ['exp', [710], Infinity],
  ])('%s of %j must be %d', (name, args, fixed) => {
    const { tolerance } = findOperation(`Math.${name}(${args.map(() => 'double')})`);
    const others = [nextDown(fixed), nextUp(fixed), -fixed, NaN].filter((x) => !Object.is(x, fixed));
    expect(allowsResult(name, args, fixed, tolerance.ulps)).toBe(true);
    expect(others.filter((x) => allowsResult(name, args, x, tolerance.ulps))).toEqual([]);
  });

  test('outside the domain, only NaN', () => {
    expect([NaN, 0, Math.PI / 2].map((x) => allowsResult('asin', [1.5], x, 1))).toEqual([true, false, false]);
    expect([NaN, 1].map((x) => allowsResult('pow', [1, Infinity], x, 1))).toEqual([true, false]);
  });

  test('an underflow keeps its sign', () => {
    const verdicts = [-1e-323, -5e-324, -0, 0].map((x) => allowsResult('pow', [-0.5, 2001], x, 1));
    expect(verdicts).toEqual([false, true, true, false]);
  });
});

test("the Javadoc's answer is allowed where HotSpot gives another", () => {
  const pow = findOperation('Math.pow(double,double)');
  expect(withinUlps([-Infinity, 2596971908672811], Infinity, -Infinity, pow, 17)).toBe(true);
});

test("StrictMath's answer is allowed where it misses the bound, and its neighbour is not", () => {
  const args = [0.9999999170080579, -4294979584];
  expect(allowsResult('pow', args, 6.363683717562562e154, 1)).toBe(true);
  expect(allowsResult('pow', args, nextUp(6.363683717562562e154), 1)).toBe(false);
});

test("hypot's bound is that of the reference's Javadoc", () => {
  const hypot = findOperation('Math.hypot(double,double)');
  expect([21, 22].map((release) => withinUlps([3, 4], 5, nextUp(5), hypot, release))).toEqual([false, true]);
});

test.each(operations.filter(({ tolerance }) => tolerance?.rule === 'ulps').map((op) => [op.id, op]))(
  "%s allows the engine's results on generated cases, and none that is far from them",
  (_, operation) => {
    const batch = generateBatch({ operation, source: caseSourceOf(operation), seed: 'judge', jdk: 17 }, 0);
    const misjudged = Array.from({ length: batch.size / 5 }, (_, row) => readCase(operation, batch, 5 * row)).filter(
      (args) => {
        const result = operation.engine(17)(...args.map((arg) => (typeof arg === 'number' ? arg : NaN)));
        const far = Number.isFinite(result) ? result - 1e-12 * result + 1e-320 : 1;
        return !withinUlps(args, far, result, operation, 17) || withinUlps(args, result, far, operation, 17);
      },
    );
    expect(misjudged).toEqual([]);
  },
);
