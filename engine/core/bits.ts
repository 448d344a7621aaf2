// The IEEE 754 encodings of float and double. A DataView keeps this independent of the machine's byte order.
const scratch = /* @__PURE__ */ new DataView(/* @__PURE__ */ new ArrayBuffer(8));

/** A double's sign, exponent and first 20 fraction bits, as a signed int. */
export function highWord(x: number): number {
  scratch.setFloat64(0, x, true);
  return scratch.getInt32(4, true);
}

/** A double's last 32 fraction bits, as a signed int. */
export function lowWord(x: number): number {
  scratch.setFloat64(0, x, true);
  return scratch.getInt32(0, true);
}

export function fromWords(high: number, low: number): number {
  scratch.setInt32(4, high, true);
  scratch.setInt32(0, low, true);
  return scratch.getFloat64(0, true);
}

export function doubleBits(x: number): bigint {
  scratch.setFloat64(0, x, true);
  return scratch.getBigInt64(0, true);
}

export function doubleFromBits(bits: bigint): number {
  scratch.setBigInt64(0, bits, true);
  return scratch.getFloat64(0, true);
}

export function floatBits(x: number): number {
  scratch.setFloat32(0, x, true);
  return scratch.getInt32(0, true);
}

export function floatFromBits(bits: number): number {
  scratch.setInt32(0, bits, true);
  return scratch.getFloat32(0, true);
}

/** Exactly 2^exponent, for an exponent from -1074 to 1023. */
export function powerOfTwo(exponent: number): number {
  if (exponent >= -1022) return fromWords((exponent + 1023) << 20, 0);
  const bit = exponent + 1074;
  return bit >= 32 ? fromWords(1 << (bit - 32), 0) : fromWords(0, 1 << bit);
}

/** The number of bits in a non-negative bigint. */
export function bitLength(magnitude: bigint): number {
  if (magnitude <= 0xffffffffn) return 32 - Math.clz32(Number(magnitude));
  const hex = magnitude.toString(16);
  return hex.length * 4 + 28 - Math.clz32(parseInt(hex[0], 16));
}
