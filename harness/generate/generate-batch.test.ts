import { describe, expect, test } from '@jest/globals';
import { findOperation, operations } from '../../engine/catalogue/index.js';
import { isPrimitive } from '../../engine/catalogue/types.js';
import { readCase } from '../../oracles/batch.js';
import { bytesOf } from '../../oracles/column.js';
import { generateBatch, generateCases } from './generate-batch.js';
import { caseSourceOf } from './values.js';

function order(id, seed) {
  const operation = findOperation(id);
  return { operation, source: caseSourceOf(operation), seed, jdk: 17 };
}

function casesOf(id, seed, count) {
  const { operation } = order(id, seed);
  return [...generateCases(order(id, seed), count)].flatMap((batch) =>
    Array.from({ length: batch.size }, (_, row) => readCase(operation, batch, row)),
  );
}

const both = (x) => [x, -x];
const REQUIRED = {
  int: [0, 1, -1, 2 ** 31 - 1, -(2 ** 31), ...[2 ** 24 - 1, 2 ** 24, 2 ** 24 + 1].flatMap(both)],
  long: [
    0n,
    2n ** 63n - 1n,
    -(2n ** 63n),
    ...[24n, 31n, 53n].flatMap((bit) => [-1n, 0n, 1n].flatMap((step) => both(2n ** bit + step))),
  ],
  float: [
    NaN,
    ...[0, Infinity, 2 ** -149, 2 ** -126 - 2 ** -149, 2 ** 128 - 2 ** 104, 2 ** 24, 2 ** 31, 2 ** 53, 2 ** 63].flatMap(
      both,
    ),
  ],
  double: [
    NaN,
    ...[
      0,
      Infinity,
      5e-324,
      2 ** -1022 - 5e-324,
      Number.MAX_VALUE,
      2 ** 24,
      2 ** 31,
      2 ** 53,
      2 ** 53 - 1,
      2 ** 63,
    ].flatMap(both),
  ],
  short: [0, 32767, -32768],
  char: [0, 65535],
  byte: [0, 127, -128],
  boolean: [0, 1],
};

test('no operation is declared twice', () => {
  expect(new Set(operations.map(({ id }) => id)).size).toBe(operations.length);
});

describe('generated cases', () => {
  test("reach each class of input, for each operand, in an operator's first batch", () => {
    const missed = operations
      .filter(({ owner }) => owner === 'operators')
      .flatMap(({ id, params }) => {
        const { columns } = generateBatch(order(id, 'any'), 0);
        return params.flatMap((type, place) =>
          REQUIRED[type]
            .filter((value) => !columns[place].some((cell) => Object.is(cell, value)))
            .map((value) => `${id} ${place} ${value}`),
        );
      });
    expect(missed).toEqual([]);
  });

  test('reach them for the exact methods of Math too, within 8,192 cases', () => {
    const exact = operations.filter(
      ({ owner, params, tolerance }) => owner === 'Math' && params.every(isPrimitive) && !tolerance,
    );
    expect(exact.length).toBeGreaterThan(60);
    const missed = exact.flatMap(({ id, params }) => {
      const batches = [...generateCases(order(id, 'any'), 8192)];
      const has = (place, value) =>
        batches.some(({ columns }) => columns[place].some((cell) => Object.is(cell, value)));
      return params.flatMap((type, place) =>
        REQUIRED[type].filter((value) => !has(place, value)).map((value) => `${id} ${place} ${value}`),
      );
    });
    expect(missed).toEqual([]);
  });

  test('cross the first edges with each other', () => {
    const seen = new Set(casesOf('long/long', 'any', 1024).map(String));
    for (const a of REQUIRED.long.slice(0, 3)) for (const b of [0n, 1n, -1n]) expect(seen).toContain(`${a},${b}`);
  });

  test.each([
    'float*float',
    'long%long',
    'Math.fma(double,double,double)',
    'BigDecimal.add(BigDecimal)',
    'DecimalFormat.format(double)',
    'String.format(String,Object...)',
  ])('of %s depend on the seed and the batch, and on nothing before them', (id) => {
    const contents = (seed, number) =>
      generateBatch(order(id, seed), number).columns.map((column) =>
        Array.isArray(column) ? column : Buffer.from(bytesOf(column)).toString('hex'),
      );
    const first = contents('a', 1);
    expect(contents('b', 1)).not.toEqual(first);
    expect(contents('a', 0)).not.toEqual(first);
    expect(contents('a', 1)).toEqual(first);
  });

  test('are as many as asked for, and a longer run starts with a shorter one', () => {
    const short = casesOf('int+int', 's', 777);
    expect(short).toHaveLength(777);
    expect(casesOf('int+int', 's', 1500).slice(0, 777)).toEqual(short);
  });

  test('hold products that miss a tie by a few units in the last of 48 bits', () => {
    const isNearTie = ([a, b]) => {
      if (typeof a !== 'number' || typeof b !== 'number' || !(Math.abs(a * b) > 1e-30 && Math.abs(a * b) < 1e30))
        return false;
      const ulp = 2 ** (Math.floor(Math.log2(Math.abs(a * b))) - 23);
      const miss = Math.abs(Math.abs(a * b - Math.fround(a * b)) / ulp - 0.5);
      return miss > 0 && miss < 2 ** -18;
    };
    expect(casesOf('float*float', 's', 20_000).filter(isNearTie).length).toBeGreaterThan(50);
  });
});
