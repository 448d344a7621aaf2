// BigDecimal against bigdecimal.js, the fastest package that imitates it.
import { Big, MathContext as TheirContext, RoundingMode as TheirMode } from 'bigdecimal.js';
import seedrandom from 'seedrandom';
import { BigDecimal, MathContext, RoundingMode } from '../../engine/jdk25.js';
import { atLeast, race, show, type Figure } from './measure.js';

const COUNT = 2000;

/** Our call, and theirs where it is spelt differently. */
const OPERATIONS = {
  parse: ['new BigDecimal(texts[i])', 'Big(texts[i])'],
  add: ['a[i].add(b[i])'],
  multiply: ['a[i].multiply(b[i])'],
  divide: ['a[i].divide(b[i], context)', 'a[i].divideWithMathContext(b[i], context)'],
  setScale: ['unrounded[i].setScale(2, mode)'],
  compareTo: ['a[i].compareTo(b[i])'],
  // Both libraries remember a value's text, so each call is made on a new value.
  toString: ['a[i].negate().toString()'],
};

interface Arithmetic<Value> {
  multiply(other: Value): Value;
}

function numerals(draw: (digits: (count: number) => string, random: seedrandom.PRNG) => string): string[] {
  const random = seedrandom.alea('decimals');
  const digits = (count: number): string => Array.from({ length: count }, () => Math.floor(random() * 10)).join('');
  const texts = Array.from({ length: COUNT }, () => `${1 + Math.floor(random() * 9)}${draw(digits, random)}`);
  // Text that comes from outside is flat, not a tree of joined pieces.
  return JSON.parse(JSON.stringify(texts)) as string[];
}

function operandsOf<Value extends Arithmetic<Value>>(texts: string[], read: (text: string) => Value): object {
  const a = texts.map(read);
  return { texts, a, b: a.toReversed(), unrounded: a.map((value) => read(`${value.multiply(read('1.0825'))}`)) };
}

/** Compiles a loop of its own, so that no call site is shared between operations or libraries. */
function loop(expression: string, scope: object): () => unknown[] {
  const body = `const results = new Array(${COUNT});
    return () => { for (let i = 0; i < ${COUNT}; i++) results[i] = ${expression}; return results; };`;
  return new Function(...Object.keys(scope), body)(...Object.values(scope)) as () => unknown[];
}

function speedUps(kind: string, texts: string[]): [string, number][] {
  const ours = {
    BigDecimal,
    context: MathContext.DECIMAL128,
    mode: RoundingMode.HALF_EVEN,
    ...operandsOf(texts, (text) => new BigDecimal(text)),
  };
  const theirs = {
    Big,
    context: TheirContext.DECIMAL128,
    mode: TheirMode.HALF_EVEN,
    ...operandsOf(texts, (text) => Big(text)),
  };
  return Object.entries(OPERATIONS).map(([name, [ourCall, theirCall = ourCall]]) => {
    const loops = [loop(ourCall, ours), loop(theirCall, theirs)];
    if (loops[0]().join() !== loops[1]().join()) throw new Error(`The two libraries disagree on ${name} of ${kind}`);
    const [ourTime, theirTime] = race(...loops);
    return [`BigDecimal ${name}, ${kind} (${show((ourTime * 1e6) / COUNT, ' ns')})`, theirTime / ourTime];
  });
}

/** How the time to read and print grows from 250,000 digits to a million. Quadratic is 16. */
function growth(): Figure {
  const times = [250_000, 1_000_000].map((length) => {
    const text = `0.${'1234567891'.repeat(length / 10)}`;
    const start = performance.now();
    new BigDecimal(text).toString();
    return performance.now() - start;
  });
  const measured = `${show(times[1], ' ms')}, ${show(times[1] / times[0], '×')} the time of a quarter as many`;
  return { name: 'BigDecimal, a million digits read and printed', measured };
}

export function bigDecimal(): Figure[] {
  const prices = numerals((digits, random) => `${digits(Math.floor(random() * 5))}.${digits(2)}`);
  const long = numerals((digits, random) => {
    const places = 10 + Math.floor(random() * 11);
    return `${digits(39 - places)}.${digits(places)}`;
  });
  const ratios = [...speedUps('prices', prices), ...speedUps('40 digits', long)];
  const mean = Math.exp(ratios.reduce((sum, [, ratio]) => sum + Math.log(ratio), 0) / ratios.length);
  return [
    ...ratios.map(([name, ratio]) => atLeast(`${name}, speed over bigdecimal.js`, ratio, 1, '×')),
    atLeast('BigDecimal, speed over bigdecimal.js, geometric mean', mean, 2, '×'),
    growth(),
  ];
}
