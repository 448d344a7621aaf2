import type { Section } from './java-class.js';
import { formatsSection } from './text/formats.js';
import { localeSection } from './text/locale.js';
import { symbolsSection } from './text/symbols.js';

export const textSection = {
  classes: [...localeSection.classes, ...symbolsSection.classes, ...formatsSection.classes],
  operations: [...localeSection.operations, ...symbolsSection.operations, ...formatsSection.operations],
  constants: localeSection.constants,
} satisfies Section;
