import { describe, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { userMethod } from '../../../oracles/user-method.js';
import { CaseRandom } from '../values.js';
import { javaValue } from '../../library/arbitraries.js';
import { Drawing } from '../domains/domain.js';
import { Domains } from '../domains/domains.js';
import { MemberInputs } from './member-inputs.js';

function draws(type: string, input: unknown, count = 1500) {
  const method = userMethod(`A.f(${type})`, 'int', []);
  const inputs = new MemberInputs(method, { inputs: [input] }, new Domains());
  const random = new CaseRandom('inputs', 17);
  return Array.from({ length: count }, () => inputs.draw(new Drawing(random))[0]);
}

describe('a range', () => {
  test.each([
    ['int', { min: -5, max: 1000 }, -5, 1000],
    ['char', { min: 65 }, 65, 65535],
    ['long', { min: 1, max: 10n ** 18n }, 1n, 10n ** 18n],
    ['BigInteger', { min: '-1e30', max: -7 }, -(10n ** 30n), -7n],
    ['double', { min: 0.5, max: 99.9 }, 0.5, 99.9],
    ['float', { max: -1 }, -Infinity, -1],
  ])('of %s reaches both bounds, passes neither, and varies', (type, range, low, high) => {
    const values = draws(type, range).sort((a, b) => (a < b ? -1 : 1));
    expect([values[0], values.at(-1)]).toEqual([low, high]);
    expect(values.filter((value) => value !== value)).toEqual([]);
    expect(new Set(values).size).toBeGreaterThan(300);
  });

  test('of BigDecimal keeps its scale, and rounds its bounds inwards', () => {
    const values = draws('BigDecimal', { min: '-0.015', max: 0.029, scale: 2 });
    expect(new Set(values.map(({ unscaled, scale }) => `${unscaled}/${scale}`))).toEqual(
      new Set(['-1/2', '0/2', '1/2', '2/2']),
    );
  });

  test("of an array is its elements'", () => {
    expect(new Set(draws('int[]', { min: 1, max: 3 }, 50).flat())).toEqual(new Set([1, 2, 3]));
  });
});

test.each([
  ['int', { min: 5, max: 4 }, 'no int lies from 5 to 4'],
  ['int', { max: 2 ** 31 }, 'max is the number 2147483648, which is no int'],
  ['double', { min: 'ten' }, 'min is the string "ten"'],
  ['int', { minimum: 1 }, 'there is no setting "minimum". Did you mean min?'],
  ['String', { min: 1 }, 'a range cannot narrow a String'],
  ['int', [1, 5], 'Give { min, max }'],
  ['long', fc.integer(), /Input 1 of A.f\(long\): its arbitrary returned the number.*expected a bigint/],
])('refuses an input that does not suit %s', (type, input, cause) => {
  expect(() => draws(type, input, 1)).toThrow(cause);
});

describe('the arbitraries', () => {
  const counterexample = (arbitrary, holds) =>
    fc.check(fc.property(arbitrary, holds), { seed: 1, numRuns: 2000 }).counterexample;

  test('find an edge that uniform values miss', () => {
    expect(counterexample(javaValue('long'), (x) => BigInt.asIntN(64, -x) === -x)).toEqual([-(2n ** 63n)]);
    expect(counterexample(javaValue('double'), (x) => !Object.is(x, -0))).toEqual([-0]);
  });

  test('shrink, and within their range', () => {
    expect(counterexample(javaValue('int', { min: 100, max: 9999 }), () => false)).toEqual([100]);
    expect(counterexample(javaValue('int[]'), (items) => items.length < 2)).toEqual([[0, 0]]);
  });

  test('spell values as an adapter does, and repeat with the seed', () => {
    const sample = () => fc.sample(javaValue('BigDecimal', { min: 0, max: 9, scale: 2 }), { seed: 3, numRuns: 30 });
    expect(sample().filter((text) => !/^\d\.\d\d$/.test(text))).toEqual([]);
    expect(sample()).toEqual(sample());
  });
});
