import { BigInteger } from '../big/big-integer.js';
import { BigInteger17 } from '../big/big-integer17.js';
import * as has from '../core/behaviours.js';
import type { JavaClass } from './java-class.js';
import { constant, construction, instanceMethod, perJdk, staticMethod } from './operation.js';
import { constructorOf, methodsOf } from './big-members.js';

const { valueOf, probablePrime } = BigInteger;
const construct = constructorOf(BigInteger);
const constructFromSlice = perJdk((jdk) => constructorOf(has.emptySliceAsZero(jdk) ? BigInteger : BigInteger17));
const method = methodsOf(BigInteger);

export const bigIntegerClass: JavaClass = {
  name: 'BigInteger',
  package: 'java.math',
  extends: 'Number',
  fromPlain: (value: bigint) => new BigInteger(value),
  toPlain: (value: BigInteger) => value.toBigInt(),
};

export const bigIntegerConstants = (['ZERO', 'ONE', 'TWO', 'TEN'] as const).map((name) =>
  constant(`BigInteger.${name}`, 'BigInteger', BigInteger[name]),
);

export const bigIntegerOperations = [
  construction('new BigInteger(String)', 'BigInteger', construct, { inputs: 'big-numeral' }),
  construction('new BigInteger(String,int)', 'BigInteger', construct, { inputs: 'big-numeral' }),
  construction('new BigInteger(byte[])', 'BigInteger', construct, { inputs: 'big-bytes' }),
  construction('new BigInteger(byte[],int,int)', 'BigInteger', constructFromSlice, { inputs: 'big-bytes' }),
  construction('new BigInteger(int,byte[])', 'BigInteger', construct, { inputs: 'big-bytes' }),
  construction('new BigInteger(int,byte[],int,int)', 'BigInteger', construct, { inputs: 'big-bytes' }),
  construction('new BigInteger(int,Random)', 'BigInteger', construct, { inputs: 'big-random', reveals: [1] }),
  construction('new BigInteger(int,int,Random)', 'BigInteger', construct, { inputs: 'big-random-prime', reveals: [2] }),
  staticMethod('BigInteger.probablePrime(int,Random)', 'BigInteger', probablePrime, {
    inputs: 'big-random-prime',
    reveals: [1],
  }),
  staticMethod('BigInteger.valueOf(long)', 'BigInteger', valueOf),
  instanceMethod('BigInteger.add(BigInteger)', 'BigInteger', method('add'), { inputs: 'big-pair' }),
  instanceMethod('BigInteger.subtract(BigInteger)', 'BigInteger', method('subtract'), { inputs: 'big-pair' }),
  instanceMethod('BigInteger.multiply(BigInteger)', 'BigInteger', method('multiply'), { inputs: 'big-pair' }),
  instanceMethod('BigInteger.divide(BigInteger)', 'BigInteger', method('divide'), { inputs: 'big-pair' }),
  instanceMethod('BigInteger.remainder(BigInteger)', 'BigInteger', method('remainder'), { inputs: 'big-pair' }),
  instanceMethod('BigInteger.mod(BigInteger)', 'BigInteger', method('mod'), { inputs: 'big-pair' }),
  instanceMethod('BigInteger.gcd(BigInteger)', 'BigInteger', method('gcd'), { inputs: 'big-pair' }),
  instanceMethod('BigInteger.modInverse(BigInteger)', 'BigInteger', method('modInverse'), { inputs: 'big-pair' }),
  instanceMethod('BigInteger.and(BigInteger)', 'BigInteger', method('and'), { inputs: 'big-pair' }),
  instanceMethod('BigInteger.or(BigInteger)', 'BigInteger', method('or'), { inputs: 'big-pair' }),
  instanceMethod('BigInteger.xor(BigInteger)', 'BigInteger', method('xor'), { inputs: 'big-pair' }),
  instanceMethod('BigInteger.andNot(BigInteger)', 'BigInteger', method('andNot'), { inputs: 'big-pair' }),
  instanceMethod('BigInteger.min(BigInteger)', 'BigInteger', method('min'), { inputs: 'big-pair' }),
  instanceMethod('BigInteger.max(BigInteger)', 'BigInteger', method('max'), { inputs: 'big-pair' }),
  instanceMethod('BigInteger.parallelMultiply(BigInteger)', 'BigInteger', method('parallelMultiply'), {
    inputs: 'big-pair',
    since: 19,
  }),
  instanceMethod('BigInteger.divideAndRemainder(BigInteger)', 'BigInteger[]', method('divideAndRemainder'), {
    inputs: 'big-pair',
  }),
  instanceMethod('BigInteger.compareTo(BigInteger)', 'int', method('compareTo'), { inputs: 'big-pair' }),
  instanceMethod('BigInteger.equals(Object)', 'boolean', method('equals'), { inputs: 'big-equals' }),
  instanceMethod('BigInteger.modPow(BigInteger,BigInteger)', 'BigInteger', method('modPow'), {
    inputs: 'big-modular-power',
  }),
  instanceMethod('BigInteger.pow(int)', 'BigInteger', method('pow'), { inputs: 'big-power' }),
  instanceMethod('BigInteger.sqrt()', 'BigInteger', method('sqrt'), { inputs: 'big-square' }),
  instanceMethod('BigInteger.sqrtAndRemainder()', 'BigInteger[]', method('sqrtAndRemainder'), { inputs: 'big-square' }),
  instanceMethod('BigInteger.abs()', 'BigInteger', method('abs')),
  instanceMethod('BigInteger.negate()', 'BigInteger', method('negate')),
  instanceMethod('BigInteger.not()', 'BigInteger', method('not')),
  instanceMethod('BigInteger.shiftLeft(int)', 'BigInteger', method('shiftLeft'), { inputs: 'big-bit' }),
  instanceMethod('BigInteger.shiftRight(int)', 'BigInteger', method('shiftRight'), { inputs: 'big-bit' }),
  instanceMethod('BigInteger.setBit(int)', 'BigInteger', method('setBit'), { inputs: 'big-bit' }),
  instanceMethod('BigInteger.clearBit(int)', 'BigInteger', method('clearBit'), { inputs: 'big-bit' }),
  instanceMethod('BigInteger.flipBit(int)', 'BigInteger', method('flipBit'), { inputs: 'big-bit' }),
  instanceMethod('BigInteger.testBit(int)', 'boolean', method('testBit'), { inputs: 'big-bit' }),
  instanceMethod('BigInteger.signum()', 'int', method('signum')),
  instanceMethod('BigInteger.getLowestSetBit()', 'int', method('getLowestSetBit')),
  instanceMethod('BigInteger.bitLength()', 'int', method('bitLength')),
  instanceMethod('BigInteger.bitCount()', 'int', method('bitCount')),
  instanceMethod('BigInteger.hashCode()', 'int', method('hashCode')),
  instanceMethod('BigInteger.isProbablePrime(int)', 'boolean', method('isProbablePrime'), { inputs: 'big-prime' }),
  instanceMethod('BigInteger.nextProbablePrime()', 'BigInteger', method('nextProbablePrime'), { inputs: 'big-prime' }),
  instanceMethod('BigInteger.toString()', 'String', method('toString')),
  instanceMethod('BigInteger.toString(int)', 'String', method('toString'), { inputs: 'big-radix' }),
  instanceMethod('BigInteger.toByteArray()', 'byte[]', method('toByteArray')),
  instanceMethod('BigInteger.intValue()', 'int', method('intValue')),
  instanceMethod('BigInteger.longValue()', 'long', method('longValue')),
  instanceMethod('BigInteger.floatValue()', 'float', method('floatValue'), { inputs: 'big-midpoint' }),
  instanceMethod('BigInteger.doubleValue()', 'double', method('doubleValue'), { inputs: 'big-midpoint' }),
  instanceMethod('BigInteger.byteValueExact()', 'byte', method('byteValueExact')),
  instanceMethod('BigInteger.shortValueExact()', 'short', method('shortValueExact')),
  instanceMethod('BigInteger.intValueExact()', 'int', method('intValueExact')),
  instanceMethod('BigInteger.longValueExact()', 'long', method('longValueExact')),
];
