import type { Section } from './java-class.js';

export const formatterSection = {
  classes: [{ name: 'String', package: 'java.lang' }],
  operations: [],
  constants: [],
} satisfies Section;
