import type { Section } from './java-class.js';
import { characterSection } from './lang/character.js';
import { floatingSection } from './lang/floating.js';
import { numberOperations } from './lang/shared.js';
import { wholeSection } from './lang/whole.js';

const parts = [wholeSection, floatingSection, characterSection];

export const langSection = {
  classes: [
    ...['Object', 'Number', 'CharSequence'].map((name) => ({ name, package: 'java.lang' })),
    ...parts.flatMap((part) => part.classes),
  ],
  operations: [
    ...wholeSection.operations,
    ...floatingSection.operations,
    ...characterSection.operations,
    ...numberOperations('Number'),
  ],
  constants: parts.flatMap((part) => part.constants),
} satisfies Section;
