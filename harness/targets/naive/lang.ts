// The boxes' static methods as a JavaScript programmer would first write them.

function parseWhole(text: string, radix = 10): number {
  const value = parseInt(text, radix);
  if (Number.isNaN(value)) throw new Error('not a number');
  return value;
}

function parseReal(text: string): number {
  const value = Number(text);
  if (Number.isNaN(value)) throw new Error('not a number');
  return value;
}

const show = (x: number): string => (Number.isInteger(x) ? x.toFixed(1) : String(x));
const compare = <T>(x: T, y: T): number => (x < y ? -1 : x > y ? 1 : 0);
const inRadix = (radix: number) => (x: number | bigint) => x.toString(radix);
const ones = (x: number | bigint): number => x.toString(2).replaceAll('0', '').length;

export const naiveLang = {
  'Byte.parseByte(String)': parseWhole,
  'Short.parseShort(String)': parseWhole,
  'Integer.parseInt(String)': parseWhole,
  'Integer.parseInt(String,int)': parseWhole,
  'Integer.valueOf(String)': parseWhole,
  'Integer.decode(String)': parseReal,
  'Long.parseLong(String)': (text: string): bigint => BigInt(text),
  'Long.parseLong(String,int)': (text: string, radix: number): bigint => BigInt(parseWhole(text, radix)),
  'Float.parseFloat(String)': (text: string): number => Math.fround(parseReal(text)),
  'Double.parseDouble(String)': parseReal,
  'Double.valueOf(String)': parseReal,
  'Boolean.parseBoolean(String)': (text: string): boolean => text === 'true',

  'Integer.toString(int)': inRadix(10),
  'Integer.toString(int,int)': (x: number, radix: number): string => x.toString(radix),
  'Integer.toHexString(int)': inRadix(16),
  'Integer.toOctalString(int)': inRadix(8),
  'Integer.toBinaryString(int)': inRadix(2),
  'Integer.toUnsignedString(int)': (x: number): string => String(x >>> 0),
  'Long.toString(long)': inRadix(10),
  'Long.toString(long,int)': (x: bigint, radix: number): string => x.toString(radix),
  'Long.toHexString(long)': inRadix(16),
  'Long.toOctalString(long)': inRadix(8),
  'Long.toBinaryString(long)': inRadix(2),
  'Float.toString(float)': show,
  'Double.toString(double)': show,
  'Double.toHexString(double)': inRadix(16),

  'Byte.compare(byte,byte)': compare<number>,
  'Short.compare(short,short)': compare<number>,
  'Integer.compare(int,int)': compare<number>,
  'Long.compare(long,long)': compare<bigint>,
  'Float.compare(float,float)': compare<number>,
  'Double.compare(double,double)': compare<number>,

  'Integer.sum(int,int)': (a: number, b: number): number => a + b,
  'Integer.max(int,int)': Math.max,
  'Integer.min(int,int)': Math.min,
  'Integer.signum(int)': Math.sign,
  'Integer.bitCount(int)': ones,
  'Integer.numberOfLeadingZeros(int)': Math.clz32,
  'Integer.rotateLeft(int,int)': (x: number, by: number): number => (x << by) | (x >>> (32 - by)),
  'Long.sum(long,long)': (a: bigint, b: bigint): bigint => a + b,
  'Long.bitCount(long)': ones,
  'Long.hashCode(long)': (x: bigint): number => Number(x ^ (x >> 32n)) | 0,
  'Long.intValue()': (x: bigint): number => Number(x) | 0,
  'Long.floatValue()': (x: bigint): number => Math.fround(Number(x)),
  'Long.doubleValue()': (x: bigint): number => Number(x),
  'Double.intValue()': (x: number): number => x | 0,
  'Double.longValue()': (x: number): bigint => BigInt(Math.trunc(x)),
  'Double.isNaN(double)': Number.isNaN,
  'Double.isFinite(double)': Number.isFinite,
  'Double.max(double,double)': Math.max,
  'Double.min(double,double)': Math.min,

  'Character.isDigit(char)': (char: number): boolean => /\d/.test(String.fromCharCode(char)),
  'Character.digit(char,int)': (char: number, radix: number): number => {
    const digit = parseInt(String.fromCharCode(char), radix);
    return Number.isNaN(digit) ? -1 : digit;
  },
  'Character.forDigit(int,int)': (digit: number, radix: number): number => digit.toString(radix).charCodeAt(0),
};
