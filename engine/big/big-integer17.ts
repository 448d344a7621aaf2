import { BigInteger } from './big-integer.js';
import { emptySliceOnJdk17, isEmptySlice } from './integer/bytes.js';

/**
 * `java.math.BigInteger` of JDK 17, which differs only in reading no bytes of an array. It is no subclass, so that what
 * it makes and what the methods return are of one class.
 */
export const BigInteger17: typeof BigInteger = /* @__PURE__ */ new Proxy(BigInteger, {
  construct(target, args, newTarget) {
    const given = isEmptySlice(args) ? [emptySliceOnJdk17(args[0], args[1])] : args;
    return Reflect.construct(target, given, newTarget === BigInteger17 ? target : newTarget);
  },
});
export type BigInteger17 = BigInteger;
