/** The number whose product with an odd one is 1 modulo 2^64. Each of Newton's steps doubles the bits that are right. */
export function inverseModulo64(odd: bigint): bigint {
  let inverse = odd;
  for (let rightBits = 3; rightBits < 64; rightBits *= 2) inverse = BigInt.asUintN(64, inverse * (2n - odd * inverse));
  return inverse;
}
