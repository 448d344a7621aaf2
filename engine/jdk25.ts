// `samebits/jdk25`: Java's numbers as JDK 25 gives them.
export * from './common.js';
export * as Math from './math/jdk25.js';
export * as StrictMath from './math/jdk25.js';
export * as NearestMath from './math/nearest25.js';
export * as Character from './lang/jdk25/character.js';
export * as Double from './lang/jdk21/double.js';
export * as Float from './lang/jdk21/float.js';
export * as Integer from './lang/jdk21/integer.js';
export * as Long from './lang/jdk21/long.js';
export { Random } from './random/random.js';
export { SplittableRandom } from './random/splittable-random.js';
export * from './text/jdk25.js';
export { BigDecimal } from './big/big-decimal.js';
export * as String from './format/jdk25.js';
