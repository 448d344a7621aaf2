// `Math` and `StrictMath` of JDK 21.
import * as double from './exact/double.js';
import * as float from './exact/float.js';
import * as int from './exact/int.js';
import * as long from './exact/long.js';
import { integral, numeric } from './overloads.js';

export * from './jdk17.js';
export { unsignedMultiplyHigh } from './exact/long.js';

/** The double nearest to 2π. */
export const TAU = 6.283185307179586;

/** `x / y`, rounded toward positive infinity. Throws ArithmeticException if `y` is zero. */
export const ceilDiv = /* @__PURE__ */ integral(int.ceilDiv, long.ceilDiv);

/** The remainder of `ceilDiv`, with the type of `y` and the opposite sign. Throws ArithmeticException if `y` is zero. */
export const ceilMod = /* @__PURE__ */ integral(int.ceilMod, long.ceilMod);

/** `x / y`, rounded toward zero. Throws ArithmeticException on overflow, or if `y` is zero. */
export const divideExact = /* @__PURE__ */ integral(int.divideExact, long.divideExact);

/** As `floorDiv`. Throws ArithmeticException on overflow, or if `y` is zero. */
export const floorDivExact = /* @__PURE__ */ integral(int.floorDivExact, long.floorDivExact);

/** As `ceilDiv`. Throws ArithmeticException on overflow, or if `y` is zero. */
export const ceilDivExact = /* @__PURE__ */ integral(int.ceilDivExact, long.ceilDivExact);

function clampLong(value: bigint, low: number, high: number): number;
function clampLong(value: bigint, low: bigint, high: bigint): bigint;
function clampLong(value: bigint, low: number | bigint, high: number | bigint): number | bigint {
  return typeof low === 'number' ? int.clamp(value, low, high as number) : long.clamp(value, low, high as bigint);
}

/** The value nearest to `value` within the bounds, in their type. Throws IllegalArgumentException if they are NaN or out of order. */
export const clamp = /* @__PURE__ */ numeric(int.clamp, clampLong, float.clamp, double.clamp);
