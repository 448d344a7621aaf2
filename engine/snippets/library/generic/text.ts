// Text as bytes, and as a stream.
import { type Constant, constant } from '../../../catalogue/operation.js';
import * as has from '../../../core/behaviours.js';
import type { JavaObject } from '../../../core/java-object.js';
import { arrayFrom } from '../../collections/arrays.js';
import type { Collection } from '../../collections/collection.js';
import type { Machine } from '../../machine/machine.js';
import { type JavaArray, type JavaString, type Reference, stringText, type Value } from '../../machine/values.js';
import { arrayOf } from '../../model/types.js';
import { unsupported } from '../../outcome/problems.js';
import { streamFrom } from '../../streams/sources.js';
import { each, type Implementation, type Methods } from './table.js';

const QUESTION_MARK = 0x3f;

const codePointsOf = (text: string): number[] => Array.from(text, (character) => character.codePointAt(0) as number);
const unitsOf = (text: string): number[] => text.split('').map((unit) => unit.charCodeAt(0));
const isSurrogate = (code: number): boolean => code >= 0xd800 && code <= 0xdfff;

function utf8(code: number): number[] {
  if (code < 0x80 || isSurrogate(code)) return [code < 0x80 ? code : QUESTION_MARK];
  const more = code < 0x800 ? 1 : code < 0x10000 ? 2 : 3;
  const rest = Array.from({ length: more }, (_, index) => 0x80 | ((code >> (6 * (more - 1 - index))) & 0x3f));
  return [(0xff80 >> more) | (code >> (6 * more)), ...rest];
}

function utf16(shifts: readonly number[]): (code: number) => number[] {
  return (code) =>
    unitsOf(String.fromCodePoint(isSurrogate(code) ? 0xfffd : code)).flatMap((unit) =>
      shifts.map((shift) => unit >> shift),
    );
}

/** The bytes of one code point, by the charset's name. */
const ENCODERS: Record<string, (code: number) => number[]> = {
  'US-ASCII': (code) => [code < 0x80 ? code : QUESTION_MARK],
  'ISO-8859-1': (code) => [code < 0x100 ? code : QUESTION_MARK],
  'UTF-8': utf8,
  'UTF-16': utf16([8, 0]),
  'UTF-16BE': utf16([8, 0]),
  'UTF-16LE': utf16([0, 8]),
};

class Charset implements JavaObject {
  readonly javaClass = 'Charset';

  constructor(readonly name: string) {}
}

const CHARSETS = new Map(Object.keys(ENCODERS).map((name) => [name, new Charset(name)]));

export function charsetConstants(): Constant[] {
  return [...CHARSETS].map(([name, charset]) =>
    constant(`StandardCharsets.${name.replaceAll('-', '_')}`, 'Charset', charset),
  );
}

/** @param given A charset or its name. With neither, JDK 17 takes the machine's, which is sure to agree only on ASCII. */
function charsetOf(machine: Machine, given: Charset | Value | undefined): Charset | undefined {
  if (given === undefined) return has.utf8ByDefault(machine.jdk) ? CHARSETS.get('UTF-8') : undefined;
  if (given instanceof Charset) return given;
  const name = stringText(machine.nonNull(given));
  return CHARSETS.get(name.toUpperCase().replace(/^UTF8$/, 'UTF-8')) ?? unsupported(undefined, `the charset ${name}`);
}

const refuseDefault = (): never => unsupported(undefined, "text beyond ASCII in the machine's default charset");

function getBytes(machine: Machine, string: Reference, given?: Charset | Value): JavaArray {
  const codes = codePointsOf(stringText(string));
  const name = charsetOf(machine, given)?.name ?? (codes.every((code) => code < 0x80) ? 'US-ASCII' : refuseDefault());
  if (name === 'UTF-16' && codes.length > 0) codes.unshift(0xfeff);
  return arrayFrom(
    machine,
    arrayOf('byte'),
    codes.flatMap(ENCODERS[name]).map((byte) => (byte << 24) >> 24),
  );
}

function decode(machine: Machine, array: JavaArray, given?: Charset | Value): JavaString {
  const bytes = array.items.map((byte) => (byte as number) & 0xff);
  const name = charsetOf(machine, given)?.name ?? (bytes.every((byte) => byte < 0x80) ? 'US-ASCII' : refuseDefault());
  if (name === 'US-ASCII' || name === 'ISO-8859-1') {
    return machine.newString(
      bytes.map((byte) => String.fromCharCode(name === 'US-ASCII' && byte > 0x7f ? 0xfffd : byte)).join(''),
    );
  }
  if (name !== 'UTF-8') unsupported(undefined, `decoding ${name}`);
  try {
    return machine.newString(
      decodeURIComponent(bytes.map((byte) => `%${byte.toString(16).padStart(2, '0')}`).join('')),
    );
  } catch (error) {
    if (error instanceof URIError) unsupported(undefined, 'bytes that are not UTF-8');
    throw error;
  }
}

function codesOf(split: (text: string) => number[]): Implementation {
  return (machine, text: Reference) => {
    const read = (): string => machine.textOf(text);
    const start = read();
    const codes = split(start);
    const at = (index: number): number | undefined =>
      index > 0 || read() === start ? codes[index] : unsupported(undefined, 'a change to text that is streamed');
    // Java knows the number of code points only in Latin-1 text.
    return streamFrom(machine, 'int', at, {
      size: split === unitsOf || codes.every((code) => code < 0x100) ? () => codes.length : undefined,
    });
  };
}

export const textMethods = (): Record<string, Methods> => ({
  CharSequence: { 'chars/0': codesOf(unitsOf), 'codePoints/0': codesOf(codePointsOf) },
  String: {
    ...each('getBytes() getBytes(String) getBytes(Charset)', () => getBytes),
    ...each('new(byte[]) new(byte[],String) new(byte[],Charset)', () => decode),
    'lines/0': (machine, text: Reference) => {
      const lines = stringText(text).split(/\r\n|\r|\n/);
      if (lines.at(-1) === '') lines.pop();
      return streamFrom(machine, 'Object', (index) =>
        index < lines.length ? machine.libraryString(lines[index]) : undefined,
      );
    },
    'join(CharSequence,Iterable)': (machine, separator: Value, parts: Collection) => {
      const between = machine.textOf(machine.nonNull(separator));
      return Array.from(parts, (part) => machine.textOf(part)).join(between);
    },
  },
  Charset: {
    'forName/1': (machine, name: Value) =>
      name === null ? machine.raise('IllegalArgumentException') : charsetOf(machine, name),
    ...each(
      'name/0 toString/0',
      () =>
        (_, { name }: Charset) =>
          name,
    ),
  },
});
