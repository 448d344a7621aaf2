import type { Value } from '../../engine/catalogue/types.js';
import type { Judge } from './judge.js';

/** By the integer type that holds an encoding: its width, and the bits of infinity, above which all are NaNs. */
const ENCODINGS: Readonly<Record<string, readonly [number, bigint]>> = {
  short: [16, 0x7c00n],
  int: [32, 0x7f800000n],
  long: [64, 0x7ff0000000000000n],
};

/** The raw bits of a NaN may have any sign and payload. */
export const nanBits: Judge = (_args, expected, actual, { result }) => {
  const [width, infinity] = ENCODINGS[result];
  const encodesNaN = (bits: Value): boolean =>
    (typeof bits === 'bigint' || Number.isInteger(bits)) &&
    BigInt.asUintN(width - 1, BigInt(bits as number | bigint)) > infinity;
  return encodesNaN(expected) && encodesNaN(actual);
};
