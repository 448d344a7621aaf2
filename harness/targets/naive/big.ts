// BigInteger as a bigint, and BigDecimal as a number.
import type { PlainContext } from '../../../engine/catalogue/types.js';

const abs = (a: bigint): bigint => (a < 0n ? -a : a);
const gcd = (a: bigint, b: bigint): bigint => (b === 0n ? a : gcd(b, a % b));
const toPrecision = (x: number, { precision }: PlainContext): string => x.toPrecision(precision || undefined);

export const naiveBig = {
  'new BigInteger(String)': (text: string): bigint => BigInt(text),
  'new BigInteger(String,int)': (text: string, radix: number): bigint => BigInt(parseInt(text, radix)),
  'BigInteger.add(BigInteger)': (a: bigint, b: bigint): bigint => a + b,
  'BigInteger.subtract(BigInteger)': (a: bigint, b: bigint): bigint => a - b,
  'BigInteger.multiply(BigInteger)': (a: bigint, b: bigint): bigint => a * b,
  'BigInteger.divide(BigInteger)': (a: bigint, b: bigint): bigint => a / b,
  'BigInteger.remainder(BigInteger)': (a: bigint, b: bigint): bigint => a % b,
  'BigInteger.mod(BigInteger)': (a: bigint, b: bigint): bigint => a % b,
  'BigInteger.gcd(BigInteger)': gcd,
  'BigInteger.sqrt()': (a: bigint): bigint => BigInt(Math.floor(Math.sqrt(Number(a)))),
  'BigInteger.abs()': abs,
  'BigInteger.negate()': (a: bigint): bigint => -a,
  'BigInteger.and(BigInteger)': (a: bigint, b: bigint): bigint => a & b,
  'BigInteger.or(BigInteger)': (a: bigint, b: bigint): bigint => a | b,
  'BigInteger.xor(BigInteger)': (a: bigint, b: bigint): bigint => a ^ b,
  'BigInteger.not()': (a: bigint): bigint => ~a,
  'BigInteger.shiftLeft(int)': (a: bigint, distance: number): bigint => a << BigInt(distance),
  'BigInteger.shiftRight(int)': (a: bigint, distance: number): bigint => a >> BigInt(distance),
  'BigInteger.bitLength()': (a: bigint): number => abs(a).toString(2).length,
  'BigInteger.toString()': (a: bigint): string => a.toString(),
  'BigInteger.toString(int)': (a: bigint, radix: number): string => a.toString(radix),
  'BigInteger.intValue()': (a: bigint): number => Number(a) | 0,
  'BigInteger.longValue()': (a: bigint): bigint => BigInt.asIntN(64, a),
  'BigInteger.floatValue()': (a: bigint): number => Math.fround(Number(a)),
  'BigInteger.doubleValue()': (a: bigint): number => Number(a),

  'new BigDecimal(String)': (text: string): string => String(Number(text)),
  'new BigDecimal(double)': (x: number): string => String(x),
  'BigDecimal.valueOf(double)': (x: number): string => String(x),
  'BigDecimal.add(BigDecimal)': (a: string, b: string): string => String(Number(a) + Number(b)),
  'BigDecimal.subtract(BigDecimal)': (a: string, b: string): string => String(Number(a) - Number(b)),
  'BigDecimal.multiply(BigDecimal)': (a: string, b: string): string => String(Number(a) * Number(b)),
  'BigDecimal.divide(BigDecimal,MathContext)': (a: string, b: string, context: PlainContext): string =>
    toPrecision(Number(a) / Number(b), context),
  'BigDecimal.divide(BigDecimal,int,RoundingMode)': (a: string, b: string, scale: number): string =>
    (Number(a) / Number(b)).toFixed(scale),
  'BigDecimal.round(MathContext)': (a: string, context: PlainContext): string => toPrecision(Number(a), context),
  'BigDecimal.setScale(int,RoundingMode)': (a: string, scale: number): string => Number(a).toFixed(scale),
  'BigDecimal.compareTo(BigDecimal)': (a: string, b: string): number => Math.sign(Number(a) - Number(b)),
  'BigDecimal.intValue()': (a: string): number => Number(a) | 0,
  'BigDecimal.floatValue()': (a: string): number => Math.fround(Number(a)),
  'BigDecimal.doubleValue()': (a: string): number => Number(a),
};
