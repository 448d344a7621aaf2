// Mistakes that round the other way: on ties, or for negative values.
import type { Operation } from '../../../engine/catalogue/operation.js';
import {
  isFloating,
  unboxed,
  type PlainContext,
  type PlainDecimal,
  type Recipe,
  type Value,
} from '../../../engine/catalogue/types.js';
import { parseDecimal } from '../../../values/types/decimal.js';
import type { Trial } from '../../compare/verdict.js';
import { doubleOf, isDecimal, type Difference } from './difference.js';
import { byAnswers, byChange, byPorts, isOfJdk, named, type Model, type Suspect } from './model.js';
import { asResult, isOfWholes } from './whole.js';

type Whole = number | bigint;

const TIE_MODES = ['HALF_UP', 'HALF_EVEN', 'HALF_DOWN'];
const MOST_PLACES = 8;
/** Fewer cases show a pattern by chance. */
const FOR_A_PATTERN = 10;
/** Ties are rare. To floor where Java truncates is wrong for most negative results. */
const MOST_TIES = 0.3;

const floorMod = (a: bigint, b: bigint): bigint => ((a % b) + b) % b;
const DIVISIONS: Readonly<Record<string, (a: bigint, b: bigint) => bigint>> = {
  '/ divide': (a, b) => (a - floorMod(a, b)) / b,
  '% remainder': floorMod,
  'floorDiv ceilDiv': (a, b) => a / b,
  'floorMod ceilMod': (a, b) => a % b,
  mod: (a, b) => a % (b > 0n ? b : 0n),
};

export const floorsByPorts = [
  byPorts('floor-or-truncate', (operation) => {
    const divide = isOfWholes(operation) && named(DIVISIONS, operation);
    return divide && [(a: Whole, b: Whole) => asResult(operation, divide(BigInt(a), BigInt(b)))];
  }),
  byChange(
    'floor-or-truncate',
    ({ kind, name, params: [from = ''], result }) =>
      isFloating(unboxed(from)) &&
      !isFloating(result) &&
      (kind === 'cast' || name.endsWith('Value')) && [([x]) => [Math.floor(doubleOf(x))]],
  ),
];

const awayFromZero = (x: number): number => Math.sign(x) * Math.round(Math.abs(x));
const toEven = (x: number): number => (Math.abs(x % 1) === 0.5 ? 2 * Math.round(x / 2) : Math.round(x));

function withMode({ params }: Operation, args: readonly Value[], change: (mode: string) => string): Value[] {
  return args.map((arg, place) => {
    const type = params[place];
    if (arg === null) return arg;
    if (type === 'RoundingMode') return change(arg as string);
    if (type === 'MathContext')
      return { ...(arg as PlainContext), roundingMode: change((arg as PlainContext).roundingMode) };
    if (!type.endsWith('Format')) return arg;
    const { calls } = arg as Recipe;
    const mode = calls.findLast(({ op }) => op.includes('.setRoundingMode('))?.args[0] ?? 'HALF_EVEN';
    return { calls: [...calls, { op: `${type}.setRoundingMode(RoundingMode)`, args: [change(mode as string)] }] };
  });
}

const MODE_CHANGES = TIE_MODES.flatMap((used) => [
  () => used,
  (mode: string) => (TIE_MODES.includes(mode) ? used : mode),
  ...TIE_MODES.filter((meant) => meant !== used).map((meant) => (mode: string) => (mode === meant ? used : mode)),
]);

export const tiesByPorts = [
  byChange('tie-rule', (operation) => {
    if (/^(rint|round)$/.test(operation.name) && isFloating(operation.params[0]))
      return [Math.round, awayFromZero, toEven, (x: number) => Math.floor(x + 0.5)].map((round) => ([x]) => [
        round(doubleOf(x)),
      ]);
    const hasMode = operation.params.some((type) => /^(RoundingMode|MathContext)$|Format$/.test(type));
    return hasMode && MODE_CHANGES.map((change) => (args) => withMode(operation, args, change));
  }),
];

/** A number's digits as it prints. Text may be a price, with symbols around it and between its digits. */
function digitsOf(value: Value | undefined): PlainDecimal | undefined {
  if (isDecimal(value)) return value;
  if (typeof value === 'number' || typeof value === 'bigint') return parseDecimal(String(value));
  const numerals =
    typeof value === 'string' ? value.replace(/(?<=\d),(?=\d{3})/g, '').match(/-?\d*\.?\d+(e[+-]?\d+)?/gi) : null;
  return numerals?.length === 1 ? parseDecimal(numerals[0]) : undefined;
}

interface Step {
  /** Java's value in units of the last place. The port's is one more, or one less. */
  readonly java: bigint;
  readonly port: bigint;
  readonly scale: number;
}

/** Of two texts with several numerals, the first words that differ. */
function differingWords(java?: Value, port?: Value): (Value | undefined)[] {
  if (typeof java !== 'string' || typeof port !== 'string') return [java, port];
  const [ours, theirs] = [java, port].map((text) => text.split(/\s+/));
  const at = ours.findIndex((word, place) => word !== theirs[place]);
  return ours.length === theirs.length ? [ours[at], theirs[at]] : [];
}

function stepOf({ java, port }: Difference): Step | undefined {
  const [ours, theirs] = differingWords(java, port).map(digitsOf);
  if (!ours || !theirs || Math.abs(ours.scale - theirs.scale) > MOST_PLACES) return undefined;
  const scale = Math.max(ours.scale, theirs.scale);
  const [a, b] = [ours, theirs].map((each) => each.unscaled * 10n ** BigInt(scale - each.scale));
  const isNoise = typeof java === 'number' && (scale > MOST_PLACES || Math.abs(Number(a)) > 1e13);
  return !isNoise && (a - b === 1n || b - a === 1n) ? { java: a, port: b, scale } : undefined;
}

const isNegative = ({ java, port }: Step): boolean => java + port < 0n;
const isOutward = (step: Step): boolean => step.port > step.java !== isNegative(step);

function isHalfway({ java, port, scale }: Step, input: Value): boolean {
  const digits = digitsOf(input);
  const size = (x: bigint): bigint => (x < 0n ? -x : x);
  if (!digits || Math.abs(digits.scale - scale) > 400 || scale + 1 > digits.scale) return false;
  return size(digits.unscaled) === size(java + port) * 5n * 10n ** BigInt(digits.scale - scale - 1);
}

/** The share of the negative results that are wrong. */
function wrongAmongNegatives(all: readonly Trial[]): number {
  const pairs = all.flatMap(({ expected, actual }) =>
    expected.kind === 'value' && actual.kind === 'value' ? [[expected.value, actual.value].map(doubleOf)] : [],
  );
  const negatives = pairs.filter(([java, port]) => java + port < 0);
  return negatives.filter(([java, port]) => java !== port).length / (negatives.length || 1);
}

function stepping(holds: (step: Step) => boolean, isRefuted?: (all: readonly Trial[]) => boolean): Suspect {
  return {
    isWeak: true,
    explains(difference) {
      const step = stepOf(difference);
      return step !== undefined && holds(step);
    },
    isRefuted: (explained, all) =>
      explained.length < FOR_A_PATTERN ||
      new Set(explained.map((each) => stepOf(each)?.java)).size < 3 ||
      (isRefuted?.(all) ?? false),
  };
}

const isCommon = (all: readonly Trial[]): boolean => wrongAmongNegatives(all) > MOST_TIES;
const onNegatives = (isRefuted: (all: readonly Trial[]) => boolean): Suspect[] =>
  [true, false].map((outward) => stepping((step) => isNegative(step) && isOutward(step) === outward, isRefuted));

/** An argument lies halfway between the two answers. */
export const tieInArgument = byAnswers('tie-rule', {
  explains(difference) {
    const step = stepOf(difference);
    return (
      step !== undefined && difference.inputs.some(({ value }) => typeof value !== 'string' && isHalfway(step, value))
    );
  },
});

/** Where the tie is a value in the middle of a method, the answers one unit apart must keep to a rule. */
const tiePatterns: Suspect[] = [
  // One side goes to the even digit, and the other always outward, inward or up.
  ...(['java', 'port'] as const).flatMap((side) =>
    [isOutward, (step: Step) => !isOutward(step), (step: Step) => step.port > step.java === (side === 'java')].map(
      (goes) => stepping((step) => step[side] % 2n === 0n && goes(step)),
    ),
  ),
  ...onNegatives(isCommon),
];

/** The JDK's operations that round ties have models of their own, so in the others a step down is never one. */
export const roundingPatterns: Model[] = [
  { mistake: 'tie-rule', suspects: (operation) => (isOfJdk(operation) ? [] : tiePatterns) },
  {
    mistake: 'floor-or-truncate',
    suspects: (operation) => onNegatives((all) => !isOfJdk(operation) && !isCommon(all)),
  },
];

export const notTruncated = byAnswers('floor-or-truncate', {
  explains: ({ type, java, port }) =>
    (type === 'int' || type === 'long') &&
    typeof port === 'number' &&
    port % 1 !== 0 &&
    Math.trunc(port) === Number(java),
});
