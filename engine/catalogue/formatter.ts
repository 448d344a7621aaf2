import type { Section } from './java-class.js';

export const formatterSection = { classes: [], operations: [], constants: [] } satisfies Section;
