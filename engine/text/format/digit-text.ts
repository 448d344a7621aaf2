// Millions of digits are worked on in blocks: a string built of that many small pieces would take too much memory.
export const BLOCK = 4096;

/** Up to here, joining slices is faster than collecting character codes. */
const FEW_DIGITS = 9;

/** ASCII digits in the script whose zero is given. */
export function localizeDigits(digits: string, zeroDigit: string): string {
  if (zeroDigit === '0') return digits;
  const shift = zeroDigit.charCodeAt(0) - 0x30;
  let text = '';
  for (let start = 0; start < digits.length; start += BLOCK) {
    const codes: number[] = [];
    const end = Math.min(start + BLOCK, digits.length);
    for (let index = start; index < end; index++) codes.push(digits.charCodeAt(index) + shift);
    text += String.fromCharCode(...codes);
  }
  return text;
}

/** Whole groups, each after a separator, as one flat string. */
function separatedGroups(digits: string, from: number, to: number, size: number, separator: number): string {
  const codes = new Array<number>(to - from + (to - from) / size);
  for (let at = from, filled = 0; at < to;) {
    codes[filled++] = separator;
    for (const end = at + size; at < end; at++) codes[filled++] = digits.charCodeAt(at);
  }
  return String.fromCharCode.apply(null, codes);
}

/** Puts the separator between groups, counted from the right. A size of 0 is no grouping. */
export function groupDigits(digits: string, size: number, separator: string): string {
  const { length } = digits;
  if (size === 0 || length <= size) return digits;
  let at = length % size || size;
  let text = digits.slice(0, at);
  if (length <= FEW_DIGITS) {
    for (; at < length; at += size) text += separator + digits.slice(at, at + size);
    return text;
  }
  for (const block = BLOCK - (BLOCK % size); at < length; at += block) {
    text += separatedGroups(digits, at, Math.min(at + block, length), size, separator.charCodeAt(0));
  }
  return text;
}
