import type { Section } from './java-class.js';

export const textSection = { classes: [], operations: [], constants: [] } satisfies Section;
