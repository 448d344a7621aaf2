import type { Jdk } from '../core/jdk.js';
import { doubleDigits, floatDigits, type Digits } from './digits.js';

const ZEROS = ['', '0', '00', '000', '0000', '00000', '000000'];

/** Plain from 0.001 up to 10^7, scientific elsewhere, and always with a digit after the point. */
function layOut({ digits, point }: Digits): string {
  if (point > 7 || point < -2) return `${digits[0]}.${digits.length > 1 ? digits.slice(1) : '0'}E${point - 1}`;
  if (point <= 0) return `0.${ZEROS[-point | 0]}${digits}`;
  if (point >= digits.length) return `${digits}${ZEROS[point - digits.length]}.0`;
  return `${digits.slice(0, point)}.${digits.slice(point)}`;
}

function withoutDigits(x: number): string {
  if (x === 0) return Object.is(x, -0) ? '-0.0' : '0.0';
  return `${x}`;
}

export function doubleToString(x: number, jdk: Jdk): string {
  if (x === 0 || !Number.isFinite(x)) return withoutDigits(x);
  const text = layOut(doubleDigits(Math.abs(x), jdk));
  return x < 0 ? `-${text}` : text;
}

/** `x` must already be a float. */
export function floatToString(x: number, jdk: Jdk): string {
  if (x === 0 || !Number.isFinite(x)) return withoutDigits(x);
  const text = layOut(floatDigits(Math.abs(x), jdk));
  return x < 0 ? `-${text}` : text;
}
