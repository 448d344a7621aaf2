// Arguments for pow, hypot and atan2.
import { log, pow } from '../../../../engine/math/jdk17.js';
import type { RandomSource } from '../../random/random-source.js';
import { two } from '../../../../values/model/powers.js';
import type { CaseSource } from '../../random/source.js';
import { around, beside, eitherSign, oddOfLength, ofExponent, uniform } from './doubles.js';
import { slope } from './elementary.js';

type Pair = (random: RandomSource) => number[];

function base(random: RandomSource): number {
  switch (random.below(6)) {
    case 0:
      return ofExponent(random, -1074, 1023);
    case 1:
      return 1 + eitherSign(random, ofExponent(random, -53, -2));
    case 2:
      return around(random, random.pick([1, 1.5, Math.sqrt(1.5), Math.sqrt(3)])) * two(random.between(-3, 3));
    case 3:
      return random.pick([2, 10, 0.5, 0.1, Math.E, random.between(3, 100)]);
    default:
      return ofExponent(random, -4, 6);
  }
}

/** The exponent is solved for a result of 2^n, with n from `binades`. */
function resulting(binades: (random: RandomSource) => number): Pair {
  return (random) => {
    const x = base(random);
    const y = x === 1 ? binades(random) : (binades(random) * Math.LN2) / log(x);
    return random.chance(0.15) ? [-x, Math.round(y)] : [x, beside(random, y)];
  };
}

/** Results that are exact, or a few bits too long and so perhaps ties. */
const wholePower: Pair = (random) => {
  const y = random.between(2, random.chance(0.7) ? 12 : 60);
  const x =
    oddOfLength(random, random.between(1, Math.ceil(54 / y))) * two(random.chance(0.6) ? 0 : random.between(-20, 20));
  return [eitherSign(random, x), random.chance(0.8) ? y : -y];
};

const exactRoot: Pair = (random) => {
  const degree = random.pick([2, 3, 4, 5, 8, 16]);
  const root = oddOfLength(random, random.between(1, Math.floor(53 / degree))) * two(random.between(-8, 8));
  return [pow(root, degree), random.between(-degree, 3 * degree) / degree];
};

/** The sign depends on whether a large exponent is odd, even or a fraction. */
const parity: Pair = (random) => {
  const y = oddOfLength(random, random.between(1, 53)) * random.pick([1, 1, 1, 2, 0.5, two(-20), two(11), two(32)]);
  return [-random.pick([1, 0, Infinity, 2, 0.5, beside(random, 1), around(random, 1)]), eitherSign(random, y)];
};

const hugeExponent: Pair = (random) => [
  random.chance(0.5) ? around(random, 1) : 1 + eitherSign(random, ofExponent(random, -26, -20)),
  eitherSign(
    random,
    random.chance(0.5) ? around(random, two(random.pick([31, 31, 32, 53, 63, 64]))) : ofExponent(random, 29, 36),
  ),
];

/** A series in x - 1 serves here, and an exponent of billions magnifies whatever it leaves out. */
const barelyOffOne: Pair = (random) => {
  const x = 1 + eitherSign(random, ofExponent(random, -25, -20));
  return [x, (uniform(random, -1074, 1024) * Math.LN2) / log(x)];
};

const powers: Pair[] = [
  resulting((random) => uniform(random, -1080, 1030)),
  resulting((random) => eitherSign(random, ofExponent(random, -60, 5))),
  resulting((random) => around(random, random.pick([1024, 1024, 1023, -1021, -1022, -1074, -1075, -1075, 0.5, -0.5]))),
  resulting((random) => (random.chance(0.5) ? random.between(-2150, 2048) / 2 : uniform(random, -1076, -1020))),
  (random) => [base(random), random.chance(0.5) ? uniform(random, -20, 20) : beside(random, random.between(-8, 8) / 2)],
  (random) => [eitherSign(random, random.pick([2, 10, 0.5, 4, 5])), random.between(-1080, 1080) >> random.below(6)],
  (random) => [1 + random.between(1, 2000) / random.pick([1e4, 12e4]), eitherSign(random, random.between(1, 480))],
  wholePower,
  exactRoot,
  parity,
  hugeExponent,
  barelyOffOne,
];

/** Where squares overflow and underflow, and where implementations rescale. */
const SCALE_THRESHOLDS = [1023, 1022, 512, 511, 500, -500, -511, -537, -1021, -1022, -1023];

function length(random: RandomSource): number {
  if (random.chance(0.4)) return ofExponent(random, -4, 8);
  if (random.chance(0.5))
    return random.chance(0.7) ? ofExponent(random, -1074, 1023) : ofExponent(random, -1074, -1015);
  const exponent = random.pick(SCALE_THRESHOLDS);
  return random.chance(0.5) ? around(random, two(exponent)) : ofExponent(random, exponent - 1, exponent);
}

function inRatio(ratio: (random: RandomSource) => number): Pair {
  return (random) => {
    const x = length(random);
    return [beside(random, x * ratio(random)), x];
  };
}

const pythagorean: Pair = (random) => {
  const [m, n] = [oddOfLength(random, random.between(1, 26)), 2 * oddOfLength(random, random.between(1, 25))];
  const scale = two(random.chance(0.5) ? 0 : random.between(-1074, 970));
  return [(m * m - n * n) * scale, 2 * m * n * scale];
};

const points: Pair[] = [
  inRatio(slope),
  inRatio(slope),
  inRatio((random) => ofExponent(random, -3, 2)),
  inRatio((random) => around(random, two(random.pick([0, 1, -1, 26, -27, 54, 60, 61, -60, -61])))),
  pythagorean,
];

export const powerAndPointCases: Record<string, CaseSource> = {
  power: { share: 0.5, draw: (random) => random.pick(powers)(random) },
  point: {
    share: 0.5,
    draw: (random) =>
      random
        .pick(points)(random)
        .map((side) => eitherSign(random, side)),
  },
};
