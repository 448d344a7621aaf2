// Big-endian byte arrays. Long ones are split in halves, so that the time is not quadratic.
import { asByte, asInt } from '../../core/arguments.js';
import { ArrayIndexOutOfBoundsException, NumberFormatException } from '../../core/exceptions.js';
import { checkWithin, isArray, isWithin } from '../base/arguments.js';
import { checkLimit, MAX_BITS } from '../base/limits.js';
import { bitLength } from './binary.js';

/** A Java `byte[]`: signed bytes in any array, or the same bits in a Uint8Array. */
export type Bytes = ArrayLike<number>;

const BYTES_AT_ONCE = 64;

export function unsignedFromBytes(bytes: Bytes, offset: number, length: number): bigint {
  if (length > BYTES_AT_ONCE) {
    checkLimit(length * 8, MAX_BITS);
    const low = length >> 1;
    const high = unsignedFromBytes(bytes, offset, length - low);
    return (high << BigInt(low * 8)) | unsignedFromBytes(bytes, offset + length - low, low);
  }
  const isUnsigned = bytes instanceof Uint8Array;
  let value = 0n;
  for (let index = offset; index < offset + length; index++) {
    value = (value << 8n) | BigInt(isUnsigned ? bytes[index] : asByte(bytes[index]) & 0xff);
  }
  return value;
}

export function fromTwosComplement(bytes: Bytes, offset: number, length: number): bigint {
  if (bytes.length === 0) throw new NumberFormatException('Zero length BigInteger');
  checkWithin(bytes, offset, length);
  return BigInt.asIntN(length * 8, unsignedFromBytes(bytes, offset, length));
}

/** Whether a constructor's arguments ask for none of an array's bytes, at a valid offset. */
export function isEmptySlice([bytes, offset, length]: readonly unknown[]): boolean {
  return length === 0 && isArray(bytes) && bytes.length > 0 && isWithin(bytes, offset as number, 0);
}

/** JDK 17 takes the sign from the byte at the offset, and a negative number's digits from the byte before it. */
export function emptySliceOnJdk17(bytes: Bytes, offset: number): bigint {
  const byteAt = (index: number): bigint => {
    if (index >= 0 && index < bytes.length) return unsignedFromBytes(bytes, index, 1);
    throw new ArrayIndexOutOfBoundsException(`Index ${index} out of bounds for length ${bytes.length}`);
  };
  return byteAt(offset) < 128n ? 0n : byteAt(offset - 1) - 256n;
}

export function fromSignAndMagnitude(signum: number, bytes: Bytes, offset: number, length: number): bigint {
  if (Math.abs(asInt(signum)) > 1) throw new NumberFormatException('Invalid signum value');
  checkWithin(bytes, offset, length);
  const magnitude = unsignedFromBytes(bytes, offset, length);
  if (signum === 0 && magnitude !== 0n) throw new NumberFormatException('signum-magnitude mismatch');
  return signum < 0 ? -magnitude : magnitude;
}

function writeBytes(value: bigint, bytes: Int8Array): void {
  if (bytes.length > BYTES_AT_ONCE) {
    const low = bytes.length >> 1;
    writeBytes(value >> BigInt(low * 8), bytes.subarray(0, -low));
    writeBytes(BigInt.asUintN(low * 8, value), bytes.subarray(-low));
  } else if (value !== 0n) {
    const digits = BigInt.asUintN(bytes.length * 8, value).toString(16);
    const hex = digits.padStart(bytes.length * 2, '0');
    for (let index = 0; index < bytes.length; index++) bytes[index] = parseInt(hex.slice(2 * index, 2 * index + 2), 16);
  }
}

export function toTwosComplement(value: bigint): Int8Array {
  const bytes = new Int8Array((bitLength(value) >> 3) + 1);
  writeBytes(value, bytes);
  return bytes;
}
