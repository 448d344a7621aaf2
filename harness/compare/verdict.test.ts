import { expect, test } from '@jest/globals';
import { findOperation } from '../../engine/catalogue/index.js';
import { Answers } from '../../oracles/answers.js';
import { differingRows } from './differing-rows.js';
import { ulpDistance } from './ulp-distance.js';
import { verdictOf } from './verdict.js';

const value = (x) => ({ kind: 'value', value: x });
const throws = (name) => ({ kind: 'throws', name });

test.each([
  ['double+double', value(0), value(-0), 'mismatches'],
  ['double+double', value(NaN), value(NaN), 'same'],
  ['int/int', throws('ArithmeticException'), throws('ArithmeticException'), 'same'],
  ['int/int', throws('ArithmeticException'), throws('RangeError'), 'same'],
  ['int/int', throws('ArithmeticException'), throws('IllegalArgumentException'), 'mismatches'],
  ['int/int', throws('ArithmeticException'), value(0), 'mismatches'],
  ['int/int', throws('ArithmeticException'), { kind: 'crash', name: 'exit status 1' }, 'mismatches'],
  ['int/int', value(1), { kind: 'unsupported', name: 'no' }, 'unsupported'],
  ['int/int', { kind: 'hang', name: '3 s' }, value(1), 'referenceFailures'],
  ['BigDecimal.plus()', value({ unscaled: 10n, scale: 1 }), value({ unscaled: 1n, scale: 0 }), 'mismatches'],
])('%s: %o against %o is among the %s', (id, expected, actual, verdict) => {
  expect(verdictOf(findOperation(id), { args: [1, 1], expected, actual })).toBe(verdict);
});

test.each([
  ['boolean', true],
  ['byte', -128],
  ['char', 0x8000],
  ['int', 1],
  ['long', 1n << 40n],
  ['float', -0],
  ['double', -0],
  ['double', 5e-324],
  ['String', ''],
])('a single differing %s is found in any row', (type, other) => {
  for (let row = 0; row < 11; row++) {
    const actual = new Answers(type, 11);
    actual.set(row, value(other));
    expect(differingRows(new Answers(type, 11), actual)).toEqual([row]);
  }
});

test('NaNs of any bits agree, and an exception never agrees with a zero', () => {
  const [expected, actual] = [new Answers('double', 3), new Answers('double', 3)];
  expected.set(0, value(NaN));
  actual.set(0, value({ nanBits: 0xfff8000000000001n }));
  expected.set(2, throws('ArithmeticException'));
  expect(differingRows(expected, actual)).toEqual([2]);
});

test('ulps are counted across zero and up to infinity', () => {
  expect(ulpDistance('double', -5e-324, 1e-323)).toBe(3);
  expect(ulpDistance('double', Infinity, Number.MAX_VALUE)).toBe(-1);
  expect(ulpDistance('float', 1, 2)).toBe(2 ** 23);
});
