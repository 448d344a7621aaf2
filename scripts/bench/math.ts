// StrictMath against the host's Math, NearestMath against StrictMath, long against the `long` package, and Random
// against `java-random`.
import { createRequire } from 'node:module';
import Long from 'long';
import seedrandom from 'seedrandom';
import { Long as JavaLong, long, NearestMath, Random, StrictMath } from '../../engine/index.js';
import { type Draw, EVERYDAY, FUNCTION_NAMES, type FunctionName } from '../nearest-math/everyday.js';
import { atLeast, atMost, race, show, type Figure } from './measure.js';

const COUNT = 20_000;
const random = seedrandom.alea('math');
let passCount = 0;

function doubles(low: number, high: number): Float64Array {
  return Float64Array.from({ length: COUNT }, () => low + random.double() * (high - low));
}

/** A pass of its own for one expression of `i`, so that no two contenders share a call site. */
function pass(expression: string, scope: Record<string, unknown>): () => unknown {
  // V8 would share what it learns between two functions of the same text.
  const source = `/* ${passCount++} */ return () => { let sum = 0; for (let i = 0; i < ${COUNT}; i++) sum += ${expression}; return sum; }`;
  return new Function(...Object.keys(scope), source)(...Object.values(scope)) as () => unknown;
}

function timeRatio(ours: string, theirs: string, scope: Record<string, unknown>): number {
  const [ourTime, theirTime] = race(pass(ours, scope), pass(theirs, scope));
  return ourTime / theirTime;
}

export function strictMath(): Figure[] {
  const { sin, exp, log, pow } = StrictMath;
  const wide = doubles(-300, 300).map((exponent) => 10 ** exponent);
  const rows: [string, string, Float64Array, Float64Array?][] = [
    ['sin(x[i])', 'in [-10, 10]', doubles(-10, 10)],
    ['sin(x[i])', 'from 1e-300 to 1e300', wide],
    ['exp(x[i])', 'in [-20, 20]', doubles(-20, 20)],
    ['log(x[i])', 'in [0, 1000]', doubles(0, 1000)],
    ['pow(x[i], y[i])', 'in [0, 20] to powers in [-20, 20]', doubles(0, 20), doubles(-20, 20)],
  ];
  return rows.map(([call, range, x, y]) => {
    const ratio = timeRatio(call, `Math.${call}`, { sin, exp, log, pow, x, y });
    return atMost(`StrictMath.${call.slice(0, 3)} ${range}, time over Math's`, ratio, 2, '×');
  });
}

export function nearestMath(): Figure[] {
  const wide: Draw = (next) => [10 ** (600 * next() - 300), 0];
  const small: Draw = (next) => [0.05 * next(), 0];
  const rows: [FunctionName, string, Draw][] = [
    ...FUNCTION_NAMES.map((name): [FunctionName, string, Draw] => [name, 'on everyday arguments', EVERYDAY[name]]),
    ['sin', 'from 1e-300 to 1e300', wide],
    ['log', 'from 1e-300 to 1e300', wide],
    ['expm1', 'in [0, 0.05]', small],
    ['log1p', 'in [0, 0.05]', small],
    ['pow', 'of 1.001 to 1.003, up to 1e260', (next) => [1.001 + 0.002 * next(), 200_000 * next()]],
  ];
  return rows.map(([name, range, draw]) => {
    const drawn = Array.from({ length: COUNT }, () => draw(random.double));
    const [x, y] = [0, 1].map((side) => Float64Array.from(drawn, (args) => args[side]));
    const scope = { nearest: NearestMath[name], strict: StrictMath[name], x, y };
    const ratio = timeRatio('nearest(x[i], y[i])', 'strict(x[i], y[i])', scope);
    return atMost(`NearestMath.${name} ${range}, time over StrictMath's`, ratio, 5, '×');
  });
}

/**
 * @param atFloor Where even bare bigint arithmetic barely beats the package, or loses. These are held to that floor, with
 * room for checking their operands.
 */
function longRows(signs: string, atFloor: string[], draw: () => bigint): Figure[] {
  const [a, b] = [0, 1].map(() => Array.from({ length: COUNT }, draw));
  const [theirA, theirB] = [a, b].map((values) => values.map((value) => Long.fromString(String(value))));
  // Results are kept, so that neither side is spared making them.
  const scope = { ...long, JavaLong, a, b, theirA, theirB, kept: Array<unknown>(16).fill(null) };
  const keeping = (call: string): string => `(kept[i & 15] = ${call}, 1)`;
  const overPackage = (name: string): string => `long ${name}, ${signs}, speed over the long package`;
  const arithmetic = Object.entries({ add: '+', multiply: '*', divide: '/' }).flatMap(([name, operator]) => {
    const calls = [`${name}(a[i], b[i])`, `BigInt.asIntN(64, a[i] ${operator} b[i])`, `theirA[i].${name}(theirB[i])`];
    const [ours, bare, theirs] = race(...calls.map((call) => pass(keeping(call), scope)));
    if (!atFloor.includes(name)) return [atLeast(overPackage(name), theirs / ours, 1, '×')];
    return [
      atMost(`long ${name}, ${signs}, time over a bare BigInt.asIntN's`, ours / bare, 1.5, '×'),
      { name: overPackage(name), measured: `${show(theirs / ours, '×')} (bare: ${show(theirs / bare, '×')})` },
    ];
  });
  return [
    ...arithmetic,
    atLeast(
      overPackage('toString'),
      1 / timeRatio(keeping('JavaLong.toString(a[i])'), keeping('theirA[i].toString()'), scope),
      1,
      '×',
    ),
  ];
}

/** Values of 32 to 63 bits. V8 branches on a bigint's sign, so signs that cannot be predicted cost it time. */
export function longs(): Figure[] {
  const positive = (): bigint =>
    ((BigInt(random.int32() >>> 1) << 32n) + BigInt(random.int32() >>> 0)) >> BigInt(random.int32() & 31);
  return [
    ...longRows('positive', ['add'], positive),
    ...longRows('random signs', ['add', 'divide'], () => (random() < 0.5 ? -positive() : positive())),
  ];
}

export function randoms(): Figure[] {
  const JavaRandom = createRequire(import.meta.url)('java-random') as new (seed: number) => unknown;
  const scope = { ours: new Random(42n), theirs: new JavaRandom(42) };
  return ['nextInt()', 'nextInt(1000)', 'nextDouble()'].map((call) =>
    atLeast(`Random.${call}, speed over java-random`, 1 / timeRatio(`ours.${call}`, `theirs.${call}`, scope), 1, '×'),
  );
}
