// `samebits/jdk21`: Java's numbers as JDK 21 gives them.
export * from './common.js';
export * as Math from './math/jdk21.js';
export * as StrictMath from './math/jdk21.js';
export * as NearestMath from './math/nearest21.js';
export * as Character from './lang/jdk21/character.js';
export * as Double from './lang/jdk21/double.js';
export * as Float from './lang/jdk21/float.js';
export * as Integer from './lang/jdk21/integer.js';
export * as Long from './lang/jdk21/long.js';
export { Random } from './random/random.js';
export { SplittableRandom } from './random/splittable-random.js';
export * from './text/jdk21.js';
export { BigDecimal21 as BigDecimal } from './big/jdk21.js';
export * as String from './format/jdk21.js';
