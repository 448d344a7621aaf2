// `samebits/jdk25`: Java's numbers as JDK 25 gives them.
export * from './common.js';
