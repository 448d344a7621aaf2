// A user's `tolerance` and `equal`: the differences that count as within spec.
import { isFloating, type PlainDecimal, type Value } from '../../engine/catalogue/types.js';
import { adapterDialect } from '../../oracles/functions/adapter-dialect.js';
import { Converters } from '../../oracles/functions/converters.js';
import type { Allowance } from '../../oracles/user-method.js';
import { UserError } from '../../support/user-error.js';
import type { Type } from '../../values/model/type.js';
import { differences, type Difference } from '../../values/structure.js';
import type { Tolerance } from './tolerance.js';
import { ulpDistance } from './ulp-distance.js';

interface Gap {
  readonly ulps: number;
  readonly absolute: number;
  readonly relative: number;
}

const MAX_SCALE_GAP = 5000;

function decimalGap(a: PlainDecimal, b: PlainDecimal): Gap | undefined {
  if (Math.abs(a.scale - b.scale) > MAX_SCALE_GAP) return undefined;
  const scale = Math.max(a.scale, b.scale);
  const [ours, theirs] = [a, b].map((each) => each.unscaled * 10n ** BigInt(scale - each.scale));
  const gap = ours < theirs ? theirs - ours : ours - theirs;
  const inUnits = (places: number): number => Number(`${gap}e${-places}`);
  const relative = gap === 0n ? 0 : Math.abs(inUnits(String(ours).length) / Number(`${ours}e-${String(ours).length}`));
  return { ulps: inUnits(scale - a.scale), absolute: inUnits(scale), relative };
}

/** Undefined unless both are finite numbers. */
export function gapOf({ type, expected, actual }: Difference): Gap | undefined {
  if (expected === null || actual === null) return undefined;
  if (type.kind === 'decimal') return decimalGap(expected as PlainDecimal, actual as PlainDecimal);
  if (type.kind === 'primitive' && isFloating(type.primitive)) {
    const [a, b] = [expected as number, actual as number];
    if (!Number.isFinite(a) || !Number.isFinite(b)) return undefined;
    const absolute = Math.abs(a - b);
    return {
      ulps: Math.abs(ulpDistance(type.primitive, a, b)),
      absolute,
      relative: absolute && absolute / Math.abs(a),
    };
  }
  const isWhole =
    type.kind === 'bigInteger' || (type.kind === 'primitive' && !['boolean', 'char'].includes(type.primitive));
  const whole = (value: Value): PlainDecimal => ({ unscaled: BigInt(value as bigint), scale: 0 });
  return isWhole ? decimalGap(whole(expected), whole(actual)) : undefined;
}

function isTolerated(difference: Difference, { ignoreScale, ...limits }: Tolerance): boolean {
  const { type, expected, actual } = difference;
  const gap = gapOf(difference);
  if (gap === undefined) return false;
  if (type.kind === 'decimal' && (expected as PlainDecimal).scale !== (actual as PlainDecimal).scale) {
    if (!ignoreScale || gap.ulps === 0) return !!ignoreScale;
  }
  return (['ulps', 'absolute', 'relative'] as const).some((measure) => gap[measure] <= (limits[measure] ?? -1));
}

export function allowanceOf(
  id: string,
  tolerance?: Tolerance,
  equal?: (java: never, port: never) => unknown,
): Allowance {
  const converters = new Converters(adapterDialect({}));
  const isEqual = ({ type, expected, actual }: Difference): boolean => {
    const [java, port] = [expected, actual].map((value) => converters.inward(type)(value) as never);
    let verdict: unknown;
    try {
      verdict = equal?.(java, port) ?? (equal ? undefined : false);
    } catch (thrown) {
      throw new UserError(`The equal function of ${id} threw ${String(thrown)}.`);
    }
    if (typeof verdict !== 'boolean') throw new UserError(`The equal function of ${id} must return true or false.`);
    return verdict;
  };
  return (difference, whole) => (tolerance !== undefined && isTolerated(difference, tolerance)) || isEqual(whole);
}

/** The first part that differs, and that the user does not allow to. */
export function firstDifference(
  type: Type,
  expected: Value,
  actual: Value,
  allows?: Allowance,
): Difference | undefined {
  const whole: Difference = { path: [], type, expected, actual };
  for (const difference of differences(type, expected, actual)) if (!allows?.(difference, whole)) return difference;
  return undefined;
}
