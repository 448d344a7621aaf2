// The words of the line protocol. docs/protocol.md is the specification.
import type { Link, Recipe } from '../../engine/catalogue/types.js';
import { CaseFailure } from './failure.js';

const QUOTED = /^"(?:[!#-[\]-~]|\\u[0-9a-fA-F]{4})*"$/;
const QUOTED_AT_MOST = 80;

/** Gives the slot in which the target has an object. */
export interface Slots {
  build(recipe: Recipe): string;
  linked?(link: Link): string;
}

/** What a target wrote, short enough for a message. */
export function quote(text: string): string {
  return JSON.stringify(text.length > QUOTED_AT_MOST ? `${text.slice(0, QUOTED_AT_MOST)}…` : text);
}

export function stringWord(text: string): string {
  return `"${text.replace(/[^!#-[\]-~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)}"`;
}

/** Reads one line of an answer. Its methods throw `CaseFailure` if the line is not what they are asked to read. */
export class WordReader {
  private readonly words: string[];
  private place = 0;

  constructor(private readonly line: string) {
    this.words = line.trim().split(/[ \t]+/);
    const [first, name = 'Error'] = this.words;
    if (first === 'throws') throw new CaseFailure({ kind: 'throws', name: name.slice(name.lastIndexOf('.') + 1) });
    if (first === 'unsupported') throw new CaseFailure({ kind: 'unsupported', name: 'declined by the target' });
  }

  literal(word: string): void {
    if (!this.skip(word)) this.refuse(word);
  }

  finish(): void {
    if (this.place < this.words.length) this.refuse('the end of the line');
  }

  string(): string {
    return JSON.parse(this.take(QUOTED, 'a quoted string, with \\uXXXX for blanks and all but ASCII')) as string;
  }

  /** The items between square brackets. */
  list<Item>(readItem: () => Item): Item[] {
    const items: Item[] = [];
    for (this.literal('['); !this.skip(']');) items.push(readItem());
    return items;
  }

  skip(word: string): boolean {
    const isThere = this.words[this.place] === word;
    if (isThere) this.place++;
    return isThere;
  }

  take(pattern: RegExp, expected: string): string {
    return pattern.test(this.words[this.place] ?? '') ? this.words[this.place++] : this.refuse(expected);
  }

  refuse(expected: string): never {
    const message = `printed ${quote(this.line.trim())}; expected ${expected}`;
    throw new CaseFailure({ kind: 'invalid', name: 'unreadable answer', message });
  }
}
