// Math and StrictMath as a JavaScript programmer would first write them.

const smaller = (a: bigint, b: bigint): bigint => (a < b ? a : b);
const larger = (a: bigint, b: bigint): bigint => (a > b ? a : b);
const clamp = (value: number, low: number, high: number): number => Math.min(Math.max(value, low), high);
const copySign = (magnitude: number, sign: number): number => (sign < 0 ? -Math.abs(magnitude) : Math.abs(magnitude));

function safe(result: number): number {
  if (!Number.isSafeInteger(result)) throw new RangeError('overflow');
  return result;
}

const methods = {
  'abs(int)': Math.abs,
  'abs(long)': (a: bigint): bigint => (a < 0n ? -a : a),
  'abs(float)': Math.abs,
  'abs(double)': Math.abs,
  'min(int,int)': Math.min,
  'min(long,long)': smaller,
  'min(float,float)': Math.min,
  'min(double,double)': Math.min,
  'max(int,int)': Math.max,
  'max(long,long)': larger,
  'max(float,float)': Math.max,
  'max(double,double)': Math.max,
  'clamp(long,long,long)': (value: bigint, low: bigint, high: bigint): bigint => smaller(larger(value, low), high),
  'clamp(float,float,float)': clamp,
  'clamp(double,double,double)': clamp,
  'round(float)': Math.round,
  'round(double)': (a: number): bigint => BigInt(Math.round(a)),
  'rint(double)': Math.round,
  'floor(double)': Math.floor,
  'ceil(double)': Math.ceil,
  'sqrt(double)': Math.sqrt,
  'signum(float)': Math.sign,
  'signum(double)': Math.sign,
  'copySign(float,float)': copySign,
  'copySign(double,double)': copySign,
  'toRadians(double)': (degrees: number): number => (degrees * Math.PI) / 180,
  'toDegrees(double)': (radians: number): number => (radians * 180) / Math.PI,
  'IEEEremainder(double,double)': (x: number, y: number): number => x - y * Math.round(x / y),
  'getExponent(double)': (a: number): number => Math.floor(Math.log2(Math.abs(a))),
  'scalb(double,int)': (a: number, n: number): number => a * 2 ** n,
  'scalb(float,int)': (a: number, n: number): number => Math.fround(a * 2 ** n),
  'fma(double,double,double)': (a: number, b: number, c: number): number => a * b + c,
  'fma(float,float,float)': (a: number, b: number, c: number): number => Math.fround(a * b + c),
  'floorDiv(int,int)': (x: number, y: number): number => Math.floor(x / y),
  'floorMod(int,int)': (x: number, y: number): number => ((x % y) + y) % y,
  'floorMod(long,long)': (x: bigint, y: bigint): bigint => ((x % y) + y) % y,
  'ceilDiv(int,int)': (x: number, y: number): number => Math.ceil(x / y),
  'addExact(int,int)': (x: number, y: number): number => safe(x + y),
  'subtractExact(int,int)': (x: number, y: number): number => safe(x - y),
  'multiplyExact(int,int)': (x: number, y: number): number => safe(x * y),
  'toIntExact(long)': (value: bigint): number => safe(Number(value)),
  'multiplyFull(int,int)': (x: number, y: number): bigint => BigInt(x * y),
  'multiplyHigh(long,long)': (x: bigint, y: bigint): bigint => (x * y) >> 64n,
  'sin(double)': Math.sin,
  'cos(double)': Math.cos,
  'tan(double)': Math.tan,
  'asin(double)': Math.asin,
  'acos(double)': Math.acos,
  'atan(double)': Math.atan,
  'atan2(double,double)': Math.atan2,
  'sinh(double)': Math.sinh,
  'cosh(double)': Math.cosh,
  'tanh(double)': Math.tanh,
  'exp(double)': Math.exp,
  'expm1(double)': Math.expm1,
  'log(double)': Math.log,
  'log10(double)': Math.log10,
  'log1p(double)': Math.log1p,
  'pow(double,double)': Math.pow,
  'cbrt(double)': Math.cbrt,
  'hypot(double,double)': Math.hypot,
};

export const naiveMath = Object.fromEntries(
  Object.entries(methods).flatMap(([signature, method]) => [
    [`Math.${signature}`, method],
    [`StrictMath.${signature}`, method],
  ]),
);
