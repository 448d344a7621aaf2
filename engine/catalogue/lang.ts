import type { Section } from './java-class.js';

export const langSection = { classes: [], operations: [], constants: [] } satisfies Section;
