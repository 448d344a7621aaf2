// `samebits/jdk17`: Java's numbers as JDK 17 gives them.
export * from './common.js';
export * as Math from './math/jdk17.js';
export * as StrictMath from './math/jdk17.js';
export * as NearestMath from './math/nearest17.js';
export * as Character from './lang/jdk17/character.js';
export * as Double from './lang/jdk17/double.js';
export * as Float from './lang/jdk17/float.js';
export * as Integer from './lang/integer.js';
export * as Long from './lang/long.js';
export { Random17 as Random } from './random/random.js';
export { SplittableRandom17 as SplittableRandom } from './random/splittable-random.js';
export * from './text/jdk17.js';
export { BigDecimal17 as BigDecimal } from './big/jdk17.js';
export { BigInteger17 as BigInteger } from './big/big-integer17.js';
export * as String from './format/jdk17.js';
