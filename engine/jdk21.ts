// `samebits/jdk21`: Java's numbers as JDK 21 gives them.
export * from './common.js';
