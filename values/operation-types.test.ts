import { expect, test } from '@jest/globals';
import { operations } from '../engine/catalogue/index.js';
import { CaseRandom } from '../harness/generate/values.js';
import { loadArguments, storeArguments } from './operation-types.js';
import { catalogueType } from './type-scope.js';

test('arguments of every signature come back from JSON unchanged', () => {
  const random = new CaseRandom('stored', 17);
  for (const operation of new Map(operations.map((each) => [each.params.join(), each])).values()) {
    const args = operation.params.map((type) => random.value(type));
    expect(loadArguments(operation, JSON.parse(JSON.stringify(storeArguments(operation, args))))).toEqual(args);
  }
});

test.each([
  ['double', -0, '0x8000000000000000'],
  ['double', { nanBits: 0xfff8000000000000n }, '0xfff8000000000000'],
  ['float', NaN, '0x7fc00000'],
  ['Long', -(2n ** 63n), '-9223372036854775808'],
  ['BigDecimal', { unscaled: 150n, scale: 2 }, { unscaled: '150', scale: 2 }],
])('a %s is stored exactly', (type, value, stored) => {
  expect(catalogueType(type).store(value)).toEqual(stored);
  expect(catalogueType(type).load(stored)).toEqual(value);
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
  expect(() => catalogueType(type).load(stored)).toThrow(`is not a stored value of type ${type}`);
});
