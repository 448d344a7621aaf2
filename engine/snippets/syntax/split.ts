// Cuts a snippet into its top-level pieces by tokens alone, so that even one that does not parse can be cut.
import { MODIFIER_WORDS, PRIMITIVE_WORDS, type Token } from './tokens.js';

export type PieceKind = 'package' | 'import' | 'type' | 'method' | 'field' | 'initializer' | 'statement';

export interface Piece {
  readonly kind: PieceKind;
  readonly tokens: readonly Token[];
  readonly modifiers: readonly string[];
  /** A type's or a method's name. */
  readonly name?: string;
}

const MEMBER_MODIFIERS = ['static', 'public', 'protected', 'private'];

/** Each method takes the index at which a phrase starts, and gives the index after it. */
class Skipper {
  constructor(private readonly tokens: readonly Token[]) {}

  text(index: number): string {
    return this.tokens[index]?.text ?? '';
  }

  isName(index: number): boolean {
    return this.tokens[index]?.kind === 'name';
  }

  /** One token, or a whole bracketed group. */
  group(start: number): number {
    let index = start;
    let depth = 0;
    do {
      const text = this.text(index++);
      if (text === '(' || text === '[' || text === '{') depth++;
      if (text === ')' || text === ']' || text === '}') depth--;
    } while (depth > 0 && index < this.tokens.length);
    return index;
  }

  through(start: number, ...ends: string[]): number {
    let index = start;
    while (index < this.tokens.length && !ends.includes(this.text(index))) index = this.group(index);
    return this.group(index);
  }

  qualifiedName(start: number): number {
    let index = start + 1;
    while (this.text(index) === '.' && this.isName(index + 1)) index += 2;
    return index;
  }

  modifiers(start: number): number {
    let index = start;
    for (;;) {
      const text = this.text(index);
      if (text === '@' && this.isName(index + 1)) {
        index = this.qualifiedName(index + 1);
        if (this.text(index) === '(') index = this.group(index);
      } else if (text === 'non' && this.text(index + 2) === 'sealed') index += 3;
      else if (text === 'sealed' && this.tokens[index + 1]?.kind === 'keyword') index++;
      else if (MODIFIER_WORDS.includes(text) && this.text(index + 1) !== '(') index++;
      else return index;
    }
  }

  typeArguments(start: number): number {
    if (this.text(start) !== '<') return start;
    let depth = 0;
    for (let index = start; this.isName(index) || /^([<,.?&[\]]|>+|[a-z]+)$/.test(this.text(index)); index++) {
      if (this.text(index) === '<') depth++;
      if (this.text(index).startsWith('>')) depth -= this.text(index).length;
      if (depth === 0) return index + 1;
    }
    return start;
  }

  type(start: number): number {
    const text = this.text(start);
    if (!this.isName(start) && text !== 'void' && !PRIMITIVE_WORDS.includes(text)) return start;
    let index = this.typeArguments(this.qualifiedName(start));
    while (this.text(index) === '[' && this.text(index + 1) === ']') index += 2;
    return index;
  }

  statement(start: number): number {
    const awaited: string[] = [];
    let index = start;
    for (;;) {
      index = this.innermostStatement(this.statementHeads(index, awaited));
      let head = awaited.pop();
      for (; head && !(head === 'if' && this.text(index) === 'else'); head = awaited.pop()) {
        if (head === 'do') index = this.through(index, ';');
      }
      if (!head) return index;
      index++;
    }
  }

  /** Skips labels and the heads of `if` and of loops, and notes those that may have a tail. */
  private statementHeads(start: number, awaited: string[]): number {
    let index = start;
    for (;;) {
      const text = this.text(index);
      if (text === 'if' || text === 'do') awaited.push(text);
      if (text === 'if' || text === 'for' || text === 'while') index = this.group(index + 1);
      else if (text === 'do') index++;
      else if (this.isName(index) && this.text(index + 1) === ':') index += 2;
      else return index;
    }
  }

  private innermostStatement(start: number): number {
    const text = this.text(start);
    if (!['{', 'switch', 'synchronized', 'try'].includes(text)) return this.through(start, ';');
    let index = this.through(start, '{');
    while (text === 'try' && ['catch', 'finally'].includes(this.text(index))) index = this.through(index, '{');
    return index;
  }
}

function pieceAt(tokens: readonly Token[], skip: Skipper, start: number): Piece {
  const head = skip.modifiers(start);
  const modifiers = tokens.slice(start, head).map((token) => token.text);
  const piece = (kind: PieceKind, end: number, name?: string): Piece => ({
    kind,
    tokens: tokens.slice(start, end),
    modifiers,
    name,
  });
  const word = skip.text(head);
  if (word === 'package' || word === 'import') return piece(word, skip.through(head, ';'));
  const isRecord = word === 'record' && skip.isName(head + 1) && ['(', '<'].includes(skip.text(head + 2));
  if (isRecord || ['class', 'interface', 'enum', '@'].includes(word)) {
    return piece('type', skip.through(head, '{'), skip.text(head + 1));
  }
  const typeStart = skip.typeArguments(head);
  const name = skip.type(typeStart);
  if (name > typeStart && skip.isName(name) && skip.text(name + 1) === '(') {
    return piece('method', skip.through(name, '{', ';'), skip.text(name));
  }
  if (!modifiers.some((modifier) => MEMBER_MODIFIERS.includes(modifier)))
    return piece('statement', skip.statement(start));
  return word === '{' ? piece('initializer', skip.group(head)) : piece('field', skip.through(head, ';'));
}

export function split(tokens: readonly Token[]): Piece[] {
  const skip = new Skipper(tokens);
  const pieces: Piece[] = [];
  for (let start = 0; start < tokens.length;) {
    const piece = pieceAt(tokens, skip, start);
    const previous = pieces.at(-1);
    const isStraySemicolon = tokens[start].text === ';' && previous !== undefined && previous.kind !== 'statement';
    if (!isStraySemicolon) pieces.push(piece);
    start += piece.tokens.length;
  }
  return pieces;
}

/** The pieces of a type's body. */
export function membersOf(type: Piece): Piece[] {
  const skip = new Skipper(type.tokens);
  let open = 0;
  while (open < type.tokens.length && skip.text(open) !== '{') open = skip.group(open);
  const pieces: Piece[] = [];
  // Constructors and enum constants are no pieces, so every brace and semicolon is tried as the end of one.
  for (let start = open + 1; start < type.tokens.length - 1; start = skip.through(start, '{', ';')) {
    pieces.push(pieceAt(type.tokens, skip, start));
  }
  return pieces;
}
