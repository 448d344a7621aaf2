// What a sum or a product of doubles lost in rounding, exactly. Neither holds if a term overflows or underflows.

/** 2^27 + 1, which splits a double into two halves of 26 bits (Veltkamp). */
const SPLITTER = 134217729;

/** `a + b - sum`, where `sum` is the rounded `a + b` (Knuth). */
export function sumError(a: number, b: number, sum: number): number {
  const partOfB = sum - a;
  return a - (sum - partOfB) + (b - partOfB);
}

/** `a * b - product`, where `product` is the rounded `a * b` (Dekker). */
export function productError(a: number, b: number, product: number): number {
  const aHead = SPLITTER * a - (SPLITTER * a - a);
  const bHead = SPLITTER * b - (SPLITTER * b - b);
  const aTail = a - aHead;
  const bTail = b - bHead;
  return aHead * bHead - product + aHead * bTail + aTail * bHead + aTail * bTail;
}
