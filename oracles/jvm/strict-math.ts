// HotSpot computes some of `Math`'s functions by code of its own, whose last digit may differ from `StrictMath`'s.
import type { InstalledJdk } from './find-jdk.js';

/** Each such function, the likeliest to matter first, with the JDK that began to. */
const INTRINSICS = { pow: 8, exp: 8, log: 8, log10: 8, sin: 8, cos: 8, tan: 8, tanh: 24, cbrt: 25, sinh: 26 };

/** The first JDK, of those that samebits runs, in which an option turns an intrinsic off altogether. */
const FIRST_WITH_SWITCHES = 11;

export type MathFunction = keyof typeof INTRINSICS;

export const MATH_FUNCTIONS = Object.keys(INTRINSICS) as MathFunction[];

/** JDK 8's interpreter heeds no option, so there the launcher redirects the calls in the user's classes. */
export const needsRedirection = ({ feature }: InstalledJdk): boolean => feature < FIRST_WITH_SWITCHES;

/** The options with which these functions give `StrictMath`'s results. */
export function strictMathFlags(jdk: InstalledJdk, functions: readonly MathFunction[] = MATH_FUNCTIONS): string[] {
  // The JVM refuses the name of an intrinsic that it lacks.
  const own = functions.filter((name) => INTRINSICS[name] <= jdk.feature);
  if (own.length === 0) return [];
  if (needsRedirection(jdk)) return [`-Dsamebits.strictMath=${own.join()}`];
  return ['-XX:+UnlockDiagnosticVMOptions', `-XX:DisableIntrinsic=${own.map((name) => `_d${name}`).join()}`];
}
