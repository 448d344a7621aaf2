// What all types share: null, the tag on the pipe, and the complaints about a value that is not of the type.
import { isPrimitive, type TypeName, type Value } from '../../engine/catalogue/types.js';
import { describeValue } from '../../engine/core/arguments.js';
import type { Jdk } from '../../engine/core/jdk.js';
import { UserError } from '../../support/user-error.js';
import type { ByteReader, ByteWriter } from './bytes.js';
import { CaseFailure, type Failure } from './failure.js';
import { isSameValue } from './same-value.js';
import { stringLiteral, type SourceWriter } from './source-writer.js';
import { TAG } from './tags.js';
import type { Codec, Named, Part, Port, Shape, StoredValue, Type } from './type.js';
import { stringWord, type Slots, type WordReader } from './words.js';

/** A `Codec` for values that are not null, in the type's own plain form. */
export interface Definition<Plain> {
  /** Undefined if `write` and `read` see to the tag themselves. */
  readonly tag: number | undefined;
  write(out: ByteWriter, value: Plain): void;
  read(input: ByteReader): Plain;
  /** Default: Wire.java's value is the object. */
  shape?: Codec['shape'];
  words(value: Plain, slots: Slots): string;
  readWords(reader: WordReader): Plain;
  store(value: Plain): StoredValue;
  /** Undefined for what is no stored value of the type. */
  load(stored: unknown): Plain | undefined;
  /** Default: the plain forms have the same bits. */
  same?(a: Plain, b: Plain): boolean;
  parts?(value: Plain): Part[];
  text(value: Plain, jdk: Jdk): string;
  java(value: Plain, writer: SourceWriter): string;
  script(value: Plain, writer: SourceWriter): string;
  /** Default: a port has the plain form. */
  inward?(port: Port): (plain: Plain) => unknown;
  /** Its function gives undefined for what is no value of the type. */
  outward(port: Port): (value: unknown) => Plain | undefined;
  /** What a port should have returned: `a bigint`. */
  readonly expected: string;
  /** What is wrong with a result, where there is more to say than its JavaScript type. */
  fault?(value: unknown): string | undefined;
  /** What a port's null or undefined stands for, if not for Java's null. */
  readonly absent?: Plain;
}

/** A value whose plain form is a string. */
export const AS_TEXT = {
  tag: TAG.String,
  write: (out, value) => out.text(value),
  read: (input) => input.text(),
  words: stringWord,
  readWords: (reader) => reader.string(),
  store: (value) => value,
  load: (stored) => (typeof stored === 'string' ? stored : undefined),
  text: (value) => value,
  java: stringLiteral,
  script: stringLiteral,
  outward: () => (value) => (typeof value === 'string' ? value : undefined),
  expected: 'a string',
} satisfies Definition<string>;

function invalidResult(name: TypeName, plainName: TypeName, own: Definition<never>, value: unknown): Failure {
  const found = value === null || value === undefined ? value : `a JavaScript ${typeof value}`;
  const message = `returned ${describeValue(value)}; expected ${own.expected}, for Java's ${name}`;
  return { kind: 'invalid', name: own.fault?.(value) ?? `${found} instead of ${plainName}`, message };
}

export function defineType<Plain extends Value>(shape: Shape & Named, definition: Definition<Plain>): Type {
  const own = definition as unknown as Definition<Value>;
  const { name } = shape;
  const { tag, absent } = own;
  const canBeNull = !isPrimitive(name);
  const plainName = shape.kind === 'primitive' ? shape.primitive : name;
  const same = own.same ?? isSameValue;
  const codec: Codec = {
    write(out, value) {
      if (value === null) return out.byte(TAG.null);
      if (tag !== undefined) out.byte(tag);
      own.write(out, value);
    },
    read(input) {
      const isNull = input.peek() === TAG.null;
      if (isNull || tag !== undefined) input.byte();
      return isNull ? null : own.read(input);
    },
    shape: own.shape ?? (() => ['plain']),
    words: (value, slots) => (value === null ? 'null' : own.words(value, slots)),
    readWords: (reader) => (canBeNull && reader.skip('null') ? null : own.readWords(reader)),
    store: (value) => (value === null ? null : own.store(value)),
    load(stored) {
      const value = stored === null ? (canBeNull ? null : undefined) : own.load(stored);
      if (value !== undefined) return value;
      throw new UserError(`${JSON.stringify(stored)?.slice(0, 80)} is not a stored value of type ${name}`);
    },
    same: (a, b) => (a === null || b === null ? a === b : same(a, b)),
    parts: (value) => (value === null ? [] : (own.parts?.(value) ?? [])),
    text: (value, jdk) => (value === null ? 'null' : own.text(value, jdk)),
    java: (value, writer) => (value === null ? 'null' : own.java(value, writer)),
    script: (value, writer) => (value === null ? 'null' : own.script(value, writer)),
    inward(port) {
      const convert = own.inward?.(port);
      return convert ? (plain) => (plain === null ? null : convert(plain)) : (plain) => plain;
    },
    outward(port) {
      const convert = own.outward(port);
      return (value) => {
        const isAbsent = value === null || value === undefined;
        const plain = isAbsent ? (absent ?? (canBeNull ? value : undefined)) : convert(value);
        if (plain !== undefined) return plain as Value;
        throw new CaseFailure(invalidResult(name, plainName, definition as unknown as Definition<never>, value));
      };
    },
  };
  return { ...shape, ...codec };
}

/** Made when it is first asked for, which lets a type hold itself. */
export function lazy<T>(make: () => T): () => T {
  let made: T | undefined;
  return () => (made ??= make());
}
