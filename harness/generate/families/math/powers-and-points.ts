// Arguments for pow, hypot and atan2.
import { log, pow } from '../../../../engine/math/jdk17.js';
import type { Dice } from '../../dice.js';
import { two } from '../../powers.js';
import type { CaseSource } from '../../source.js';
import { around, beside, eitherSign, oddOfLength, ofExponent, uniform } from './doubles.js';
import { slope } from './elementary.js';

type Pair = (dice: Dice) => number[];

function base(dice: Dice): number {
  switch (dice.below(6)) {
    case 0:
      return ofExponent(dice, -1074, 1023);
    case 1:
      return 1 + eitherSign(dice, ofExponent(dice, -53, -2));
    case 2:
      return around(dice, dice.pick([1, 1.5, Math.sqrt(1.5), Math.sqrt(3)])) * two(dice.between(-3, 3));
    case 3:
      return dice.pick([2, 10, 0.5, 0.1, Math.E, dice.between(3, 100)]);
    default:
      return ofExponent(dice, -4, 6);
  }
}

/** The exponent is solved for a result of 2^n, with n from `binades`. */
function resulting(binades: (dice: Dice) => number): Pair {
  return (dice) => {
    const x = base(dice);
    const y = x === 1 ? binades(dice) : (binades(dice) * Math.LN2) / log(x);
    return dice.chance(0.15) ? [-x, Math.round(y)] : [x, beside(dice, y)];
  };
}

/** Results that are exact, or a few bits too long and so perhaps ties. */
const wholePower: Pair = (dice) => {
  const y = dice.between(2, dice.chance(0.7) ? 12 : 60);
  const x = oddOfLength(dice, dice.between(1, Math.ceil(54 / y))) * two(dice.chance(0.6) ? 0 : dice.between(-20, 20));
  return [eitherSign(dice, x), dice.chance(0.8) ? y : -y];
};

const exactRoot: Pair = (dice) => {
  const degree = dice.pick([2, 3, 4, 5, 8, 16]);
  const root = oddOfLength(dice, dice.between(1, Math.floor(53 / degree))) * two(dice.between(-8, 8));
  return [pow(root, degree), dice.between(-degree, 3 * degree) / degree];
};

/** The sign depends on whether a large exponent is odd, even or a fraction. */
const parity: Pair = (dice) => {
  const y = oddOfLength(dice, dice.between(1, 53)) * dice.pick([1, 1, 1, 2, 0.5, two(-20), two(11), two(32)]);
  return [-dice.pick([1, 0, Infinity, 2, 0.5, beside(dice, 1), around(dice, 1)]), eitherSign(dice, y)];
};

const hugeExponent: Pair = (dice) => [
  dice.chance(0.5) ? around(dice, 1) : 1 + eitherSign(dice, ofExponent(dice, -26, -20)),
  eitherSign(
    dice,
    dice.chance(0.5) ? around(dice, two(dice.pick([31, 31, 32, 53, 63, 64]))) : ofExponent(dice, 29, 36),
  ),
];

/** A series in x - 1 serves here, and an exponent of billions magnifies whatever it leaves out. */
const barelyOffOne: Pair = (dice) => {
  const x = 1 + eitherSign(dice, ofExponent(dice, -25, -20));
  return [x, (uniform(dice, -1074, 1024) * Math.LN2) / log(x)];
};

const powers: Pair[] = [
  resulting((dice) => uniform(dice, -1080, 1030)),
  resulting((dice) => eitherSign(dice, ofExponent(dice, -60, 5))),
  resulting((dice) => around(dice, dice.pick([1024, 1024, 1023, -1021, -1022, -1074, -1075, -1075, 0.5, -0.5]))),
  resulting((dice) => (dice.chance(0.5) ? dice.between(-2150, 2048) / 2 : uniform(dice, -1076, -1020))),
  (dice) => [base(dice), dice.chance(0.5) ? uniform(dice, -20, 20) : beside(dice, dice.between(-8, 8) / 2)],
  (dice) => [eitherSign(dice, dice.pick([2, 10, 0.5, 4, 5])), dice.between(-1080, 1080) >> dice.below(6)],
  (dice) => [1 + dice.between(1, 2000) / dice.pick([1e4, 12e4]), eitherSign(dice, dice.between(1, 480))],
  wholePower,
  exactRoot,
  parity,
  hugeExponent,
  barelyOffOne,
];

/** Where squares overflow and underflow, and where implementations rescale. */
const SCALE_THRESHOLDS = [1023, 1022, 512, 511, 500, -500, -511, -537, -1021, -1022, -1023];

function length(dice: Dice): number {
  if (dice.chance(0.4)) return ofExponent(dice, -4, 8);
  if (dice.chance(0.5)) return dice.chance(0.7) ? ofExponent(dice, -1074, 1023) : ofExponent(dice, -1074, -1015);
  const exponent = dice.pick(SCALE_THRESHOLDS);
  return dice.chance(0.5) ? around(dice, two(exponent)) : ofExponent(dice, exponent - 1, exponent);
}

function inRatio(ratio: (dice: Dice) => number): Pair {
  return (dice) => {
    const x = length(dice);
    return [beside(dice, x * ratio(dice)), x];
  };
}

const pythagorean: Pair = (dice) => {
  const [m, n] = [oddOfLength(dice, dice.between(1, 26)), 2 * oddOfLength(dice, dice.between(1, 25))];
  const scale = two(dice.chance(0.5) ? 0 : dice.between(-1074, 970));
  return [(m * m - n * n) * scale, 2 * m * n * scale];
};

const points: Pair[] = [
  inRatio(slope),
  inRatio(slope),
  inRatio((dice) => ofExponent(dice, -3, 2)),
  inRatio((dice) => around(dice, two(dice.pick([0, 1, -1, 26, -27, 54, 60, 61, -60, -61])))),
  pythagorean,
];

export const powerAndPointCases: Record<string, CaseSource> = {
  power: { share: 0.5, draw: (dice) => dice.pick(powers)(dice) },
  point: {
    share: 0.5,
    draw: (dice) =>
      dice
        .pick(points)(dice)
        .map((side) => eitherSign(dice, side)),
  },
};
