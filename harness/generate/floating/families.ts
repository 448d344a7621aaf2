// The kinds of float and double that find faults. A family chooses among its variants once for a run of rows, because
// a branch that the processor cannot foresee costs more than all the arithmetic.
import type { Dice } from '../dice.js';
import { scaled, signOf, smallStep, weighted, type Family } from '../mix.js';
import { ten, two } from '../powers.js';
import type { FloatingLane } from './lane.js';

type FloatingFamily = Family<FloatingLane>;

/** A whole number of at most `length` bits, up to 53. */
function ofLength(dice: Dice, length: number): number {
  return Math.floor(((dice.int32() >>> 11) * 0x100000000 + (dice.int32() >>> 0)) * two(length - 53));
}

const edges: FloatingFamily = (dice, { values, edges }, from, to) => {
  const choices = dice.chance(0.5) ? 16 : edges.length;
  for (let row = from; row < to; row++) values[row] = edges[scaled(dice.int32(), choices)];
};

const nearEdges: FloatingFamily = (dice, lane, from, to) => {
  for (let row = from; row < to; row++) {
    const bits = dice.int32();
    lane.values[row] = lane.edges[scaled(bits, lane.edges.length)];
    lane.nudge(row, dice.int32() >> (2 + scaled(bits >> 12, 28)));
  }
};

const powersOfTwo: FloatingFamily = (dice, lane, from, to) => {
  for (let row = from; row < to; row++) {
    const bits = dice.int32();
    lane.values[row] = signOf(bits) * two(lane.anExponent(bits));
    lane.nudge(row, smallStep(bits >> 16));
  }
};

const powersOfTen: FloatingFamily = (dice, lane, from, to) => {
  const reach = dice.chance(0.5) ? 24 : lane.isFloat ? 45 : 324;
  const digits = dice.chance(0.5) ? 1 : 9;
  for (let row = from; row < to; row++) {
    const bits = dice.int32();
    const digit = 1 + scaled(bits >> 18, digits);
    lane.values[row] = signOf(bits) * digit * ten(scaled(bits, 2 * reach) - reach);
    lane.nudge(row, smallStep(bits >> 12));
  }
};

/** Single bits, runs of ones and sums of two such, as Berkeley TestFloat has them. */
const bitPatterns: FloatingFamily = (dice, lane, from, to) => {
  const { precision, values } = lane;
  const limit = two(precision - 1);
  const unit = two(1 - precision);
  const variant = dice.int32();
  for (let row = from; row < to; row++) {
    const bits = dice.int32();
    const more = dice.int32();
    const first = two(scaled(bits, precision));
    const second = two(scaled(bits >> 12, precision));
    const pair = variant & 1 ? first + second : Math.abs(first - second);
    const sum = pair + (variant & 2 ? two(scaled(more >> 16, precision)) : 0);
    const fraction = sum - Math.floor(sum * unit) * limit;
    const significand = variant & 4 ? limit + fraction : 2 * limit - 1 - fraction;
    values[row] = signOf(bits) * significand * unit * two(lane.anExponent(more));
  }
};

const uniform: FloatingFamily = (dice, lane, from, to) => {
  const span = 2 * lane.maxExponent + 1;
  for (let row = from; row < to; row++) {
    const low = dice.int32();
    const high = dice.int32();
    lane.compose(row, scaled(high >> 19, span) - lane.maxExponent, high, low);
  }
};

const randomFractions: FloatingFamily = (dice, lane, from, to) => {
  for (let row = from; row < to; row++) lane.compose(row, lane.anExponent(dice.int32()), dice.int32(), dice.int32());
};

/** Sums and products of these are exact or exact ties. */
const shortSignificands: FloatingFamily = (dice, lane, from, to) => {
  const [shortest, lengths] = dice.chance(0.5) ? [lane.precision >> 1, 4] : [1, 32];
  for (let row = from; row < to; row++) {
    const bits = dice.int32();
    const length = shortest + scaled(bits >> 16, lengths);
    const odd = ((dice.int32() | 0x80000000) >>> (32 - length)) | 1;
    lane.values[row] = signOf(bits) * (odd >>> 0) * two(1 - length) * two(lane.anExponent(bits));
  }
};

const smallWholeNumbers: FloatingFamily = (dice, { values }, from, to) => {
  const bound = dice.chance(0.5) ? 12 : 1100;
  for (let row = from; row < to; row++) {
    const bits = dice.int32();
    values[row] = signOf(bits) * scaled(bits, bound);
  }
};

/** Whole numbers and halves of every size, and their neighbours. */
const halves: FloatingFamily = (dice, lane, from, to) => {
  const fraction = dice.chance(0.75) ? 0.5 : 0;
  for (let row = from; row < to; row++) {
    const bits = dice.int32();
    const whole = ofLength(dice, scaled(bits, lane.precision + 1));
    lane.values[row] = signOf(bits) * (whole + fraction);
    lane.nudge(row, smallStep(bits >> 16));
  }
};

/** Prices and other short decimals; half of them end in 5, which is a tie one place up. */
const typedDecimals: FloatingFamily = (dice, lane, from, to) => {
  const isPrice = dice.chance(0.5);
  const endsInFive = dice.chance(0.5);
  const isNudged = dice.chance(0.125);
  for (let row = from; row < to; row++) {
    const bits = dice.int32();
    const digits = ofLength(dice, 1 + scaled(bits, isPrice ? 20 : 50));
    const places = isPrice ? 1 + ((bits >> 12) & 3) : scaled(bits >> 12, 23);
    lane.values[row] = (signOf(bits) * (endsInFive ? digits * 10 + 5 : digits)) / ten(places);
    if (isNudged) lane.nudge(row, signOf(bits << 1));
  }
};

const roundLargeDecimals: FloatingFamily = (dice, lane, from, to) => {
  for (let row = from; row < to; row++) {
    const bits = dice.int32();
    lane.values[row] = signOf(bits) * ofLength(dice, 2 + scaled(bits, 30)) * ten(scaled(bits >> 12, 23));
  }
};

/** Halfway between two values of the next narrower format, and a hair to each side. */
const midpoints: FloatingFamily = (dice, lane, from, to) => {
  const [precision, tiniest, largest] = lane.isFloat ? [11, -24, 15] : [24, -149, 127];
  const isSubnormal = dice.chance(0.125);
  for (let row = from; row < to; row++) {
    const bits = dice.int32();
    const length = isSubnormal ? scaled(bits, precision) : precision;
    const ulp = isSubnormal ? tiniest : tiniest + scaled(bits, largest - precision - tiniest + 2);
    const below = Math.floor(((dice.int32() | 0x80000000) >>> 0) * two(length - 32));
    lane.values[row] = signOf(bits) * (below + 0.5) * two(ulp);
    lane.nudge(row, smallStep(bits >> 16));
  }
};

const squaresAndCubes: FloatingFamily = (dice, lane, from, to) => {
  const isSquare = dice.chance(0.75);
  const fractionBits = dice.chance(0.5) ? 0 : 63;
  for (let row = from; row < to; row++) {
    const bits = dice.int32();
    const root = ofLength(dice, 1 + scaled(bits, lane.precision)) * two(0 - ((bits >> 20) & fractionBits));
    lane.values[row] = isSquare ? root * root : signOf(bits) * root * root * root;
    lane.nudge(row, smallStep(bits >> 16));
  }
};

const nearMultiplesOfPi: FloatingFamily = (dice, lane, from, to) => {
  const angle = dice.chance(0.75) ? Math.PI / 2 : Math.PI / 4;
  for (let row = from; row < to; row++) {
    const bits = dice.int32();
    const multiple = 1 + (dice.int32() >>> (bits & 31));
    lane.values[row] = signOf(bits) * multiple * angle;
    lane.nudge(row, smallStep(bits >> 16));
  }
};

const subnormals: FloatingFamily = (dice, lane, from, to) => {
  for (let row = from; row < to; row++) {
    const bits = dice.int32();
    const units = ofLength(dice, 1 + scaled(bits, lane.precision));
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
