import { expect, test } from '@jest/globals';
import { operations } from '../engine/catalogue/index.js';
import { Dice } from '../harness/generate/random/random-source.js';
import { drawArguments } from '../harness/generate/values.js';
import { loadValue, loadValues, storeValue, storeValues } from './stored-value.js';

test('arguments of every signature come back from JSON unchanged', () => {
  const dice = new Dice('stored', 17);
  for (const operation of new Map(operations.map((each) => [each.params.join(), each])).values()) {
    const args = drawArguments(operation, dice);
    expect(loadValues(operation.params, JSON.parse(JSON.stringify(storeValues(operation.params, args))))).toEqual(args);
  }
});

test.each([
  ['double', -0, '0x8000000000000000'],
  ['double', { nanBits: 0xfff8000000000000n }, '0xfff8000000000000'],
  ['float', NaN, '0x7fc00000'],
  ['Long', -(2n ** 63n), '-9223372036854775808'],
  ['BigDecimal', { unscaled: 150n, scale: 2 }, { unscaled: '150', scale: 2 }],
])('a %s is stored exactly', (type, value, stored) => {
  expect(storeValue(type, value)).toEqual(stored);
  expect(loadValue(type, stored)).toEqual(value);
});

test.each([
  ['int', 2 ** 31],
  ['int', null],
  ['char', -1],
  ['long', 5],
  ['double', 0.5],
  ['float', '0x3ff0000000000000'],
  ['RoundingMode', 'NEAREST'],
  ['Random', { calls: [] }],
])('a stored %s cannot be %j', (type, stored) => {
  expect(() => loadValue(type, stored)).toThrow(`is not a stored value of type ${type}`);
});
