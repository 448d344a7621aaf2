// In Jest's sandbox every read of a global goes through an interceptor, which makes numeric code twenty times slower.
// Constants of the same names shadow the globals, and cost nothing.
import { runInContext } from 'node:vm';
import { TestEnvironment } from 'jest-environment-node';

const BUILT_INS = 'Array, BigInt, BigInt64Array, Float64Array, Int32Array, Map, Math, Number, Object, Set, String';

export default class extends TestEnvironment {
  constructor(config, context) {
    super(config, context);
    runInContext(`const { ${BUILT_INS} } = globalThis;`, this.context);
  }
}
