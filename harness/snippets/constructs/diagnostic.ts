import { PRIMITIVE_WORDS } from '../../../engine/snippets/syntax/tokens.js';
import { abridged } from '../../../support/printable.js';

const CLASSES = 'Boolean Byte Short Character Integer Long Float Double Number Object String BigDecimal BigInteger';
const TYPES = [...PRIMITIVE_WORDS, ...CLASSES.split(' ')];
const QUOTED = /"([^"]*)"|(?<!\w)'(.[^']*)'(?!\w)/g;
/** A keyword or a method's name says what is lacking. Any other quotation is only where the compiler stumbled. */
const TELLING = /^[a-z][A-Za-z]*[g-z][A-Za-z]*$/;
const LONGEST = 120;

/** In order. The result is part of findings' ids. */
const PARTICULARS: readonly RegExp[] = [
  // Lists of types.
  /(?<=\w)\((?!s\))[^()]*\)\S*|(?<=\w)<.*>/g,
  new RegExp(String.raw`\b(?:java\.\w+\.)?(?:${TYPES.join('|')})\b(?:\[\])*`, 'g'),
  // Numbers, and the names that generated programs declare.
  /-?\.?\b\d[\w.]*(?:[-+]\d+\w?)?|\b[A-Za-z]+\d+\b|\$\w+/g,
  // Names of one letter, as against the article.
  /(?<!\()\b[B-Zb-z]\b|(?<!\b(?:not|is|be|to|for|of|in|as|has|have|return|[Ee]xpecting) )\b[Aa]\b/g,
  /_(?:[\s.,]*_)+/g,
];

/** A compiler's message without what differs from one program to the next: `cannot convert from _ to _`. */
export function normalised(message: string): string {
  const unquoted = message.replace(QUOTED, (_, double?: string, single?: string) => {
    const text = double ?? single ?? '';
    return TELLING.test(text) ? text : '_';
  });
  const general = PARTICULARS.reduce((text, pattern) => text.replace(pattern, '_'), unquoted);
  return abridged(general.replace(/\s+/g, ' ').trim(), LONGEST);
}
