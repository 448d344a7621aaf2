// Java's operators and casts as a JavaScript programmer would first write them.
import type { AdapterFunctions } from '../../../oracles/functions/adapter-dialect.js';

const wrap = (x: bigint): bigint => BigInt.asIntN(64, x);
const same = <T>(x: T): T => x;

function comparisons(type: string): AdapterFunctions {
  return {
    [`${type}==${type}`]: (a: number, b: number) => a === b,
    [`${type}!=${type}`]: (a: number, b: number) => a !== b,
    [`${type}<${type}`]: (a: number, b: number) => a < b,
    [`${type}<=${type}`]: (a: number, b: number) => a <= b,
    [`${type}>${type}`]: (a: number, b: number) => a > b,
    [`${type}>=${type}`]: (a: number, b: number) => a >= b,
  };
}

function floatingArithmetic(type: string, round: (x: number) => number): AdapterFunctions {
  return {
    [`${type}+${type}`]: (a: number, b: number) => round(a + b),
    [`${type}-${type}`]: (a: number, b: number) => round(a - b),
    [`${type}*${type}`]: (a: number, b: number) => round(a * b),
    [`${type}/${type}`]: (a: number, b: number) => round(a / b),
    [`${type}%${type}`]: (a: number, b: number) => round(a % b),
    [`+${type}`]: same,
    [`-${type}`]: (a: number) => -a,
  };
}

function shifts(distance: string): AdapterFunctions {
  return {
    [`int<<${distance}`]: (a: number, b: number | bigint) => a << Number(b),
    [`int>>${distance}`]: (a: number, b: number | bigint) => a >> Number(b),
    [`int>>>${distance}`]: (a: number, b: number | bigint) => a >>> Number(b),
    [`long<<${distance}`]: (a: bigint, b: number | bigint) => wrap(a << (BigInt(b) % 64n)),
    [`long>>${distance}`]: (a: bigint, b: number | bigint) => wrap(a >> (BigInt(b) % 64n)),
    [`long>>>${distance}`]: (a: bigint, b: number | bigint) => wrap(BigInt.asUintN(64, a) >> (BigInt(b) % 64n)),
  };
}

function castsFrom(type: string): AdapterFunctions {
  return {
    [`(byte)${type}`]: (x: number | bigint) => (Number(x) << 24) >> 24,
    [`(short)${type}`]: (x: number | bigint) => (Number(x) << 16) >> 16,
    [`(char)${type}`]: (x: number | bigint) => Number(x) & 0xffff,
    [`(int)${type}`]: (x: number | bigint) => Number(x) | 0,
    [`(long)${type}`]: type === 'long' ? same : (x: number) => BigInt(Math.trunc(x)),
    [`(float)${type}`]: (x: number | bigint) => Math.fround(Number(x)),
    [`(double)${type}`]: Number,
  };
}

const whole: AdapterFunctions = {
  'int+int': (a: number, b: number) => (a + b) | 0,
  'int-int': (a: number, b: number) => (a - b) | 0,
  'int*int': (a: number, b: number) => (a * b) | 0,
  'int/int': (a: number, b: number) => (a / b) | 0,
  'int%int': (a: number, b: number) => (a % b) | 0,
  '+int': same,
  '-int': (a: number) => -a | 0,
  '~int': (a: number) => ~a,
  'int&int': (a: number, b: number) => a & b,
  'int|int': (a: number, b: number) => a | b,
  'int^int': (a: number, b: number) => a ^ b,
  'long+long': (a: bigint, b: bigint) => wrap(a + b),
  'long-long': (a: bigint, b: bigint) => wrap(a - b),
  'long*long': (a: bigint, b: bigint) => wrap(a * b),
  'long/long': (a: bigint, b: bigint) => a / b,
  'long%long': (a: bigint, b: bigint) => a % b,
  '+long': same,
  '-long': (a: bigint) => -a,
  '~long': (a: bigint) => ~a,
  'long&long': (a: bigint, b: bigint) => a & b,
  'long|long': (a: bigint, b: bigint) => a | b,
  'long^long': (a: bigint, b: bigint) => a ^ b,
};

const logical: AdapterFunctions = {
  '!boolean': (a: boolean) => !a,
  'boolean&boolean': (a: boolean, b: boolean) => a && b,
  'boolean&&boolean': (a: boolean, b: boolean) => a && b,
  'boolean|boolean': (a: boolean, b: boolean) => a || b,
  'boolean||boolean': (a: boolean, b: boolean) => a || b,
  'boolean^boolean': (a: boolean, b: boolean) => a !== b,
  'boolean!=boolean': (a: boolean, b: boolean) => a !== b,
  'boolean==boolean': (a: boolean, b: boolean) => a === b,
};

export const naiveOperators: AdapterFunctions = Object.assign(
  { ...whole, ...logical, ...floatingArithmetic('float', Math.fround), ...floatingArithmetic('double', same) },
  ...['int', 'long', 'float', 'double'].map(comparisons),
  ...['int', 'long'].map(shifts),
  ...['byte', 'short', 'char', 'int', 'long', 'float', 'double'].map(castsFrom),
);
