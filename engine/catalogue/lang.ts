import type { Section } from './java-class.js';
import { characterSection } from './character.js';
import { floatingSection } from './floating.js';
import { numberOperations } from './boxes.js';
import { wholeSection } from './whole.js';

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
