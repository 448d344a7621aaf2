import { PRIMITIVE_WORDS } from '../../../engine/snippets/syntax/tokens.js';
import { abridged } from '../../../support/printable.js';

const TYPES = [
  ...PRIMITIVE_WORDS,
  ...'Boolean Byte Short Character Integer Long Float Double Number Object String BigDecimal BigInteger'.split(' '),
];
const LONGEST = 120;

/** In order. The result is part of findings' ids. */
const PARTICULARS: readonly RegExp[] = [
  // Quoted code of more than one word or sign, and lists of types.
  /"(?![\w.]+"|[^\w\s"]+")[^"]*"|(?<!\w)'(?![\w.]+'|[^\w\s']+')[^']*'(?!\w)/g,
  /(?<=\w)\([^()]*\)\S*|(?<=\w)<.*>/g,
  new RegExp(String.raw`\b(?:java\.\w+\.)?(?:${TYPES.join('|')})\b(?:\[\])*`, 'g'),
  // Numbers, and the names that generated programs declare.
  /-?\.?\b\d[\w.]*(?:[-+]\d+\w?)?|\b[A-Za-z]+\d+\b|\b[A-Za-z]\b|\$\w+/g,
];

/** A compiler's message without what differs from one program to the next: `cannot convert from _ to _`. */
export function normalised(message: string): string {
  const general = PARTICULARS.reduce((text, pattern) => text.replace(pattern, '_'), message);
  return abridged(
    general
      .replace(/["']_["']/g, '_')
      .replace(/_([\s.,_]*_)+/g, '_')
      .replace(/\s+/g, ' ')
      .trim(),
    LONGEST,
  );
}
