// `samebits/jdk17`: Java's numbers as JDK 17 gives them.
export * from './common.js';
export * as Math from './math/jdk17.js';
export * as StrictMath from './math/jdk17.js';
