// How one number differs from another.
import type { Operation } from '../../engine/catalogue/operation.js';
import {
  isFloating,
  isOddNaN,
  unboxed,
  type JavaType,
  type PlainDecimal,
  type Value,
} from '../../engine/catalogue/types.js';
import { widthOf } from '../../oracles/column.js';
import { ulpDistance } from '../compare/ulp-distance.js';
import { two } from '../generate/powers.js';
import type { Diagnosis } from './cause.js';

const FEW_ULPS = 16;
const MAX_SCALE_GAP = 5000;

const side = (difference: number | bigint): string => (difference > 0 ? 'high' : 'low');
const isTie = (x: Value): boolean => typeof x === 'number' && Math.abs(x % 1) === 0.5;

/** The argument of an operation that turns a float or double into a whole number. */
function convertedArgument({ kind, name, params }: Operation, args: readonly Value[]): number | undefined {
  const isConversion = isFloating(unboxed(params[0] ?? '')) && (kind === 'cast' || /^round$|Value$/.test(name));
  return isConversion ? (isOddNaN(args[0]) ? NaN : (args[0] as number)) : undefined;
}

function lostInDoubles(
  { name }: Operation,
  args: readonly Value[],
  type: JavaType,
  expected: bigint,
  actual: bigint,
): boolean {
  if (type === 'int') {
    const product = args.length === 2 && /^(\*|multiply)/.test(name) ? Number(args[0]) * Number(args[1]) : 0;
    return Math.abs(product) > two(53);
  }
  const rounded = Number(expected);
  return Number.isFinite(rounded) && BigInt(rounded) === actual;
}

export function wholeSymptom(
  operation: Operation,
  args: readonly Value[],
  type: JavaType,
  expected: bigint,
  actual: bigint,
): Diagnosis {
  const converted = convertedArgument(operation, args);
  if (Number.isNaN(converted)) return { cause: 'nan-input' };
  if (converted !== undefined && Math.abs(converted) >= two(type === 'long' ? 63 : 31)) return { cause: 'saturation' };
  if (lostInDoubles(operation, args, type, expected, actual)) return { cause: 'double-precision' };
  const width = widthOf(type) * 8;
  const difference = width > 0 ? BigInt.asIntN(width, actual - expected) : actual - expected;
  if (difference === 1n || difference === -1n) {
    return {
      cause: converted !== undefined && isTie(converted) ? 'off-by-one@tie' : 'off-by-one',
      traits: [side(difference)],
    };
  }
  if (actual === -expected) return { cause: 'opposite-sign' };
  return { cause: width === 64 && BigInt.asIntN(32, difference) === 0n ? 'high-half' : 'value' };
}

/** Whether the exact result lies halfway between the two answers, where the operation shows that simply. */
function fallsOnTie({ kind, name }: Operation, [a, b]: readonly Value[], expected: number, actual: number): boolean {
  const [low, high] = expected < actual ? [expected, actual] : [actual, expected];
  const half = (high - low) / 2;
  if (kind === 'cast' && typeof a === 'bigint') return 2n * a === BigInt(Math.round(low)) + BigInt(Math.round(high));
  if (typeof a !== 'number') return false;
  if (kind === 'cast') return a - low === half;
  if (typeof b !== 'number' || (name !== '+' && name !== '-')) return false;
  const [larger, smaller] = [a, name === '+' ? b : -b].sort((x, y) => Math.abs(y) - Math.abs(x));
  return larger - low + smaller === half;
}

export function floatingSymptom(
  operation: Operation,
  args: readonly Value[],
  type: 'float' | 'double',
  expected: number,
  actual: number,
): Diagnosis {
  if (Number.isNaN(actual)) return { cause: 'nan' };
  if (Number.isNaN(expected)) return { cause: 'not-nan' };
  if (expected === actual) return { cause: Object.is(actual, -0) ? 'negative-zero' : 'positive-zero' };
  if (expected === -actual) return { cause: 'opposite-sign' };
  if (Number.isFinite(expected) !== Number.isFinite(actual))
    return { cause: Number.isFinite(actual) ? 'finite' : 'infinite' };
  if (operation.name === 'rint' && isTie(args[0]))
    return { cause: 'off-by-one@tie', traits: [side(actual - expected)] };
  const distance = ulpDistance(type, expected, actual);
  if (Math.abs(distance) > FEW_ULPS) return { cause: actual === 0 ? 'zero' : 'value' };
  const tie = fallsOnTie(operation, args, expected, actual) ? 'tie' : 'no tie';
  return { cause: 'last-bits', traits: [side(distance), tie, Math.abs(distance) === 1 ? '1 ulp' : 'several ulps'] };
}

export function decimalSymptom(expected: PlainDecimal, actual: PlainDecimal): Diagnosis {
  const gap = actual.scale - expected.scale;
  if (expected.unscaled === 0n && actual.unscaled === 0n) return { cause: 'scale' };
  if (Math.abs(gap) > MAX_SCALE_GAP) return { cause: 'value' };
  const factor = 10n ** BigInt(Math.abs(gap));
  const [ours, theirs] =
    gap > 0 ? [expected.unscaled * factor, actual.unscaled] : [expected.unscaled, actual.unscaled * factor];
  if (ours === theirs) return { cause: 'scale' };
  if (ours - theirs <= factor && theirs - ours <= factor) return { cause: 'last-digit' };
  return { cause: ours === -theirs ? 'opposite-sign' : 'value' };
}
