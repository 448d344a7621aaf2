import { BASIC_PLANE_ZEROS } from './digits.generated.js';

/** The value of a decimal digit of any script whose zero is listed, or -1. */
export function decimalValue(codePoint: number, zeros: readonly number[]): number {
  for (const zero of zeros) {
    if (codePoint < zero + 10) return codePoint < zero ? -1 : codePoint - zero;
  }
  return -1;
}

/** What a `char` is worth as a digit of radix 36, or -1. This is the same in every profile. */
export function digitValue(char: number): number {
  if (char >= 0x30 && char <= 0x39) return char - 0x30;
  // The full-width forms repeat ASCII.
  const ascii = char >= 0xff01 && char <= 0xff5e ? char - 0xfee0 : char;
  if (ascii >= 0x41 && ascii <= 0x5a) return ascii - 0x41 + 10;
  if (ascii >= 0x61 && ascii <= 0x7a) return ascii - 0x61 + 10;
  return decimalValue(char, BASIC_PLANE_ZEROS);
}

export function isRadix(radix: number): boolean {
  return radix >= 2 && radix <= 36;
}
