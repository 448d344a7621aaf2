// The kinds of float and double that find faults.
import type { Dice } from '../dice.js';
import { scaled, signOf, smallStep, weighted, type Family } from '../mix.js';
import { ten, two } from '../powers.js';
import type { FloatingLane } from './lane.js';

type FloatingFamily = Family<FloatingLane>;

const EDGE_EXPONENTS = Int16Array.of(0, -1, -2, 1, 22, 23, 24, 30, 31, 32, 51, 52, 53, 62, 63, 64);

/** Any exponent of the type, but mostly a moderate one or one at an edge. */
function anExponent(bits: number, lane: FloatingLane): number {
  const { tiniestExponent, maxExponent, precision } = lane;
  const choice = bits >> 3;
  switch (bits & 7) {
    case 0:
      return tiniestExponent + scaled(choice, maxExponent - tiniestExponent + 1);
    case 1:
      return tiniestExponent + scaled(choice, precision + 3);
    case 2:
      // The top of the range, and where a square overflows or underflows.
      return choice & 16 ? maxExponent - (choice & 3) : ((maxExponent >> 1) + (choice & 3) - 1) * (choice & 8 ? 1 : -1);
    case 3:
      return EDGE_EXPONENTS[choice & 15];
    case 4:
      return scaled(choice, 284) - 152;
    case 5:
      return scaled(choice, 16) - 6;
    default:
      return scaled(choice, 100) - 34;
  }
}

/** A whole number of at most `length` bits, up to 53. */
function ofLength(dice: Dice, length: number): number {
  return Math.floor(((dice.int32() >>> 11) * 0x100000000 + (dice.int32() >>> 0)) * two(length - 53));
}

const edges: FloatingFamily = (dice, { values, edges }, from, to) => {
  for (let row = from; row < to; row++) {
    const bits = dice.int32();
    values[row] = edges[scaled(bits, bits < 0 ? 16 : edges.length)];
  }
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
    lane.values[row] = signOf(bits) * two(anExponent(bits, lane));
    lane.nudge(row, smallStep(bits >> 16));
  }
};

const powersOfTen: FloatingFamily = (dice, lane, from, to) => {
  const widest = lane.isFloat ? 45 : 324;
  for (let row = from; row < to; row++) {
    const bits = dice.int32();
    const reach = bits & 0x10000 ? widest : 24;
    const digit = bits & 0x20000 ? 1 : 1 + scaled(bits >> 18, 9);
    lane.values[row] = signOf(bits) * digit * ten(scaled(bits, 2 * reach) - reach);
    lane.nudge(row, smallStep(bits >> 12));
  }
};

/** Single bits, runs of ones and sums of two such, as Berkeley TestFloat has them. */
const bitPatterns: FloatingFamily = (dice, lane, from, to) => {
  const { precision, values } = lane;
  const limit = two(precision - 1);
  for (let row = from; row < to; row++) {
    const bits = dice.int32();
    const more = dice.int32();
    const first = two(scaled(bits, precision));
    const second = two(scaled(bits >> 12, precision));
    const pair = bits & 0x1000000 ? first + second : Math.abs(first - second);
    const sum = pair + (bits & 0x2000000 ? two(scaled(more >> 16, precision)) : 0);
    const fraction = sum - Math.floor(sum / limit) * limit;
    const significand = bits & 0x4000000 ? limit + fraction : 2 * limit - 1 - fraction;
    values[row] = ((signOf(bits) * significand) / limit) * two(anExponent(more, lane));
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
  for (let row = from; row < to; row++) lane.compose(row, anExponent(dice.int32(), lane), dice.int32(), dice.int32());
};

/** Sums and products of these are exact or exact ties. */
const shortSignificands: FloatingFamily = (dice, lane, from, to) => {
  const half = lane.precision >> 1;
  for (let row = from; row < to; row++) {
    const bits = dice.int32();
    const length = bits & 0x8000 ? half + ((bits >> 16) & 3) : 1 + scaled(bits >> 16, 32);
    const odd = ((dice.int32() | 0x80000000) >>> (32 - length)) | 1;
    lane.values[row] = signOf(bits) * (odd >>> 0) * two(1 - length) * two(anExponent(bits, lane));
  }
};

const smallWholeNumbers: FloatingFamily = (dice, { values }, from, to) => {
  for (let row = from; row < to; row++) {
    const bits = dice.int32();
    values[row] = signOf(bits) * scaled(bits, bits & 0x1000 ? 12 : 1100);
  }
};

/** Whole numbers and halves of every size, and their neighbours. */
const halves: FloatingFamily = (dice, lane, from, to) => {
  for (let row = from; row < to; row++) {
    const bits = dice.int32();
    const whole = ofLength(dice, scaled(bits, lane.precision + 1));
    lane.values[row] = signOf(bits) * (bits & 0x3000 ? whole + 0.5 : whole);
    lane.nudge(row, smallStep(bits >> 16));
  }
};

/** Prices and other short decimals; half of them end in 5, which is a tie one place up. */
const typedDecimals: FloatingFamily = (dice, lane, from, to) => {
  for (let row = from; row < to; row++) {
    const bits = dice.int32();
    const isPrice = (bits & 0x1000000) !== 0;
    const digits = ofLength(dice, 1 + scaled(bits, isPrice ? 20 : 50));
    const places = isPrice ? 1 + ((bits >> 12) & 3) : scaled(bits >> 12, 23);
    lane.values[row] = (signOf(bits) * (bits & 0x2000000 ? digits * 10 + 5 : digits)) / ten(places);
    if ((bits & 0x1c000000) === 0) lane.nudge(row, bits & 0x20000000 ? 1 : -1);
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
  for (let row = from; row < to; row++) {
    const bits = dice.int32();
    const isSubnormal = (bits & 0x7000) === 0;
    const length = isSubnormal ? scaled(bits, precision) : precision;
    const ulp = isSubnormal ? tiniest : tiniest + scaled(bits, largest - precision - tiniest + 2);
    const below = Math.floor(((dice.int32() | 0x80000000) >>> 0) * two(length - 32));
    lane.values[row] = signOf(bits) * (below + 0.5) * two(ulp);
    lane.nudge(row, smallStep(bits >> 16));
  }
};

const squaresAndCubes: FloatingFamily = (dice, lane, from, to) => {
  for (let row = from; row < to; row++) {
    const bits = dice.int32();
    const root = ofLength(dice, 1 + scaled(bits, lane.precision)) * two(bits & 0x1000 ? 0 : -((bits >> 20) & 63));
    lane.values[row] = bits & 0x6000 ? root * root : signOf(bits) * root * root * root;
    lane.nudge(row, smallStep(bits >> 16));
  }
};

const nearMultiplesOfPi: FloatingFamily = (dice, lane, from, to) => {
  for (let row = from; row < to; row++) {
    const bits = dice.int32();
    const multiple = 1 + (dice.int32() >>> (bits & 31));
    lane.values[row] = signOf(bits) * multiple * (bits & 0x60 ? Math.PI / 2 : Math.PI / 4);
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
