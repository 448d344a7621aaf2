// `samebits/jdk25`: Java's numbers as JDK 25 gives them.
export * from './common.js';
export * as Math from './math/jdk25.js';
export * as StrictMath from './math/jdk25.js';
