// `Math` and `StrictMath` of JDK 17. One module is both, since Math allows every result that StrictMath gives.
import * as double from './exact/double.js';
import * as float from './exact/float.js';
import { fmaDouble, fmaFloat } from './exact/fma.js';
import * as int from './exact/int.js';
import * as long from './exact/long.js';
import { floating, integral, numeric } from './overloads.js';

export { exp, expm1 } from './elementary/exp.js';
export { cosh, sinh, tanh } from './elementary/hyperbolic.js';
export { acos, asin, atan, atan2 } from './elementary/inverse-trigonometric.js';
export { log, log10, log1p } from './elementary/log.js';
export { pow } from './elementary/pow.js';
export { cbrt, hypot } from './elementary/roots.js';
export { cos, sin, tan } from './elementary/trigonometric.js';
export { ceil, floor, IEEEremainder, rint, sqrt, toDegrees, toRadians } from './exact/double.js';
export { toIntExact } from './exact/int.js';
export { multiplyFull, multiplyHigh } from './exact/long.js';

/** The double nearest to e. */
export const E = 2.718281828459045;

/** The double nearest to π. */
export const PI = 3.141592653589793;

/** An unpredictable double in [0, 1). For a repeatable sequence, use `Random`. */
export function random(): number {
  return Math.random();
}

/** The magnitude. The most negative int or long stays negative. */
export const abs = /* @__PURE__ */ numeric(int.abs, long.abs, float.abs, double.abs);

/** The smaller value. -0.0 is below 0.0, and a NaN wins. */
export const min = /* @__PURE__ */ numeric(int.min, long.min, float.min, double.min);

/** The larger value. 0.0 is above -0.0, and a NaN wins. */
export const max = /* @__PURE__ */ numeric(int.max, long.max, float.max, double.max);

/** The nearest long (int, for a float), with ties going up. It saturates, and NaN gives 0. */
export const round = /* @__PURE__ */ floating(float.round, double.round);

/** -1.0 or 1.0 by sign; zeros and NaN unchanged. */
export const signum = /* @__PURE__ */ floating(float.signum, double.signum);

/** The first argument with the sign of the second. A NaN counts as positive. */
export const copySign = /* @__PURE__ */ floating(float.copySign, double.copySign);

/** The unbiased exponent field: one below the minimum for zeros and subnormals, one above the maximum if not finite. */
export const getExponent = /* @__PURE__ */ floating(float.getExponent, double.getExponent);

/** The distance to the next value of larger magnitude. */
export const ulp = /* @__PURE__ */ floating(float.ulp, double.ulp);

/** The adjacent value toward positive infinity. */
export const nextUp = /* @__PURE__ */ floating(float.nextUp, double.nextUp);

/** The adjacent value toward negative infinity. */
export const nextDown = /* @__PURE__ */ floating(float.nextDown, double.nextDown);

/** The value adjacent to `start` toward `direction`, which is a double in both overloads. */
export const nextAfter = /* @__PURE__ */ floating(float.nextAfter, double.nextAfter);

/** `a × 2^scaleFactor`, rounded once. */
export const scalb = /* @__PURE__ */ floating(float.scalb, double.scalb);

/** `a × b + c`, rounded once. */
export const fma = /* @__PURE__ */ floating(fmaFloat, fmaDouble);

/** `x / y`, rounded toward negative infinity. Throws ArithmeticException if `y` is zero. */
export const floorDiv = /* @__PURE__ */ integral(int.floorDiv, long.floorDiv);

/** The remainder of `floorDiv`, with the sign and the type of `y`. Throws ArithmeticException if `y` is zero. */
export const floorMod = /* @__PURE__ */ integral(int.floorMod, long.floorMod);

/** The magnitude. Throws ArithmeticException on overflow. */
export const absExact = /* @__PURE__ */ integral(int.absExact, long.absExact);

/** `x + y`. Throws ArithmeticException on overflow. */
export const addExact = /* @__PURE__ */ integral(int.addExact, long.addExact);

/** `x - y`. Throws ArithmeticException on overflow. */
export const subtractExact = /* @__PURE__ */ integral(int.subtractExact, long.subtractExact);

/** `x * y`. Throws ArithmeticException on overflow. */
export const multiplyExact = /* @__PURE__ */ integral(int.multiplyExact, long.multiplyExact);

/** `a + 1`. Throws ArithmeticException on overflow. */
export const incrementExact = /* @__PURE__ */ integral(int.incrementExact, long.incrementExact);

/** `a - 1`. Throws ArithmeticException on overflow. */
export const decrementExact = /* @__PURE__ */ integral(int.decrementExact, long.decrementExact);

/** `-a`. Throws ArithmeticException on overflow. */
export const negateExact = /* @__PURE__ */ integral(int.negateExact, long.negateExact);
