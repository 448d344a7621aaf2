import { expect, test } from '@jest/globals';
import fc from 'fast-check';
import { double, finding, tally } from '../../../testing/runs.js';
import { encodingOf, encodingPair, exactDecimal, ulpsBetween } from './encoding.js';
import { bandsOf, failingBands } from './ranges.js';
import { spreadOf } from './spread.js';
import { firstDifference, stretchesOf } from './text-difference.js';

const encoded = (x) => encodingOf(double(x));

test('exact decimals have every digit', () => {
  expect(exactDecimal(encoded(-0.1))).toBe('-0.1000000000000000055511151231257827021181583404541015625');
  expect(exactDecimal(encodingOf({ type: 'Float', text: '0.1', bits: '3dcccccd' }))).toBe(
    '0.100000001490116119384765625',
  );
  expect([100, -0, 2 ** 70, NaN, Infinity].map((x) => exactDecimal(encoded(x)))).toEqual([
    '100',
    '-0',
    '1180591620717411303424',
    undefined,
    undefined,
  ]);
  expect(exactDecimal(encoded(Number.MIN_VALUE))).toMatch(/^4\.940656458412465\d{731}5625E-324$/);
  const finite = fc.double({ noNaN: true, noDefaultInfinity: true });
  fc.assert(
    fc.property(finite, (x) => Object.is(Number(exactDecimal(encoded(x))), x)),
    { seed: 1 },
  );
});

test('ulps are counted across zero and across powers of two', () => {
  expect(ulpsBetween(encoded(-Number.MIN_VALUE), encoded(Number.MIN_VALUE))).toBe(2n);
  expect(ulpsBetween(encoded(1 + 2 ** -52), encoded(1 - 2 ** -53))).toBe(-2n);
  expect(ulpsBetween(encoded(1), encoded(NaN))).toBeUndefined();
});

test("BigIntegers share the fewest bytes of two's complement", () => {
  const pair = encodingPair({ type: 'BigInteger', text: '-1' }, { type: 'BigInteger', text: '128' });
  expect(pair.map(({ binary }) => binary)).toEqual(['1111111111111111', '0000000010000000']);
});

test('only what differs is marked', () => {
  const marked = (text, other) => stretchesOf(text, other).flatMap((part) => (part.differs ? [part.text] : []));
  expect(marked('1,234.50', '1.234,50')).toEqual([',', '.']);
  expect(marked('1000', '100')).toEqual(['0']);
  expect(marked('100', '1000')).toEqual([]);
  expect(marked('1,234.50 $', '1 234,50 $ CA')).toEqual([',', '.']);
  expect(marked('1 234,50 $ CA', '1,234.50 $')).toEqual([' ', ',', ' CA']);
  expect(marked('-$1234', '$1234-')).toEqual(['-']);
  expect(marked('2147483647', '41418')).toEqual(['2147483647']);
  expect(marked('0.1395', '0.15')).toEqual(['395']);
  expect(marked('a😀', 'a😁')).toEqual(['😀']);
  expect(firstDifference('−1', '-1', 'Java')).toBe('The first difference is U+002D where Java has U+2212.');
});

test('bands lie along the number line', () => {
  const [fine, failing] = [0, 1].map((mismatches) => ({ cases: 5, mismatches }));
  const ranges = { NaN: failing, '+31': failing, '0': fine, '--8': fine, '-31': failing, '+Infinity': failing };
  const bands = bandsOf(ranges);
  expect(bands.map(({ label }) => label)).toEqual(['−2³¹', '−2⁻⁸', '0', '2³¹', '+∞', 'NaN']);
  expect(failingBands(bands)).toBe('−2³¹ and below, 2³¹ to +∞, NaN');
  const inner = bandsOf({ '-8': fine, '-0': failing, '0': fine, '+0': failing, '+8': fine });
  expect(failingBands(inner)).toBe('−2⁸ to −1, 1 to 2⁸');
});

test('a caption always takes in the example, wherever shrinking took it', () => {
  const [fine, failing] = [0, 1].map((mismatches) => ({ cases: 5, mismatches }));
  const ranges = { '-8': fine, '-0': fine, '+0': fine, '+8': fine, '+31': failing };
  expect([3, -3, -1e9, 0.25, 0, NaN, -Infinity, 2 ** 40].map((x) => failingBands(bandsOf(ranges, x)))).toEqual([
    '1 to 2⁸, 2³¹ and above',
    '−2⁸ to −1, 2³¹ and above',
    '−2⁸ and below, 2³¹ and above',
    '2⁻² to 1, 2³¹ and above',
    '0, 2³¹ and above',
    '2³¹ and above, NaN',
    '−∞, 2³¹ and above',
    '2³¹ and above',
  ]);
});

test("a finding's spread is its own, by the argument that confines it most", () => {
  const [small, large] = ['positive, 1 to 2^4', 'negative, 2^31 to 2^53'];
  const counts = (first, second) => ({
    [`argument 1: ${small}`]: first,
    [`argument 1: ${large}`]: first,
    [`argument 2: ${small}`]: second,
    [`argument 2: ${large}`]: 2 * first - second,
  });
  const sample = { cases: counts(50, 50), failures: { ulps: counts(2, 0), other: counts(9, 9) } };
  expect(spreadOf(finding('a', { args: [double(1), double(-3e9)] }), tally('op', 22, { sample }))).toEqual({
    argument: 1,
    ranges: { '+0': { cases: 50, mismatches: 0 }, '-31': { cases: 50, mismatches: 4 } },
  });
});
