import { expect, test } from '@jest/globals';
import * as jdk17 from '../../jdk17.js';
import * as jdk21 from '../../jdk21.js';
import * as jdk25 from '../../jdk25.js';
import * as functions from './functions.js';

const { NearestMath } = jdk25;
const TINIEST = Number.MIN_VALUE;

test.each([jdk17, jdk21, jdk25])(
  "it has its profile's Math, with only the approximated functions replaced",
  (profile) => {
    expect({ ...profile.NearestMath }).toEqual({ ...profile.Math, ...functions });
    expect(Object.keys(profile.NearestMath).sort()).toEqual(Object.keys(profile.Math).sort());
  },
);

// JavaScript reads a numeral, and converts a bigint, to the nearest double with ties to even.
test('every power of ten is the double that its numeral is', () => {
  for (let exponent = -330; exponent <= 310; exponent++)
    expect(NearestMath.pow(10, exponent)).toBe(Number(`1e${exponent}`));
});

test.each([
  ['pow', [3, 34], Number(3n ** 34n)],
  ['pow', [-262143, 3], -Number(262143n ** 3n)],
  ['pow', [25, 11.5], Number(5n ** 23n)],
  ['pow', [2, -1075], 0],
  ['pow', [0.25, 537.5], 0],
  ['pow', [3 * 2 ** -215, 5], 122 * TINIEST],
  ['pow', [5 * 2 ** -215, 5], 1562 * TINIEST],
  ['hypot', [3 * 1801439850948199, 4 * 1801439850948199], Number(5n * 1801439850948199n)],
  ['hypot', [3 * 1801439850948201, 4 * 1801439850948201], Number(5n * 1801439850948201n)],
  ['hypot', [3 * TINIEST, 4 * TINIEST], 5 * TINIEST],
  // The angle is a little under its slope, which is a tie.
  ['atan2', [3 * TINIEST, 2], TINIEST],
  // The square term, 2^-107, breaks the tie.
  ['exp', [2 ** -53], 1 + 2 ** -52],
  ['exp', [1], Math.E],
  ['cbrt', [-27 * TINIEST], -3 * 2 ** -358],
  ['log10', [1e22], 22],
  // From MPFR. The argument is a hair below the point between two rows of the table.
  ['sin', [0.0019531249999999998], 0.0019531237582368038],
  // Java's special cases, where they are not C's.
  ['pow', [1, NaN], NaN],
  ['pow', [-1, Infinity], NaN],
] as const)('%s of %j', (name, args, expected) => {
  expect((NearestMath[name] as (...args: number[]) => number)(...args)).toBe(expected);
});

test.each(Object.entries(functions))('%s refuses what is not a double', (_, call) => {
  expect(() => call('1' as never, 1)).toThrow(TypeError);
  if (call.length === 2) expect(() => call(1, 1n as never)).toThrow(TypeError);
});
