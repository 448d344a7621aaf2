// On x86-64, HotSpot works out some of Math's functions by code of its own, an intrinsic, whose results are nearly always
// the correctly rounded ones. Its other functions are StrictMath's. scripts/nearest-math/hotspot.ts measures both.
import * as has from '../core/behaviours.js';
import type { Jdk } from '../core/jdk.js';
import { cbrt, cos, exp, log, log10, pow, sin, tan, tanh } from './nearest/functions.js';

/** `strict` gives Math the results of StrictMath. `nearest` gives it NearestMath's, where HotSpot has an intrinsic. */
export const MATH_MODES = ['strict', 'nearest'] as const;
export type MathMode = (typeof MATH_MODES)[number];

/** The function of NearestMath that stands for a method of Math, if the JDK has an intrinsic for it. */
export function nearestIntrinsic(name: string, jdk: Jdk): ((x: number, y: number) => number) | undefined {
  const intrinsics = { cos, exp, log, log10, pow, sin, tan, ...(has.cbrtAndTanhIntrinsics(jdk) && { cbrt, tanh }) };
  return Object.entries(intrinsics).find(([known]) => known === name)?.[1];
}
