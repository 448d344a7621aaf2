// What a sum or a product of doubles lost in rounding, exactly. Neither holds if a term overflows or underflows.

/** 2^27 + 1, which splits a double into two halves of 26 bits (Veltkamp). */
const SPLITTER = 134217729;

/** `x` rounded to 26 bits. What is left fits 26 bits too, and the product of two such values is exact. */
export function shortHead(x: number): number {
  const stretched = SPLITTER * x;
  return stretched - (stretched - x);
}

/** `a + b - sum`, where `sum` is the rounded `a + b` (Knuth). */
export function sumError(a: number, b: number, sum: number): number {
  const partOfB = sum - a;
  return a - (sum - partOfB) + (b - partOfB);
}

/** `a * b - product`, where `product` is the rounded `a * b` (Dekker). */
export function productError(a: number, b: number, product: number): number {
  const aHead = shortHead(a);
  const bHead = shortHead(b);
  const aTail = a - aHead;
  const bTail = b - bHead;
  return aHead * bHead - product + aHead * bTail + aTail * bHead + aTail * bTail;
}
