// An unscaled value is a number while that is exact, and a bigint beyond. Prices then never touch bigint.
import { multiply, power } from '../integer/arithmetic.js';
import { abs, sizeInBits } from '../integer/binary.js';

/** A safe integer other than -0, or a bigint that is not a safe integer. So equal values are `===`. */
export type Whole = number | bigint;

const MAX_SAFE = 0x1fffffffffffff;
const MAX_SAFE_BIGINT = 0x1fffffffffffffn;
const MIN_SAFE_BIGINT = -0x1fffffffffffffn;
const LOG10_OF_2 = 0.3010299956639812;
const CACHED_POWERS = 2048;

/** The powers of ten that a double holds exactly. */
export const EXACT_TENS = [
  1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17, 1e18, 1e19, 1e20,
  1e21, 1e22,
];

/** A number of up to this many digits is safe. */
export const SAFE_DIGITS = 15;

const tens = [1n];
let lastLongTen = { exponent: 0, value: 1n };

export function tenTo(exponent: number): bigint {
  if (exponent < tens.length) return tens[exponent];
  if (exponent < CACHED_POWERS) {
    while (tens.length <= exponent) tens.push(tens[tens.length - 1] * 10n);
    return tens[exponent];
  }
  if (lastLongTen.exponent !== exponent) lastLongTen = { exponent, value: power(10n, exponent) };
  return lastLongTen.value;
}

// V8 makes `BigInt(x)` and `Number(x)` calls into its runtime. Going through memory takes a fraction of the time.
const LONG = /* @__PURE__ */ BigInt64Array.of(1n);
const HALVES = /* @__PURE__ */ new Int32Array(LONG.buffer);
/** The place of the low half, in this machine's byte order. */
const LOW = HALVES[1];

/** The value of a bigint's last 64 bits, with their sign. It is exact for a safe integer. */
export function lowBitsOf(value: bigint): number {
  LONG[0] = value;
  return HALVES[1 - LOW] * 0x100000000 + (HALVES[LOW] >>> 0);
}

export function compact(value: bigint): Whole {
  return value > MAX_SAFE_BIGINT || value < MIN_SAFE_BIGINT ? value : lowBitsOf(value);
}

export function widen(value: Whole): bigint {
  if (typeof value === 'bigint') return value;
  HALVES[LOW] = value;
  HALVES[1 - LOW] = Math.floor(value / 0x100000000);
  return LONG[0];
}

export function signOf(value: Whole): number {
  if (typeof value === 'bigint') return value < 0n ? -1 : 1;
  return value < 0 ? -1 : value > 0 ? 1 : 0;
}

export function isOdd(value: Whole): boolean {
  return ((typeof value === 'bigint' ? lowBitsOf(BigInt.asIntN(64, value & 1n)) : value) & 1) === 1;
}

export function negated(value: Whole): Whole {
  return typeof value === 'bigint' ? -value : 0 - value;
}

export function magnitudeOf(value: Whole): Whole {
  return typeof value === 'bigint' ? abs(value) : Math.abs(value);
}

export function compareWholes(a: Whole, b: Whole): number {
  if (typeof a === 'number') return typeof b === 'number' ? +(a > b) - +(a < b) : -signOf(b);
  return typeof b === 'number' ? signOf(a) : a < b ? -1 : a > b ? 1 : 0;
}

// A result that is not safe never rounds to one that is, so the rounded result can be tested.

export function sum(a: Whole, b: Whole): Whole {
  if (typeof a === 'number' && typeof b === 'number') {
    const total = a + b;
    if (total <= MAX_SAFE && total >= -MAX_SAFE) return total;
  }
  return compact(widen(a) + widen(b));
}

export function product(a: Whole, b: Whole): Whole {
  if (typeof a === 'number' && typeof b === 'number') {
    const total = a * b + 0;
    if (total <= MAX_SAFE && total >= -MAX_SAFE) return total;
  }
  if (typeof a === 'bigint' && typeof b === 'bigint') return multiply(a, b);
  return a === 0 || b === 0 ? 0 : widen(a) * widen(b);
}

/** `value × 10^zeros` */
export function appendZeros(value: Whole, zeros: number): Whole {
  if (zeros === 0) return value;
  if (typeof value === 'bigint') return zeros < CACHED_POWERS ? value * tenTo(zeros) : multiply(value, tenTo(zeros));
  if (zeros <= SAFE_DIGITS && Math.abs(value * EXACT_TENS[zeros]) <= MAX_SAFE) return value * EXACT_TENS[zeros];
  return value === 0 ? 0 : widen(value) * tenTo(zeros);
}

/** The number of digits, or one fewer. It needs no power of ten. */
export function digitsAtLeast(value: Whole): number {
  return typeof value === 'number' ? digitCount(value) : Math.floor((sizeInBits(value) - 1) * LOG10_OF_2) + 1;
}

/** Zero has one digit. */
export function digitCount(value: Whole): number {
  if (typeof value === 'bigint') {
    const digits = digitsAtLeast(value);
    return abs(value) < tenTo(digits) ? digits : digits + 1;
  }
  const magnitude = Math.abs(value);
  let digits = magnitude < 1e8 ? 1 : 9;
  while (magnitude >= EXACT_TENS[digits]) digits++;
  return digits;
}
