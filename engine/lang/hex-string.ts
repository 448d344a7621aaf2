import { splitDouble, splitFloat, withoutTrailingZeros } from '../decimal/binary.js';

/** `significand × 2^(exponent - 52)` as `1.8p3`, or `0.8p-1022` if it lacks its leading bit. */
export function hexMagnitude(significand: number, exponent: number): string {
  const digits = BigInt(significand).toString(16).padStart(14, '0');
  return `${digits[0]}.${withoutTrailingZeros(digits.slice(1)) || '0'}p${significand === 0 ? 0 : exponent}`;
}

function signed(x: number, magnitude: string): string {
  return `${x < 0 || Object.is(x, -0) ? '-' : ''}0x${magnitude}`;
}

export function doubleToHexString(x: number): string {
  if (!Number.isFinite(x)) return `${x}`;
  const { significand, exponent } = splitDouble(Math.abs(x));
  return signed(x, hexMagnitude(significand, exponent + 52));
}

export function floatToHexString(x: number): string {
  if (!Number.isFinite(x)) return `${x}`;
  const { significand, exponent } = splitFloat(Math.abs(x));
  return signed(x, hexMagnitude(significand * 0x20000000, exponent + 23));
}
