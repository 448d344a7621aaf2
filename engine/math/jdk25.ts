// `Math` and `StrictMath` of JDK 25.
import * as int from './exact/int.js';
import * as long from './exact/long.js';
import { integral } from './overloads.js';

export * from './jdk21.js';

/** `x * y`, all read as unsigned. Throws ArithmeticException on overflow. */
export const unsignedMultiplyExact = /* @__PURE__ */ integral(int.unsignedMultiplyExact, long.unsignedMultiplyExact);

/** `x` to the power `n`. Throws ArithmeticException on overflow, or if `n` is negative. */
export const powExact = /* @__PURE__ */ integral(int.powExact, long.powExact);

/** As `powExact`, with `x` and the result read as unsigned. */
export const unsignedPowExact = /* @__PURE__ */ integral(int.unsignedPowExact, long.unsignedPowExact);
