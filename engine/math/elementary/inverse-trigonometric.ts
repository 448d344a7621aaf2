import { asDouble } from '../../core/arguments.js';
import { highWord } from '../../core/bits.js';
import { copySign } from '../exact/double.js';
import { headOf } from '../exact/pieces.js';

const HALF_PI = 1.5707963267948966;
const HALF_PI_TAIL = 6.123233995736766e-17;
const TWO_TO_MINUS_27 = 7.450580596923828e-9;

/** `asin(x) / x - 1` for |x| up to 1/2, as a rational function of x². */
function arcsineExcess(x2: number): number {
  const higher = -0.04005553450067941 + x2 * (0.0007915349942898145 + x2 * 0.00003479331075960212);
  const above = x2 * (0.16666666666666666 + x2 * (-0.3255658186224009 + x2 * (0.20121253213486293 + x2 * higher)));
  const below = -2.403394911734414 + x2 * (2.0209457602335057 + x2 * (-0.6882839716054533 + x2 * 0.07703815055590194));
  return above / (1 + x2 * below);
}

/** What the head of a square root lacks. */
function rootTail(square: number, root: number): number {
  const head = headOf(root);
  return (square - head * head) / (root + head);
}

/** The arc sine, from -π/2 to π/2. */
export function asin(a: number): number {
  const size = Math.abs(asDouble(a));
  if (size < TWO_TO_MINUS_27) return a;
  if (size < 0.5) return a + a * arcsineExcess(a * a);
  // asin x = π/2 - 2 asin √((1 - x) / 2)
  const square = (1 - size) * 0.5;
  const root = Math.sqrt(square);
  const excess = root * arcsineExcess(square);
  if (size >= 0.9749999046325684) return Math.sign(a) * (HALF_PI - (2 * (root + excess) - HALF_PI_TAIL));
  const small = 2 * excess - (HALF_PI_TAIL - 2 * rootTail(square, root));
  return Math.sign(a) * (HALF_PI / 2 - (small - (HALF_PI / 2 - 2 * headOf(root))));
}

/** The arc cosine, from 0 to π. */
export function acos(a: number): number {
  const size = Math.abs(asDouble(a));
  if (size < 0.5) return HALF_PI - (a - (HALF_PI_TAIL - a * arcsineExcess(a * a)));
  if (a === 1) return 0;
  // acos x = 2 asin √((1 - x) / 2)
  const square = (1 - size) * 0.5;
  const root = Math.sqrt(square);
  const excess = root * arcsineExcess(square);
  return a < 0
    ? Math.PI - 2 * (root + (excess - HALF_PI_TAIL))
    : 2 * (headOf(root) + (excess + rootTail(square, root)));
}

/** `x - atan x` for |x| up to 7/16. The series is summed as its positive and its negative terms. */
function arctangentShortfall(x: number): number {
  const x2 = x * x;
  const x4 = x2 * x2;
  const higher = 0.06661073137387531 + x4 * (0.049768779946159324 + x4 * 0.016285820115365782);
  const positive = 0.3333333333333293 + x4 * (0.14285714272503466 + x4 * (0.09090887133436507 + x4 * higher));
  const lower = 0.0769187620504483 + x4 * (0.058335701337905735 + x4 * 0.036531572744216916);
  const negative = 0.19999999999876483 + x4 * (0.11111110405462356 + x4 * lower);
  return x * (x2 * positive - x4 * negative);
}

/** A known angle, in two parts, plus `atan offset`. */
function beyond(head: number, tail: number, offset: number): number {
  return head - (arctangentShortfall(offset) - tail - offset);
}

/** atan x = atan c + atan((x - c) / (1 + cx)), for the nearest c of 0, 1/2, 1, 3/2 and infinity. */
function arctangentOfMagnitude(x: number): number {
  if (x < 7 / 16) return x - arctangentShortfall(x);
  if (x < 11 / 16) return beyond(0.4636476090008061, 2.2698777452961687e-17, (2 * x - 1) / (2 + x));
  if (x < 19 / 16) return beyond(HALF_PI / 2, HALF_PI_TAIL / 2, (x - 1) / (x + 1));
  if (x < 39 / 16) return beyond(0.982793723247329, 1.3903311031230998e-17, (x - 1.5) / (1 + 1.5 * x));
  return beyond(HALF_PI, HALF_PI_TAIL, -1 / x);
}

/** The arc tangent, from -π/2 to π/2. */
export function atan(a: number): number {
  return Math.sign(asDouble(a)) * arctangentOfMagnitude(Math.abs(a));
}

function angleAboveAxis(height: number, x: number): number {
  const pointsLeft = copySign(1, x) < 0;
  if (height === 0) return pointsLeft ? Math.PI : 0;
  if (height === Infinity && Math.abs(x) === Infinity) return (pointsLeft ? 1.5 : 0.5) * HALF_PI;
  if (height === Infinity || x === 0) return HALF_PI;
  // StrictMath does not divide when the encodings say that one side is 2^60 times the other.
  const steepness = (highWord(height) - highWord(Math.abs(x))) >> 20;
  if (pointsLeft && steepness < -60) return Math.PI;
  const acute = steepness > 60 ? HALF_PI : arctangentOfMagnitude(height / Math.abs(x));
  return pointsLeft ? Math.PI - (acute - 2 * HALF_PI_TAIL) : acute;
}

/** The angle of the point (x, y), from -π to π. */
export function atan2(y: number, x: number): number {
  asDouble(x);
  if (Number.isNaN(asDouble(y)) || Number.isNaN(x)) return NaN;
  return copySign(angleAboveAxis(Math.abs(y), x), y);
}
