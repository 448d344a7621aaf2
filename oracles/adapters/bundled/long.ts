import type Long from 'long';
import type { Adapter, Operations } from '../types.js';

/** Values go in and out as two 32-bit halves, which is how the package holds them. */
export function longOperations(Long64: typeof Long): Adapter['ops'] {
  const halves = (x: bigint): [number, number] => [Number(BigInt.asIntN(32, x)), Number(x >> 32n)];
  const signed = (x: bigint): Long => new Long64(...halves(x), false);
  const unsigned = (x: bigint): Long => new Long64(...halves(x), true);
  const plain = ({ low, high }: Long): bigint => (BigInt(high) << 32n) | BigInt(low >>> 0);

  type Arithmetic = 'add' | 'subtract' | 'multiply' | 'divide' | 'modulo' | 'and' | 'or' | 'xor';
  type Shift = 'shiftLeft' | 'shiftRight' | 'shiftRightUnsigned' | 'rotateLeft' | 'rotateRight';
  type Comparison = 'eq' | 'neq' | 'lt' | 'lte' | 'gt' | 'gte';
  const arithmetic =
    (method: Arithmetic, read = signed): Operations['long+long'] =>
    (a, b) =>
      plain(read(a)[method](read(b)));
  const shift = (method: Shift) => (a: bigint, count: number | bigint) =>
    plain(signed(a)[method](typeof count === 'bigint' ? signed(count) : count));
  const comparison = (method: Comparison) => (a: bigint, b: bigint) => signed(a)[method](signed(b));
  const has = (method: keyof Long): boolean => method in Long64.prototype;

  return {
    'long+long': arithmetic('add'),
    'long-long': arithmetic('subtract'),
    'long*long': arithmetic('multiply'),
    'long/long': arithmetic('divide'),
    'long%long': arithmetic('modulo'),
    'long&long': arithmetic('and'),
    'long|long': arithmetic('or'),
    'long^long': arithmetic('xor'),
    '-long': (a) => plain(signed(a).negate()),
    '~long': (a) => plain(signed(a).not()),
    'long<<int': shift('shiftLeft'),
    'long<<long': shift('shiftLeft'),
    'long>>int': shift('shiftRight'),
    'long>>long': shift('shiftRight'),
    'long>>>int': shift('shiftRightUnsigned'),
    'long>>>long': shift('shiftRightUnsigned'),
    'long==long': comparison('eq'),
    'long!=long': comparison('neq'),
    'long<long': comparison('lt'),
    'long<=long': comparison('lte'),
    'long>long': comparison('gt'),
    'long>=long': comparison('gte'),
    '(long)int': (x) => plain(Long64.fromInt(x)),
    '(long)double': (x) => plain(Long64.fromNumber(x)),
    '(int)long': (a) => signed(a).toInt(),
    '(double)long': (a) => signed(a).toNumber(),
    'Long.compare(long,long)': (a, b) => signed(a).compare(signed(b)),
    'Long.compareUnsigned(long,long)': (a, b) => unsigned(a).compare(unsigned(b)),
    'Long.divideUnsigned(long,long)': arithmetic('divide', unsigned),
    'Long.remainderUnsigned(long,long)': arithmetic('modulo', unsigned),
    'Long.toString(long)': (a) => signed(a).toString(),
    'Long.toUnsignedString(long)': (a) => unsigned(a).toString(),
    'Long.toHexString(long)': (a) => unsigned(a).toString(16),
    'Long.toOctalString(long)': (a) => unsigned(a).toString(8),
    'Long.toBinaryString(long)': (a) => unsigned(a).toString(2),
    ...(has('rotateLeft') && {
      'Long.rotateLeft(long,int)': shift('rotateLeft'),
      'Long.rotateRight(long,int)': shift('rotateRight'),
    }),
    ...(has('countLeadingZeros') && {
      'Long.numberOfLeadingZeros(long)': (a: bigint) => signed(a).countLeadingZeros(),
      'Long.numberOfTrailingZeros(long)': (a: bigint) => signed(a).countTrailingZeros(),
    }),
  };
}
