import type { Section } from './java-class.js';

export const mathSection = { classes: [], operations: [], constants: [] } satisfies Section;
