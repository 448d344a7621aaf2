// Each port here has one thin fault that uniform inputs would all but never meet.
import { expect, test } from '@jest/globals';
import { findOperation } from '../../../../engine/catalogue/index.js';
import { Math as Java, Random, SplittableRandom, TimeUnit } from '../../../../engine/index.js';
import { adapterDialect } from '../../../../oracles/functions/adapter-dialect.js';
import { engineDialect } from '../../../../oracles/functions/engine-dialect.js';
import { FunctionOracle } from '../../../../oracles/functions/function-oracle.js';
import { differingRows } from '../../../compare/differing-rows.js';
import { generateBatch } from '../../generate-batch.js';
import { caseSourceOf } from '../../values.js';

const MAX_LONG = 2n ** 63n - 1n;
const engine = new FunctionOracle(engineDialect(25), 'engine');

function isFound(id, ops, limit = 30_000) {
  const operation = findOperation(id);
  const port = new FunctionOracle(adapterDialect(ops), 'port');
  const order = { operation, source: caseSourceOf(operation), seed: 'faults', jdk: 25 };
  for (let number = 0, cases = 0; cases < limit; number++) {
    const batch = generateBatch(order, number);
    const [expected, actual] = [engine.answer(operation, batch), port.answer(operation, batch)];
    if (differingRows(expected, actual).some((row) => actual.outcome(row).kind !== 'unsupported')) return true;
    cases += batch.size;
  }
  return false;
}

const wrongWhere =
  (right, isThin) =>
  (...args) =>
    isThin(right(...args), ...args) ? 42 : right(...args);

test.each([
  ['Math.fma(float,float,float)', 'rounds to double first', (a, b, c) => Math.fround(a * b + c)],
  [
    'Math.fma(double,double,double)',
    'overflows with the product',
    (a, b, c) => (Math.abs(a * b) === Infinity && Number.isFinite(c) ? a * b : Java.fma(a, b, c)),
  ],
  ['Math.scalb(double,int)', 'rounds twice', (a, n) => (n < -1 ? Java.scalb(a, n + 1) / 2 : Java.scalb(a, n))],
  [
    'Math.multiplyExact(long,long)',
    'refuses 2^63 - 1 as a true product',
    (x, y) => (x * y === MAX_LONG && x > 1n && y > 1n ? 0n : Java.multiplyExact(x, y)),
  ],
  [
    'Math.powExact(long,int)',
    'refuses -2^63',
    (x, n) => (n > 1 && Java.powExact(x, n) < -MAX_LONG ? 0n : Java.powExact(x, n)),
  ],
  [
    'StrictMath.sin(double)',
    'has too little of π',
    wrongWhere(Java.sin, (sine, x) => x > 1e100 && Math.abs(sine) < 1e-16),
  ],
  ['StrictMath.cos(double)', 'misplaces a threshold', wrongWhere(Java.cos, (_, x) => x > 0.78125 && x < 0.7812504)],
  ['StrictMath.exp(double)', 'overflows a step early', wrongWhere(Java.exp, (_, x) => x === 709.782712893384)],
  [
    'StrictMath.pow(double,double)',
    'overflows early',
    wrongWhere(Java.pow, (power, x, y) => power > 1.797693134862e308 && power < Infinity && y > 2 && x < 100),
  ],
  [
    'TimeUnit.toNanos(long)',
    'saturates a step early',
    (unit, n) => (unit === 'DAYS' && n === 106751n ? MAX_LONG : TimeUnit[unit].toNanos(n)),
  ],
])('%s that %s is found', (id, _, faulty) => {
  expect(isFound(id, { [id]: faulty })).toBe(true);
});

/** The rejection loop of a bounded int, which takes `slack` candidates too many. */
const boundedInt = (slack) => (random, bound) => {
  if (bound <= 0 || (bound & (bound - 1)) === 0) return random.nextInt(bound);
  for (;;) {
    const candidate = random.nextInt() >>> 1;
    if (candidate < 2 ** 31 - (2 ** 31 % bound) + slack) return candidate % bound;
  }
};

test.each([
  ['Random', Random],
  ['SplittableRandom', SplittableRandom],
])('a rejection loop of %s that is off by one candidate is found, and a right one passes', (name, Generator) => {
  const id = `${name}.nextInt(int)`;
  const ops = (slack) => ({ [`new ${name}(long)`]: (seed) => new Generator(seed), [id]: boundedInt(slack) });
  expect([-1, 0, 1].map((slack) => isFound(id, ops(slack), 1000))).toEqual([true, false, true]);
});

test('a spare Gaussian that survives setSeed is found', () => {
  const ops = {
    'new Random(long)': (seed) => ({ random: new Random(seed), spare: [] }),
    'Random.setSeed(long)': ({ random }, seed) => random.setSeed(seed),
    'Random.nextGaussian()': ({ random, spare }) => {
      if (spare.length === 0) spare.push(random.nextGaussian(), random.nextGaussian());
      return spare.shift();
    },
  };
  expect(isFound('Random.nextGaussian()', ops)).toBe(true);
});
