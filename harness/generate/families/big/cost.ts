// What a JVM answers quickly. It builds a power of ten to bridge two scales, however long that takes, unless it can
// tell at once that the power would overflow.
import { sizeInBits } from '../../../../engine/big/integer/binary.js';

/** The longest run of zeros, and the largest precision, that a case may ask for. */
export const MOST_DIGITS = 2500;
const MOST_BITS = 20_000;
/** From this power of ten on, every JDK refuses at once. */
const OVERFLOWING_GAP = 716_000_000;
const OVERFLOWING_BITS = 0x88000000;

export function isQuickGap(gap: number): boolean {
  return Math.abs(gap) <= MOST_DIGITS || Math.abs(gap) >= OVERFLOWING_GAP;
}

export function isQuickPower(base: bigint, exponent: number): boolean {
  const bits = (sizeInBits(base) - 1) * exponent;
  return exponent < 0 || bits <= MOST_BITS || bits >= OVERFLOWING_BITS;
}

export function isQuickShift(leftward: number): boolean {
  return leftward <= MOST_BITS;
}
