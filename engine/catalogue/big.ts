import type { Section } from './java-class.js';

export const bigSection = { classes: [], operations: [], constants: [] } satisfies Section;
