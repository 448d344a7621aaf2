// How one number differs from another.
import { findOperation } from '../../engine/catalogue/index.js';
import type { Operation } from '../../engine/catalogue/operation.js';
import {
  isFloating,
  isOddNaN,
  isPrimitive,
  unboxed,
  type TypeName,
  type PlainDecimal,
  type Value,
} from '../../engine/catalogue/types.js';
import { NEWEST_JDK } from '../../engine/core/jdk.js';
import { widthOf } from '../../oracles/column.js';
import type { AnyFunction } from '../../oracles/functions/dialect.js';
import { ulpDistance } from '../compare/ulp-distance.js';
import { two } from '../../values/model/powers.js';
import type { Diagnosis } from './diagnosis.js';

const FEW_ULPS = 16;
/** A poor approximation's errors have a long tail, and all of it is one fault. */
const APPROXIMATION_ULPS = 1 << 20;
const MAX_SCALE_GAP = 5000;

const side = (difference: number | bigint): string => (difference > 0 ? 'high' : 'low');
const isTie = (x: Value): boolean => typeof x === 'number' && Math.abs(x % 1) === 0.5;

function isApproximated({ id }: Operation): boolean {
  return findOperation(id.replace(/^StrictMath/, 'Math'))?.tolerance?.ulps !== undefined;
}

/** The argument of an operation that turns a float or double into a whole number. */
function convertedArgument({ kind, name, params }: Operation, args: readonly Value[]): number | undefined {
  const isConversion = isFloating(unboxed(params[0] ?? '')) && (kind === 'cast' || /^round$|Value$/.test(name));
  return isConversion ? (isOddNaN(args[0]) ? NaN : (args[0] as number)) : undefined;
}

/** Whether the answer is the right one for arguments that have been through a double, as `Number(a)` puts them. */
function fitsRoundedArguments(operation: Operation, args: readonly Value[], actual: number | bigint): boolean {
  const { id, params, kind } = operation;
  if (kind === 'instance' || !params.every(isPrimitive) || findOperation(id) !== operation) return false;
  const rounded = args.map((arg) => (typeof arg === 'bigint' ? BigInt.asIntN(64, BigInt(Number(arg))) : arg));
  if (rounded.every((arg, place) => Object.is(arg, args[place]))) return false;
  try {
    // The last longs round to 2^63, which wraps, so a float's sign is left aside.
    const result = (operation.engine(NEWEST_JDK) as AnyFunction)(...rounded);
    return typeof actual === 'number'
      ? Math.abs(result as number) === Math.abs(actual)
      : BigInt(result as number) === actual;
  } catch {
    return false;
  }
}

function lostInDoubles(
  operation: Operation,
  args: readonly Value[],
  type: TypeName,
  expected: bigint,
  actual: bigint,
): boolean {
  const [a, b] = args;
  if (type === 'int' && typeof a === 'number' && typeof b === 'number' && /^(\*|multiply)/.test(operation.name)) {
    return Math.abs(a * b) > two(53) && Number(actual) === ((a * b) | 0);
  }
  const rounded = Number(expected);
  return (Number.isFinite(rounded) && BigInt(rounded) === actual) || fitsRoundedArguments(operation, args, actual);
}

export function wholeSymptom(
  operation: Operation,
  args: readonly Value[],
  type: TypeName,
  expected: bigint,
  actual: bigint,
): Diagnosis {
  const converted = convertedArgument(operation, args);
  if (Number.isNaN(converted)) return { cause: 'nan-input' };
  if (converted !== undefined && Math.abs(converted) >= two(type === 'long' ? 63 : 31)) return { cause: 'saturation' };
  if (lostInDoubles(operation, args, type, expected, actual)) return { cause: 'double-precision' };
  // A misread numeral gives any number at all.
  if (typeof args[0] === 'string' && operation.params[0] === 'String') return { cause: 'value' };
  const width = widthOf(type) * 8;
  const difference = width > 0 ? BigInt.asIntN(width, actual - expected) : actual - expected;
  if (difference === 1n || difference === -1n) {
    return {
      cause: converted !== undefined && isTie(converted) ? 'off-by-one@tie' : 'off-by-one',
      traits: [side(difference)],
    };
  }
  if (actual === -expected) return { cause: 'opposite-sign' };
  return { cause: 'value', traits: [width === 64 && BigInt.asIntN(32, difference) === 0n ? 'high half' : 'anywhere'] };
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
  if (operation.name === 'rint' && isTie(args[0]))
    return { cause: 'off-by-one@tie', traits: [side(actual - expected)] };
  const distance = ulpDistance(type, expected, actual);
  if (Math.abs(distance) > (isApproximated(operation) ? APPROXIMATION_ULPS : FEW_ULPS)) {
    if (!Number.isFinite(expected)) return { cause: 'finite' };
    return { cause: actual === 0 ? 'zero' : Number.isFinite(actual) ? 'value' : 'infinite' };
  }
  if (type === 'float' && fitsRoundedArguments(operation, args, actual)) return { cause: 'double-rounding' };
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
