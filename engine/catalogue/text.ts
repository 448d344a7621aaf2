import type { Section } from './java-class.js';
import { formatsSection } from './number-formats.js';
import { localeSection } from './locale.js';
import { symbolsSection } from './symbols.js';

export const textSection = {
  classes: [...localeSection.classes, ...symbolsSection.classes, ...formatsSection.classes],
  operations: [...localeSection.operations, ...symbolsSection.operations, ...formatsSection.operations],
  constants: localeSection.constants,
} satisfies Section;
