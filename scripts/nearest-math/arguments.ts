// The arguments that the arbiter is asked about: random ones, edges, and those whose result is nearly or exactly a tie.
import { doubleBits, doubleFromBits, fromWords } from '../../engine/core/bits.js';
import { ulp } from '../../engine/math/exact/double.js';
import { estimate } from '../../engine/math/nearest/estimate.js';
import * as functions from '../../engine/math/nearest/functions.js';
import { type Arguments, between, type Draw, EVERYDAY, type FunctionName, type Random } from './everyday.js';

const whole = (low: number, high: number, random: Random): number => Math.floor(between(low, high + 1, random));
const pick = <T>(items: readonly T[], random: Random): T => items[whole(0, items.length - 1, random)];
const signed = (x: number, random: Random): number => (random() < 0.5 ? -x : x);
const nudged = (x: number, random: Random): number => x + ulp(x) * Math.round(between(-3, 3, random));
const anyBits = (random: Random): number => fromWords(random() * 2 ** 32, random() * 2 ** 32);
const ofSize = (low: number, high: number, random: Random): number => signed(2 ** between(low, high, random), random);
const oddOf = (bits: number, random: Random): number => 2 * Math.floor(2 ** (bits - 1 - random())) + 1;

const SPECIAL = [0, Infinity, NaN, 1, 2, 3, 0.5, 1.5, 10, Number.MIN_VALUE, 2 ** -1022, Number.MAX_VALUE, 2 ** 53];
/** Where a result leaves its range or becomes a constant, or a method changes; and the double nearest a multiple of π/2. */
const LANDMARKS = [
  ...[709.782712893384, 710.4758600739439, 708.3964185322641, 745.1332191019411, 37.42994775023705, 19.061547465398498],
  ...[20, 40, 80, 1647100, Math.SQRT2, Math.SQRT1_2, 6381956970095103 * 2 ** 797],
];

const SPECIAL_PAIRS = SPECIAL.flatMap((x) => [x, -x]).flatMap((x, _, all) => all.map((y): Arguments => [x, y]));

const EDGES: ((random: Random) => number)[] = [
  (random) => pick(SPECIAL, random),
  (random) => pick(LANDMARKS, random),
  (random) => 2 ** whole(-70, 70, random),
  (random) => 2 ** whole(-1074, 1023, random),
  (random) => Number(`1e${whole(-30, 30, random)}`),
  (random) => oddOf(whole(1, 12, random), random) * 2 ** whole(-64, 0, random),
  (random) => 1 + ofSize(-53, -1, random),
  (random) => between(700, 746, random),
  (random) => Math.ceil(2 ** between(0, 40, random)) * (Math.PI / 4),
  (random) => whole(1, 100_000, random) ** 3,
  // The seams of the tables, where their series are least accurate.
  (random) => (Math.floor(2 ** between(0, 10, random)) - 0.5 + ofSize(-30, -3, random)) / 256,
  (random) => 1 + signed(whole(0, 3, random) + 0.5 + ofSize(-30, -3, random), random) / 256,
  (random) => ((whole(0, 3, random) + 0.5 + ofSize(-30, -3, random)) * Math.LN2) / 256,
];

const edge = (random: Random): number => signed(nudged(pick(EDGES, random)(random), random), random);

/** An exponent that brings the power of `x` near `2^target`. */
const aimed = (x: number, target: number): Arguments => [Math.abs(x), target / Math.log2(Math.abs(x))];

/** A power of 50 to 56 bits, so often a tie, by a whole or a fractional exponent. Some are subnormal. */
function exactPower(random: Random): Arguments {
  const roots = 2 ** whole(0, 3, random);
  const exponent = whole(2, 35, random);
  const twos = random() < 0.5 ? whole(-9, 9, random) : Math.round(-1075 / exponent);
  const base = Number(BigInt(oddOf(between(50, 56, random) / exponent, random)) ** BigInt(roots));
  return [signed(base * 2 ** (twos * roots), random), exponent / roots];
}

/** The short sides of a right triangle whose long side is a whole number of about 54 bits. */
function rightTriangle(random: Random): Arguments {
  const [m, n] = [0, 1].map(() => BigInt(whole(2 ** 25, 2 ** 26.5, random)));
  const scale = 2 ** whole(-1074, 970, random);
  return [Number(m * m - n * n) * scale, Number(2n * m * n) * scale];
}

function similarSizes(random: Random): Arguments {
  const x = random() < 0.5 ? anyBits(random) : ofSize(-1074, -1015, random);
  return [x, x * ofSize(-64, 64, random)];
}

const OF_PAIRS: Partial<Record<FunctionName, Draw[]>> = {
  pow: [
    exactPower,
    (random) => [signed(between(0, 100, random), random), whole(-150, 150, random)],
    (random) => aimed(anyBits(random), between(-1080, 1030, random)),
    (random) => aimed(edge(random), ofSize(-60, 10.1, random)),
    (random) => aimed(ofSize(-20, 20, random), pick([-1075, -1074, -1022, 1024], random)),
    (random) => aimed(2 ** whole(-1074, 1023, random), pick([-1075, -1074, 1024], random)),
  ],
  hypot: [rightTriangle, similarSizes, (random) => [1 + random(), ofSize(-28, -25, random)]],
  atan2: [
    similarSizes,
    (random) => [edge(random) * 3, signed(3, random)],
    // Quotients that are ties among the subnormals.
    (random) => [nudged(oddOf(whole(1, 53, random), random) * 3 * 2 ** -975, random), 3 * 2 ** 100],
  ],
};

/** Of many draws, the one whose estimate is nearest to a tie. */
function sieved(name: FunctionName, draw: Draw, random: Random): Arguments {
  let best = draw(random);
  for (let tries = 0, least = Infinity; tries < 1000; tries++) {
    const args = draw(random);
    functions[name](...args);
    const sum = estimate.head + estimate.tail;
    const distance = 0.5 - Math.abs(estimate.head - sum + estimate.tail) / ulp(sum);
    if (distance < least) [least, best] = [distance, args];
  }
  return best;
}

/** Neighbouring arguments between which the result steps. Where the function is flat, both are very near a tie. */
function aroundStep(name: FunctionName, [x, y]: Arguments, random: Random): Arguments[] {
  const at = (bits: bigint): number => functions[name](doubleFromBits(bits), y);
  const start = functions[name](x, y);
  let low = doubleBits(x);
  let high = low + (1n << BigInt(whole(1, 52, random)));
  while (high - low > 1n) {
    const middle = (low + high) >> 1n;
    if (at(middle) === start) low = middle;
    else high = middle;
  }
  return [low, high].map((bits) => [doubleFromBits(bits), y]);
}

/** Endless arguments for a function. Every pair of special values comes first. */
export function* argumentsFor(name: FunctionName, random: Random): Generator<Arguments, never> {
  const families: Draw[] = [
    EVERYDAY[name],
    EVERYDAY[name],
    () => [anyBits(random), anyBits(random)],
    () => [ofSize(-60, 0, random), ofSize(-60, 10, random)],
    () => [ofSize(-12, 64, random), ofSize(-12, 4, random)],
    () => [edge(random), edge(random)],
    () => [edge(random), edge(random)],
    ...(OF_PAIRS[name] ?? []),
  ];
  yield* SPECIAL_PAIRS;
  for (;;) {
    for (let round = 0; round < 100; round++) for (const draw of families) yield draw(random);
    yield sieved(name, EVERYDAY[name], random);
    for (const draw of families) yield* aroundStep(name, draw(random), random);
  }
}
