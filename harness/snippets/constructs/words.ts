// A snippet as its tokens. Constructs are told from these, and not from a tree, so that a program that does not compile
// has them too.
import { tokenize, type Token } from '../../../engine/snippets/syntax/tokens.js';

export interface Words {
  readonly source: string;
  readonly tokens: readonly Token[];
  /** The tokens with a blank around each, and nothing inside quotes: ` int a = "" . length ( ) ; `. */
  readonly line: string;
  /** The JDK's classes that it names: those that it does not declare. */
  readonly classes: ReadonlySet<string>;
}

function blanked({ kind, text }: Token): string {
  if (kind === 'string') return text.startsWith('"""') ? '"""' : '""';
  return kind === 'char' ? "''" : kind === 'invalid' ? '#' : text;
}

export function wordsOf(source: string): Words {
  const tokens = tokenize(source);
  const line = ` ${tokens.map(blanked).join(' ')} `;
  const own = new Set([...line.matchAll(/ (?:class|record|enum|interface) (\w+)/g)].map(([, name]) => name));
  const classes = new Set((line.match(/(?<= )[A-Z][A-Za-z]*[a-z]\w*/g) ?? []).filter((name) => !own.has(name)));
  return { source, tokens, line, classes };
}
