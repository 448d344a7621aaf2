// `samebits/jdk21`: Java's numbers as JDK 21 gives them.
export * from './common.js';
export * as Math from './math/jdk21.js';
export * as StrictMath from './math/jdk21.js';
