// `samebits`: Java's numbers as JDK 25 gives them.
export * from './jdk25.js';
