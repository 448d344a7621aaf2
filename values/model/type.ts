// A Java type, parsed: what it is made of, and all that is done with its values. Each kind has a module in types/.
import type { Link, PrimitiveType, Recipe, TypeName, Value } from '../../engine/catalogue/types.js';
import type { Jdk } from '../../engine/core/jdk.js';
import type { ByteReader, ByteWriter } from './bytes.js';
import type { ObjectDeclaration, PropertyDeclaration, RecordDeclaration } from './declarations.js';
import type { SourceWriter } from './source-writer.js';
import type { Slots, WordReader } from './words.js';

export type StoredValue = boolean | number | string | null | StoredValue[] | { [key: string]: StoredValue };

/** Whether a collection's order counts, and whether Java keeps it sorted. */
export type Order = 'none' | 'given' | 'sorted';

export interface Property extends Omit<PropertyDeclaration, 'type'> {
  readonly type: Type;
}

export type Shape =
  | { readonly kind: 'void' | 'string' | 'bigInteger' | 'decimal' | 'context' | 'dynamic' | 'recipe' }
  /** `isNumber`: a long that a port has as a number. */
  | { readonly kind: 'primitive'; readonly primitive: PrimitiveType; readonly isNumber: boolean }
  | { readonly kind: 'textual' }
  | { readonly kind: 'enum'; readonly constants: readonly string[] }
  | { readonly kind: 'array'; readonly element: Type }
  | { readonly kind: 'list'; readonly element: Type; readonly order: Order }
  | { readonly kind: 'set'; readonly element: Type; readonly order: Order }
  | { readonly kind: 'map'; readonly key: Type; readonly element: Type; readonly order: Order }
  | { readonly kind: 'optional'; readonly element: Type }
  /** `properties` is a function because a record may hold itself. */
  | { readonly kind: 'record'; readonly declaration: RecordDeclaration; properties(): readonly Property[] }
  | { readonly kind: 'sealed'; subtypes(): readonly Type[] }
  | { readonly kind: 'object'; readonly declaration: ObjectDeclaration }
  | { readonly kind: 'tuple'; readonly members: readonly Type[] }
  | { readonly kind: 'calls' | 'answers' };

/** A value inside another. */
export interface Part {
  /** How it is reached: `.vat`, `[2]`, `[FOOD]`. */
  readonly label: string;
  /** The same in Java, if a call can reach it: `.vat()`, `.get(2)`. */
  readonly accessor?: string;
  readonly type: Type;
  readonly value: Value;
}

export type Inward = (plain: Value) => unknown;
/** Throws `CaseFailure` for what is no value of the type. */
export type Outward = (value: unknown) => Value;

/** JavaScript code that is handed values, and hands them back. */
export interface Port {
  inward(type: Type): Inward;
  outward(type: Type): Outward;
  /** Its globals. A test runner's sandbox has a `Map` of its own. */
  readonly realm: Pick<typeof globalThis, 'Map' | 'Set'>;
  /** An `Object` argument, from its run-time class and its value. */
  tag(name: TypeName, value: unknown): unknown;
  untag(value: unknown): { type: TypeName; value: unknown };
  replay(recipe: Recipe): unknown;
  /** Shows the state of a mutable object of the catalogue's. */
  prober(name: TypeName): Outward;
  /** The objects of the sequence of calls that is running. */
  linked(link: Link): unknown;
  keep(object: unknown): void;
}

export interface Codec {
  /** On the pipes between samebits' own processes. Wire.java is the other end. */
  write(out: ByteWriter, value: Value): void;
  read(input: ByteReader): Value;
  /** How Shape.java turns what it reads into an object: a line's words. `refer` numbers another type's line. */
  shape(refer: (type: Type) => string): string[];
  /** In the line protocol. */
  words(value: Value, slots: Slots): string;
  readWords(reader: WordReader): Value;
  /** In files. A number never depends on a JSON reader's precision. */
  store(value: Value): StoredValue;
  /** Throws a `UserError`, to which the caller adds the place. */
  load(stored: unknown): Value;
  same(a: Value, b: Value): boolean;
  /** Two values whose parts have the same labels differ only in those parts. */
  parts(value: Value): Part[];
  /** As Java prints it, for people to read. No verdict depends on this text. */
  text(value: Value, jdk: Jdk): string;
  /** As source code of exactly this static type. */
  java(value: Value, writer: SourceWriter): string;
  /** As source code that makes what a port is handed. */
  script(value: Value, writer: SourceWriter): string;
  inward(port: Port): Inward;
  outward(port: Port): Outward;
}

export interface Named {
  /** As source code spells it: `int[]`, `java.util.List<com.acme.Line>`. */
  readonly name: TypeName;
  /** Its erasure, as `Class.forName` has it, with `[]` for an array. */
  readonly binaryName: string;
}

export type Type = Shape & Named & Codec;
export type TypeOf<Kind extends Type['kind']> = Type & { readonly kind: Kind };

/** Parses a type's name. */
export type Resolve = (name: TypeName) => Type;
