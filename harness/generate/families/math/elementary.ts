// Arguments for the transcendental functions of one argument. Each covers its useful range densely, then dwells on the
// points where implementations change method and where results are exact, overflow or change exponent.
// These call the engine's functions, because the host's would make cases differ between runtimes.
import * as strict from '../../../../engine/math/jdk17.js';
import type { RandomSource } from '../../random/random-source.js';
import { ten, two } from '../../../../values/model/powers.js';
import type { CaseSource } from '../../random/source.js';
import { nearlyWholeQuarters, quartersAndThreshold, REMAINDER_THRESHOLDS, wholeDegrees } from './angles.js';
import { around, beside, eitherSign, oddOfLength, ofExponent, uniform } from './doubles.js';

type Draw = (random: RandomSource) => number;

const within =
  (low: number, high: number): Draw =>
  (random) =>
    uniform(random, low, high);
const exponents =
  (low: number, high: number): Draw =>
  (random) =>
    ofExponent(random, low, high);
const thresholds =
  (...points: number[]): Draw =>
  (random) =>
    around(random, random.pick(points));
const powersOfTwo =
  (low: number, high: number): Draw =>
  (random) =>
    around(random, two(random.between(low, high)));
/** Arguments whose result is about what `results` draws. */
const solving =
  (inverse: (result: number) => number, results: Draw): Draw =>
  (random) =>
    beside(random, inverse(results(random)));
const oneOf =
  (...draws: Draw[]): Draw =>
  (random) =>
    random.pick(draws)(random);
const signed =
  (...draws: Draw[]): Draw =>
  (random) =>
    eitherSign(random, random.pick(draws)(random));

const small = oneOf(exponents(-60, -1), powersOfTwo(-60, 0));
const belowOne: Draw = (random) => 1 - small(random);
const halvesOfLn2 =
  (most: number): Draw =>
  (random) =>
    around(random, random.between(1, most) * (Math.LN2 / 2));
const LN_OF_MAX = 709.782712893384;

const angle = signed(
  small,
  within(0, Math.PI / 4),
  within(0, 7),
  exponents(2, 22),
  exponents(20, 1023),
  thresholds(...REMAINDER_THRESHOLDS, (3 * Math.PI) / 4, 16 * Math.PI, two(19) * Math.PI, two(18) * Math.PI),
  nearlyWholeQuarters,
  quartersAndThreshold,
  oneOf(wholeDegrees, solving(strict.asin, powersOfTwo(-8, -1)), solving(strict.atan, powersOfTwo(-8, 54))),
);

const sineValue = signed(small, within(0, 1), within(0.5, 1), belowOne, thresholds(0.5, 0.975, 1, Math.SQRT1_2));

/** Also the ratio of atan2's arguments. */
export const slope = signed(
  small,
  within(0, 3),
  exponents(0, 70),
  powersOfTwo(0, 70),
  thresholds(7 / 16, 11 / 16, 19 / 16, 39 / 16, 1.5, 1),
);

const exponent = signed(
  small,
  within(0, 2),
  within(0, 45),
  within(0, 750),
  within(705, 746),
  halvesOfLn2(6),
  halvesOfLn2(120),
  halvesOfLn2(2152),
  thresholds(LN_OF_MAX, 708.3964185322641, 744.4400719213812, 745.1332191019411, Math.LN2 - 0.25, 0.25),
);

const hyperbolicAngle = signed(
  small,
  within(0, 2),
  within(0, 24),
  within(0, 712),
  within(709, 711),
  halvesOfLn2(64),
  (random) => halvesOfLn2(120)(random) / 2,
  thresholds(Math.LN2 / 2, 1, 19.061547465398498, 22, LN_OF_MAX, 710.4758600739439),
);

const significandAtThreshold = thresholds(1, Math.SQRT2, 1.38, 1.42);
const logarithmArgument = oneOf(
  within(0.5, 2),
  exponents(-12, 12),
  exponents(-1074, 1023),
  (random) => 1 + eitherSign(random, small(random)),
  (random) => significandAtThreshold(random) * two(random.between(-2, 2)),
  (random) => significandAtThreshold(random) * two(random.between(-1074, 1023)),
  (random) => beside(random, ten(random.chance(0.5) ? random.between(-23, 23) : random.between(-323, 308))),
  solving(strict.exp, signed(powersOfTwo(-8, 9))),
);

const increment = oneOf(
  signed(small),
  within(-1, 1),
  (random) => logarithmArgument(random) - 1,
  (random) => significandAtThreshold(random) * two(random.between(-53, 55)) - 1,
  thresholds(Math.SQRT2 - 1, Math.SQRT1_2 - 1, -1, two(53)),
);

const cube = signed(within(1, 8), exponents(-1074, 1023), exponents(-1074, -1020), (random) => {
  const root = oddOfLength(random, random.between(1, 18)) * two(random.chance(0.5) ? 0 : random.between(-358, 330));
  return beside(random, root * root * root);
});

function unary(draw: Draw): CaseSource {
  return { share: 0.6, draw: (random) => [draw(random)] };
}

export const elementaryCases = {
  angle: unary(angle),
  'sine-value': unary(sineValue),
  slope: unary(slope),
  exponent: unary(exponent),
  'hyperbolic-angle': unary(hyperbolicAngle),
  logarithm: unary(logarithmArgument),
  increment: unary(increment),
  cube: unary(cube),
};
