import type { Section } from './java-class.js';
import { localeSection } from './text/locale.js';
import { symbolsSection } from './text/symbols.js';

export const textSection = {
  classes: [...localeSection.classes, ...symbolsSection.classes],
  operations: [...localeSection.operations, ...symbolsSection.operations],
  constants: localeSection.constants,
} satisfies Section;
