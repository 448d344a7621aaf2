// `samebits/jdk17`: Java's numbers as JDK 17 gives them.
export * from './common.js';
