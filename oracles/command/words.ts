// Java's values as the words of the line protocol. docs/protocol.md is the specification.
import { isMutable } from '../../engine/catalogue/index.js';
import {
  elementType,
  isFloating,
  isPrimitive,
  unboxed,
  type JavaType,
  type PlainContext,
  type PlainDecimal,
  type Recipe,
  type Tagged,
  type Value,
} from '../../engine/catalogue/types.js';
import { bytesOf, createColumn, readResult, widthOf, writeCell, type PrimitiveColumn } from '../column.js';
import { CaseFailure } from '../functions/dialect.js';

const SIGNED_HEX = /^-?[0-9a-f]+$/i;
const QUOTED = /^"(?:[!#-[\]-~]|\\u[0-9a-fA-F]{4})*"$/;
const QUOTED_AT_MOST = 80;

const isDynamic = (type: JavaType): boolean => type === 'Object' || type === 'Number';

/** What a target wrote, short enough for a message. */
export function quote(text: string): string {
  return JSON.stringify(text.length > QUOTED_AT_MOST ? `${text.slice(0, QUOTED_AT_MOST)}…` : text);
}

function primitiveWord(type: JavaType, value: Value): string {
  const cell = createColumn(type, 1) as PrimitiveColumn;
  writeCell(cell, type, 0, value);
  return Buffer.from(bytesOf(cell)).reverse().toString('hex');
}

function stringWord(text: string): string {
  return `"${text.replace(/[^!#-[\]-~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`)}"`;
}

/** @param build Asks for a mutable object to be built, and gives its slot. */
export function wordsOf(type: JavaType, value: Value, build: (recipe: Recipe) => string): string {
  if (value === null) return 'null';
  if (isPrimitive(unboxed(type))) return primitiveWord(unboxed(type), value);
  if (isMutable(type)) return build(value as Recipe);
  if (isDynamic(type))
    return `${(value as Tagged).type} ${wordsOf((value as Tagged).type, (value as Tagged).value, build)}`;
  const element = elementType(type);
  if (element) return ['[', ...(value as Value[]).map((item) => wordsOf(element, item, build)), ']'].join(' ');
  switch (type) {
    case 'BigInteger':
      return (value as bigint).toString(16);
    case 'BigDecimal':
      return `${(value as PlainDecimal).unscaled.toString(16)} ${primitiveWord('int', (value as PlainDecimal).scale)}`;
    case 'MathContext':
      return `${primitiveWord('int', (value as PlainContext).precision)} "${(value as PlainContext).roundingMode}"`;
    default:
      return stringWord(value as string);
  }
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

  value(type: JavaType): Value {
    if (!isPrimitive(type) && this.skip('null')) return null;
    if (isPrimitive(unboxed(type))) return this.primitive(unboxed(type));
    if (isDynamic(type)) {
      const found = this.take(/^(Boolean|Byte|Short|Character|Integer|Long|Float|Double|String|Big\w+)$/, 'a class');
      return { type: found, value: this.value(found) };
    }
    const element = elementType(type);
    if (element) {
      const items: Value[] = [];
      for (this.literal('['); !this.skip(']');) items.push(this.value(element));
      return items;
    }
    switch (type) {
      case 'BigInteger': {
        const word = this.take(SIGNED_HEX, 'a hexadecimal integer');
        return word.startsWith('-') ? -BigInt(`0x${word.slice(1)}`) : BigInt(`0x${word}`);
      }
      case 'BigDecimal':
        return { unscaled: this.value('BigInteger') as bigint, scale: this.primitive('int') as number };
      case 'MathContext':
        return { precision: this.primitive('int') as number, roundingMode: this.string() };
      default:
        return this.string();
    }
  }

  private string(): string {
    return JSON.parse(this.take(QUOTED, 'a quoted string, with \\uXXXX for blanks and all but ASCII')) as string;
  }

  private primitive(type: JavaType): Value {
    const digits = widthOf(type) * 2;
    const word =
      type === 'boolean'
        ? this.take(/^0[01]$/, '00 or 01')
        : this.take(
            new RegExp(`^[0-9a-f]{${digits}}$`, 'i'),
            `${digits} hexadecimal digits${isFloating(type) ? ' of bits' : ''}`,
          );
    const cell = createColumn(type, 1) as PrimitiveColumn;
    bytesOf(cell).set(Buffer.from(word, 'hex').reverse());
    return readResult(cell, type, 0);
  }

  private skip(word: string): boolean {
    const isThere = this.words[this.place] === word;
    if (isThere) this.place++;
    return isThere;
  }

  private take(pattern: RegExp, expected: string): string {
    return pattern.test(this.words[this.place] ?? '') ? this.words[this.place++] : this.refuse(expected);
  }

  private refuse(expected: string): never {
    const message = `printed ${quote(this.line.trim())}; expected ${expected}`;
    throw new CaseFailure({ kind: 'invalid', name: 'unreadable answer', message });
  }
}
