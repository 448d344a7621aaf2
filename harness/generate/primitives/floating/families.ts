// The kinds of float and double that find faults. A family chooses among its variants once for a run of rows, because
// a branch that the processor cannot foresee costs more than all the arithmetic.
import type { RandomSource } from '../../random/random-source.js';
import { scaled, signOf, smallStep, weighted, type Family } from '../../random/mix.js';
import { ten, two } from '../../../../values/model/powers.js';
import type { FloatingLane } from './lane.js';

type FloatingFamily = Family<FloatingLane>;

/** A whole number of at most `length` bits, up to 53. */
function ofLength(random: RandomSource, length: number): number {
  return Math.floor(((random.int32() >>> 11) * 0x100000000 + (random.int32() >>> 0)) * two(length - 53));
}

const edges: FloatingFamily = (random, { values, edges }, from, to) => {
  const choices = random.chance(0.5) ? 16 : edges.length;
  for (let row = from; row < to; row++) values[row] = edges[scaled(random.int32(), choices)];
};

const nearEdges: FloatingFamily = (random, lane, from, to) => {
  for (let row = from; row < to; row++) {
    const bits = random.int32();
    lane.values[row] = lane.edges[scaled(bits, lane.edges.length)];
    lane.nudge(row, random.int32() >> (2 + scaled(bits >> 12, 28)));
  }
};

const powersOfTwo: FloatingFamily = (random, lane, from, to) => {
  for (let row = from; row < to; row++) {
    const bits = random.int32();
    lane.values[row] = signOf(bits) * two(lane.anExponent(bits));
    lane.nudge(row, smallStep(bits >> 16));
  }
};

const powersOfTen: FloatingFamily = (random, lane, from, to) => {
  const reach = random.chance(0.5) ? 24 : lane.isFloat ? 45 : 324;
  const digits = random.chance(0.5) ? 1 : 9;
  for (let row = from; row < to; row++) {
    const bits = random.int32();
    const digit = 1 + scaled(bits >> 18, digits);
    lane.values[row] = signOf(bits) * digit * ten(scaled(bits, 2 * reach) - reach);
    lane.nudge(row, smallStep(bits >> 12));
  }
};

/** Single bits, runs of ones and sums of two such, as Berkeley TestFloat has them. */
const bitPatterns: FloatingFamily = (random, lane, from, to) => {
  const { precision, values } = lane;
  const limit = two(precision - 1);
  const unit = two(1 - precision);
  const variant = random.int32();
  for (let row = from; row < to; row++) {
    const bits = random.int32();
    const more = random.int32();
    const first = two(scaled(bits, precision));
    const second = two(scaled(bits >> 12, precision));
    const pair = variant & 1 ? first + second : Math.abs(first - second);
    const sum = pair + (variant & 2 ? two(scaled(more >> 16, precision)) : 0);
    const fraction = sum - Math.floor(sum * unit) * limit;
    const significand = variant & 4 ? limit + fraction : 2 * limit - 1 - fraction;
    values[row] = signOf(bits) * significand * unit * two(lane.anExponent(more));
  }
};

const uniform: FloatingFamily = (random, lane, from, to) => {
  const span = 2 * lane.maxExponent + 1;
  for (let row = from; row < to; row++) {
    const low = random.int32();
    const high = random.int32();
    lane.compose(row, scaled(high >> 19, span) - lane.maxExponent, high, low);
  }
};

const randomFractions: FloatingFamily = (random, lane, from, to) => {
  for (let row = from; row < to; row++)
    lane.compose(row, lane.anExponent(random.int32()), random.int32(), random.int32());
};

/** Sums and products of these are exact or exact ties. */
const shortSignificands: FloatingFamily = (random, lane, from, to) => {
  const [shortest, lengths] = random.chance(0.5) ? [lane.precision >> 1, 4] : [1, 32];
  for (let row = from; row < to; row++) {
    const bits = random.int32();
    const length = shortest + scaled(bits >> 16, lengths);
    const odd = ((random.int32() | 0x80000000) >>> (32 - length)) | 1;
    lane.values[row] = signOf(bits) * (odd >>> 0) * two(1 - length) * two(lane.anExponent(bits));
  }
};

const smallWholeNumbers: FloatingFamily = (random, { values }, from, to) => {
  const bound = random.chance(0.5) ? 12 : 1100;
  for (let row = from; row < to; row++) {
    const bits = random.int32();
    values[row] = signOf(bits) * scaled(bits, bound);
  }
};

/** Whole numbers and halves of every size, and their neighbours. */
const halves: FloatingFamily = (random, lane, from, to) => {
  const fraction = random.chance(0.75) ? 0.5 : 0;
  for (let row = from; row < to; row++) {
    const bits = random.int32();
    const whole = ofLength(random, scaled(bits, lane.precision + 1));
    lane.values[row] = signOf(bits) * (whole + fraction);
    lane.nudge(row, smallStep(bits >> 16));
  }
};

/** Prices and other short decimals; half of them end in 5, which is a tie one place up. */
const typedDecimals: FloatingFamily = (random, lane, from, to) => {
  const isPrice = random.chance(0.5);
  const endsInFive = random.chance(0.5);
  const isNudged = random.chance(0.125);
  for (let row = from; row < to; row++) {
    const bits = random.int32();
    const digits = ofLength(random, 1 + scaled(bits, isPrice ? 20 : 50));
    const places = isPrice ? 1 + ((bits >> 12) & 3) : scaled(bits >> 12, 23);
    lane.values[row] = (signOf(bits) * (endsInFive ? digits * 10 + 5 : digits)) / ten(places);
    if (isNudged) lane.nudge(row, signOf(bits << 1));
  }
};

const roundLargeDecimals: FloatingFamily = (random, lane, from, to) => {
  for (let row = from; row < to; row++) {
    const bits = random.int32();
    lane.values[row] = signOf(bits) * ofLength(random, 2 + scaled(bits, 30)) * ten(scaled(bits >> 12, 23));
  }
};

/** Halfway between two values of the next narrower format, and a hair to each side. */
const midpoints: FloatingFamily = (random, lane, from, to) => {
  const [precision, tiniest, largest] = lane.isFloat ? [11, -24, 15] : [24, -149, 127];
  const isSubnormal = random.chance(0.125);
  for (let row = from; row < to; row++) {
    const bits = random.int32();
    const length = isSubnormal ? scaled(bits, precision) : precision;
    const ulp = isSubnormal ? tiniest : tiniest + scaled(bits, largest - precision - tiniest + 2);
    const below = Math.floor(((random.int32() | 0x80000000) >>> 0) * two(length - 32));
    lane.values[row] = signOf(bits) * (below + 0.5) * two(ulp);
    lane.nudge(row, smallStep(bits >> 16));
  }
};

const squaresAndCubes: FloatingFamily = (random, lane, from, to) => {
  const isSquare = random.chance(0.75);
  const fractionBits = random.chance(0.5) ? 0 : 63;
  for (let row = from; row < to; row++) {
    const bits = random.int32();
    const root = ofLength(random, 1 + scaled(bits, lane.precision)) * two(0 - ((bits >> 20) & fractionBits));
    lane.values[row] = isSquare ? root * root : signOf(bits) * root * root * root;
    lane.nudge(row, smallStep(bits >> 16));
  }
};

const nearMultiplesOfPi: FloatingFamily = (random, lane, from, to) => {
  const angle = random.chance(0.75) ? Math.PI / 2 : Math.PI / 4;
  for (let row = from; row < to; row++) {
    const bits = random.int32();
    const multiple = 1 + (random.int32() >>> (bits & 31));
    lane.values[row] = signOf(bits) * multiple * angle;
    lane.nudge(row, smallStep(bits >> 16));
  }
};

const subnormals: FloatingFamily = (random, lane, from, to) => {
  for (let row = from; row < to; row++) {
    const bits = random.int32();
    const units = ofLength(random, 1 + scaled(bits, lane.precision));
    if (lane.isFloat) {
      lane.values[row] = signOf(bits) * units * two(-149);
    } else {
      // Written as bits, because arithmetic that gives a subnormal is a hundred times slower.
      lane.words[2 * row] = units;
      lane.words[2 * row + 1] = (units / 0x100000000) | (bits & 0x80000000);
    }
  }
};

export const floatingFamilies = weighted(
  [edges, 3],
  [nearEdges, 2],
  [powersOfTwo, 2],
  [powersOfTen, 2],
  [bitPatterns, 4],
  [uniform, 2],
  [randomFractions, 4],
  [shortSignificands, 2],
  [smallWholeNumbers, 1],
  [halves, 3],
  [typedDecimals, 3],
  [roundLargeDecimals, 1],
  [midpoints, 2],
  [squaresAndCubes, 1],
  [nearMultiplesOfPi, 1],
  [subnormals, 1],
);
