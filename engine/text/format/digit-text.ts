// Millions of digits are worked on in blocks: a string built of that many small pieces would take too much memory.
const BLOCK = 4096;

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

/** Puts the separator between groups, counted from the right. A size of 0 is no grouping. */
export function groupDigits(digits: string, size: number, separator: string): string {
  const { length } = digits;
  if (size === 0 || length <= size) return digits;
  let at = length % size || size;
  let text = digits.slice(0, at);
  for (; length - at > BLOCK * size; at += BLOCK * size) {
    const groups = [''];
    for (let start = at; groups.length <= BLOCK; start += size) groups.push(digits.slice(start, start + size));
    text += groups.join(separator);
  }
  for (; at < length; at += size) text += separator + digits.slice(at, at + size);
  return text;
}
