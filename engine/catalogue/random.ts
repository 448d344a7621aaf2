import type { Section } from './java-class.js';

export const randomSection = { classes: [], operations: [], constants: [] } satisfies Section;
