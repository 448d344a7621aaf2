// Numbers for a given format: on its ties and carries, at its underflow, and where Java changes its method.
import type { PlainDecimal, Tagged } from '../../../../engine/catalogue/types.js';
import { doubleBits, doubleFromBits, powerOfTwo } from '../../../../engine/core/bits.js';
import type { Settings } from '../../../../engine/text/settings/settings.js';
import type { RandomSource } from '../../random/random-source.js';
import { drawDouble, drawLong } from '../../primitives/primitives.js';

export type Aim = Pick<Settings, 'isScientific' | 'maxInteger' | 'maxFraction' | 'multiplier'>;

const TAILS = ['5', '5', '5', '5', '5', '50', '500', '', '', '0', '1', '4', '6', '9', '49', '51', '05', '001', '95'];
const THRESHOLDS = [0, 1, 1e-3, 1e7, 0x7fffffff, 0x80000000, 1e15, 2 ** 53, 2 ** 63, 1e21, 1e22, 1e23, 2e23];
const SPECIALS = [NaN, Infinity, 0, Number.MIN_VALUE, Number.MAX_VALUE];
const MAX_LONG = (1n << 63n) - 1n;
const MAX_AIMED_DIGITS = 400;

function drawDigits(random: RandomSource, count: number): string {
  let digits = '';
  while (digits.length < count) digits += random.between(100_000_000, 999_999_999);
  return digits.slice(0, count);
}

/** The digits that rounding keeps. Nines at their end make it carry; zeros there leave a short number. */
function drawKept(random: RandomSource, count: number): string {
  const free = random.chance(0.6) ? count : random.chance(0.5) ? 0 : random.below(count + 1);
  return drawDigits(random, free).padEnd(count, free > 0 && random.chance(0.4) ? '0' : '9');
}

function drawTail(random: RandomSource): string {
  if (random.chance(0.8)) return random.pick(TAILS);
  const run = random.between(1, random.chance(0.7) ? 16 : 40);
  return random.pick([`4${'9'.repeat(run)}`, `5${'0'.repeat(run)}1`, `${'0'.repeat(run)}1`, drawDigits(random, run)]);
}

/** A number that lies at or near a rounding boundary once the format has multiplied it by a power of ten. */
function drawBoundary(random: RandomSource, aim: Aim, mostDigits: number): { digits: string; scale: number } {
  const tail = drawTail(random);
  const shift = aim.multiplier === 100 ? 2 : aim.multiplier === 1000 ? 3 : 0;
  if (aim.isScientific) {
    const kept = drawKept(random, Math.min(aim.maxInteger + aim.maxFraction, MAX_AIMED_DIGITS));
    const exponent = random.chance(0.8) ? random.between(-12, 12) : random.between(-325, 309);
    return { digits: kept + tail || '0', scale: kept.length + tail.length - exponent };
  }
  const places = Math.min(aim.maxFraction, MAX_AIMED_DIGITS);
  const count = random.chance(0.15) ? 0 : random.chance(0.6) ? places + random.below(8) : random.below(mostDigits);
  return { digits: drawKept(random, count) + tail || '0', scale: places + tail.length + shift };
}

function drawMagnitude(random: RandomSource, aim: Aim): number {
  const choice = random.below(100);
  if (choice < 2) return random.pick(SPECIALS);
  if (choice < 8) return random.pick(THRESHOLDS) + random.pick([0, 0, 0.5, -0.5, 0.005, -0.0005]);
  if (choice < 14) return Number(`${random.between(1, 99)}e${random.between(-25, 25)}`);
  if (choice < 24) return random.below(random.pick([100, 1e4, 1e9])) / random.pick([1, 10, 100, 1000, 1e4]);
  // An odd multiple of 2^-(places + 1) is a tie that a double holds exactly.
  if (choice < 34)
    return (2 * random.below(random.pick([8, 1e4, 4e9])) + 1) * powerOfTwo(-Math.min(aim.maxFraction, 60) - 1);
  const { digits, scale } = drawBoundary(random, aim, 18);
  const divisor = aim.multiplier === 100 || aim.multiplier === 1000 ? 1 : aim.multiplier || 1;
  return Number(`${digits}e${-scale}`) / divisor;
}

export function drawDoubleFor(random: RandomSource, aim: Aim): number {
  if (random.chance(0.2)) return drawDouble(random);
  const x = Math.abs(drawMagnitude(random, aim));
  const isNudged = x > 0 && x < Number.MAX_VALUE && random.chance(0.2);
  const near = isNudged ? doubleFromBits(doubleBits(x) + random.pick([-1n, 1n])) : x;
  return near === near && random.chance(0.3) ? -near : near;
}

function drawWholeFor(random: RandomSource, aim: Aim, mostDigits: number): bigint {
  const sign = random.chance(0.3) ? -1n : 1n;
  // Where the product leaves the range of a long.
  if (random.chance(0.15)) return sign * (MAX_LONG / BigInt(aim.multiplier || 1) + BigInt(random.between(-2, 2)));
  const digits = aim.isScientific ? drawBoundary(random, aim, 0).digits : drawKept(random, random.below(mostDigits));
  return sign * BigInt(digits + '0'.repeat(random.below(4)));
}

export function drawLongFor(random: RandomSource, aim: Aim): bigint {
  return random.chance(0.3) ? drawLong(random) : BigInt.asIntN(64, drawWholeFor(random, aim, 18));
}

export function drawDecimalFor(random: RandomSource, aim: Aim): PlainDecimal {
  const { digits, scale } = drawBoundary(random, aim, 45);
  // Its exponent is about to leave the range of an int, or has just wrapped round.
  const margin = random.chance(0.4)
    ? Math.max(digits.length - random.below(3), 0)
    : random.below(random.pick([3, 50, 2e9]));
  const extreme = random.pick([1, -1]) * (0x7fffffff - margin);
  return { unscaled: BigInt(random.chance(0.3) ? `-${digits}` : digits), scale: random.chance(0.03) ? extreme : scale };
}

export function drawObjectFor(random: RandomSource, aim: Aim): Tagged | null {
  const choice = random.below(100);
  if (choice < 50) return { type: 'BigDecimal', value: drawDecimalFor(random, aim) };
  if (choice < 62) return { type: 'BigInteger', value: drawWholeFor(random, aim, random.chance(0.9) ? 45 : 400) };
  if (choice < 72) return { type: 'Double', value: drawDoubleFor(random, aim) };
  if (choice < 77) return { type: 'Float', value: Math.fround(drawDoubleFor(random, aim)) };
  if (choice < 80) return { type: 'Long', value: drawLongFor(random, aim) };
  return random.value(choice < 98 ? 'Number' : 'Object') as Tagged | null;
}
