// Every expected answer is that of JDK 17, 21 and 25.
import { expect, test } from '@jest/globals';
import { Random } from '../random/random.js';
import { BigInteger } from './big-integer.js';
import { answer } from './testing/answer.js';

const n = (text: string) => new BigInteger(text);

test('computes', () => {
  expect(answer(() => n('-7').mod(n('3')))).toBe('2');
  expect(answer(() => n('-7').remainder(n('3')))).toBe('-1');
  expect(answer(() => n('7').mod(n('-3')))).toBe('ArithmeticException');
  expect(answer(() => n('3').modPow(n('-5'), n('1000000007')))).toBe('707818935');
  expect(answer(() => n('6').modInverse(n('9')))).toBe('ArithmeticException');
  expect(answer(() => n('-12').gcd(n('18')))).toBe('6');
  expect(answer(() => n('99999999999999999999999999999999999999999999').sqrt())).toBe('9999999999999999999999');
  expect(answer(() => n('-2').pow(65))).toBe('-36893488147419103232');
  expect(answer(() => n('7').pow(2000000000))).toBe('ArithmeticException');
});

test("works on two's complement", () => {
  expect(answer(() => n('-128').bitLength())).toBe('7');
  expect(answer(() => n('-129').bitCount())).toBe('1');
  expect(answer(() => n('-5').shiftRight(1))).toBe('-3');
  expect(answer(() => n('-5').shiftLeft(-2147483648))).toBe('-1');
  expect(answer(() => n('-1').clearBit(64))).toBe('-18446744073709551617');
  expect(answer(() => n('5').testBit(-1))).toBe('ArithmeticException');
  expect(answer(() => n('-18446744073709551617').hashCode())).toBe('-962');
  expect(answer(() => n('18446744073709551617').longValue())).toBe('1');
  expect(answer(() => n('2147483648').intValueExact())).toBe('ArithmeticException');
});

test('reads and prints', () => {
  expect(answer(() => new BigInteger('-Zz', 36))).toBe('-1295');
  expect(answer(() => n('+0012'))).toBe('12');
  expect(answer(() => n('1-2'))).toBe('NumberFormatException');
  expect(answer(() => n(''))).toBe('NumberFormatException');
  expect(answer(() => n('255').toString(99))).toBe('255');
});

test('finds primes', () => {
  expect(answer(() => n('3317044064679887385961981').isProbablePrime(100))).toBe('false');
  expect(answer(() => n('-170141183460469231731687303715884105727').isProbablePrime(100))).toBe('true');
  expect(answer(() => n('4').isProbablePrime(0))).toBe('true');
  expect(answer(() => n('18446744073709551616').nextProbablePrime())).toBe('18446744073709551629');
  expect(answer(() => new BigInteger(70, new Random(42n)))).toBe('989008979616398708193');
  expect(answer(() => BigInteger.probablePrime(64, new Random(42n)))).toBe('17659383477925775737');
  expect(answer(() => BigInteger.probablePrime(128, new Random(42n)))).toBe('241406791013533034871151936668549793039');
});

test('reads and writes bytes', () => {
  expect([...n('-129').toByteArray()]).toEqual([-1, 127]);
  expect([...n('128').toByteArray()]).toEqual([0, -128]);
  expect(new BigInteger([0, -1, 127, 0], 1, 2)).toEqual(n('-129'));
  expect(new BigInteger(1, Uint8Array.of(255, 255))).toEqual(n('65535'));
});
