// Math's Javadoc bounds a result's distance from the true value, not from the JVM's: two allowed results may be further
// apart than the bound, and the neighbour of an allowed result may be forbidden.
import { isOddNaN } from '../../engine/catalogue/types.js';
import { decompose, DOUBLE_FORMAT } from '../../engine/core/binary-format.js';
import { hypot, log10, pow, tan } from '../../engine/math/jdk17.js';
import type { Judge } from './judge.js';
import { magnitude, toFixed } from './ulps/fixed-point.js';
import { locate, type Position } from './ulps/locate.js';
import { trueValues } from './ulps/true-values.js';

/** The largest magnitude in a function's documented range. */
const RANGES: Readonly<Record<string, number>> = {
  asin: Math.PI / 2,
  atan: Math.PI / 2,
  acos: Math.PI,
  atan2: Math.PI,
  tanh: 1,
};

/** The last binade's eighth of an ulp, and 2^1024 in that unit. */
const TOP_EXPONENT = DOUBLE_FORMAT.maxExponent - DOUBLE_FORMAT.precision - 2;
const TOP_EIGHTHS = 1n << BigInt(DOUBLE_FORMAT.precision + 3);

/** Whether the Javadoc lists the case with its one result. */
function isSpecialCase(name: string, args: readonly number[]): boolean {
  const [x] = args;
  if (!args.every(Number.isFinite)) return true;
  if (name === 'acos') return x === 1;
  if (name === 'hypot') return args.every((arg) => arg === 0);
  if (name === 'log' || name === 'log10') return x === 0 || x === 1;
  return args.includes(0) || (name === 'log1p' && x === -1);
}

/** Within half an ulp of their limit of ±1, these two must give the limit. */
function mustBeLimit(name: string, { isNegative, eighths, exponent }: Position): boolean {
  if (name !== 'tanh' && !(name === 'expm1' && isNegative)) return false;
  return toFixed(1, BigInt(-exponent)) - eighths < 4n;
}

function isWithin(ulps: number, actual: number, truth: Position): boolean {
  if (truth.isNegative !== (actual < 0 || Object.is(actual, -0))) return false;
  const { eighths, exponent } =
    truth.exponent > TOP_EXPONENT ? { eighths: TOP_EIGHTHS, exponent: TOP_EXPONENT } : truth;
  if (!Number.isFinite(actual)) return exponent === TOP_EXPONENT && eighths > TOP_EIGHTHS - 8n;
  if (truth.exponent > TOP_EXPONENT || decompose(actual).exponent > exponent + 9) return false;
  const distance = magnitude(toFixed(Math.abs(actual), BigInt(-exponent)) - eighths);
  // Under a bound of one ulp, a true value that is a double must be returned.
  if (ulps === 1 && eighths % 8n === 0n) return distance === 0n;
  return distance <= BigInt(8 * ulps);
}

/**
 * Math may always delegate to StrictMath, and does where HotSpot has no intrinsic. But StrictMath's algorithms miss
 * Math's bound in places: log10, tan and hypot slightly, and pow by hundreds of ulps for an exponent beyond 2^31.
 */
function isDelegated(name: string, [x, y]: readonly number[], actual: number, truth: Position): boolean {
  if (name === 'pow')
    return Math.abs(y) > 0x80000000 && Math.abs(Math.abs(x) - 1) < 1e-6 && Object.is(actual, pow(x, y));
  if (name !== 'log10' && name !== 'tan' && name !== 'hypot') return false;
  return isWithin(2.5, actual, truth) && actual === { log10, tan, hypot }[name](x, y);
}

/** Whether the documentation of `Math[name]` allows this result. */
export function allowsResult(name: string, args: readonly number[], actual: number, ulps: number): boolean {
  // ECMAScript fixes the same special cases and domains as Java does.
  const ofHost = (Math[name as keyof Math] as (...args: number[]) => number)(...args);
  if (Number.isNaN(ofHost) || isSpecialCase(name, args)) return Object.is(actual, ofHost);
  if (Number.isNaN(actual) || Math.abs(actual) > (RANGES[name] ?? Infinity)) return false;
  const truth = locate(trueValues[name], args[0], args[1] ?? 0);
  if (mustBeLimit(name, truth)) return actual === (truth.isNegative ? -1 : 1);
  return isWithin(ulps, actual, truth) || isDelegated(name, args, actual, truth);
}

/** The JVM's answer plays no part, because HotSpot's pow sometimes breaks the Javadoc itself. */
export const withinUlps: Judge = (args, _expected, actual, { name, tolerance }, release) => {
  const { ulps = 0 } = (tolerance?.widened && release >= tolerance.widened.since ? tolerance.widened : tolerance) ?? {};
  const numbers = args.map((arg) => (isOddNaN(arg) ? NaN : (arg as number)));
  return typeof actual === 'number' && allowsResult(name, numbers, actual, ulps);
};
