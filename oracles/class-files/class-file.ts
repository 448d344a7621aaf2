// Reads a class file (JVMS chapter 4). Reflection would not do: most `@Nullable` annotations are not kept at run time.
import { ConstantPool, Cursor } from './constant-pool.js';
import { readInstructions, type Instruction } from './instructions.js';

export const ACCESS = {
  public: 0x1,
  private: 0x2,
  protected: 0x4,
  static: 0x8,
  final: 0x10,
  transient: 0x80,
  interface: 0x200,
  abstract: 0x400,
  synthetic: 0x1000,
  enum: 0x4000,
} as const;

export function is({ access }: { readonly access: number }, flag: keyof typeof ACCESS): boolean {
  return (access & ACCESS[flag]) !== 0;
}

/** A field, a method or a record's component. */
export interface ClassMember {
  readonly access: number;
  readonly name: string;
  readonly descriptor: string;
  /** With its generic types, if it has any; else the descriptor. */
  readonly signature: string;
  /** The field, or the method's result. */
  readonly isNullable: boolean;
  readonly nullableParameters: ReadonlySet<number>;
  /** By local variable's slot, where the class was compiled with them. */
  readonly slotNames: ReadonlyMap<number, string>;
  readonly parameterNames?: readonly string[];
  /** Those that touch a field, call a method, load a local variable or return. Others are `other`. */
  instructions(): Instruction[];
}

export interface ClassFile {
  /** As `Class.forName` takes it. */
  readonly name: string;
  readonly access: number;
  /** Its type parameters, superclass and interfaces. */
  readonly signature: string;
  readonly fields: readonly ClassMember[];
  readonly methods: readonly ClassMember[];
  readonly components?: readonly ClassMember[];
  readonly permitted?: readonly string[];
}

type Attributes = Map<string, Buffer>;

const NULLABLE = /[/$L](Nullable(Decl|Type)?|CheckForNull);$/;
const [FIELD, RESULT, PARAMETER] = [0x13, 0x14, 0x16];
/** The bytes that say where a type annotation stands, by its target. A local variable's is in the code, and not read. */
const TARGET_BYTES: Record<number, number> = { 0x01: 1, 0x12: 2, [FIELD]: 0, [RESULT]: 0, 0x15: 0, 0x16: 1, 0x17: 2 };

function skipElementValue(input: Cursor): void {
  const tag = String.fromCharCode(input.u1());
  if (tag === '@') readAnnotation(input);
  else if (tag === '[') input.list(() => skipElementValue(input));
  else input.take(tag === 'e' ? 4 : 2);
}

/** Gives the index of its type. */
function readAnnotation(input: Cursor): number {
  const type = input.u2();
  input.list(() => (input.u2(), skipElementValue(input)));
  return type;
}

class Reader {
  constructor(private readonly pool: ConstantPool) {}

  attributes(input: Cursor): Attributes {
    return new Map(input.list(() => [this.pool.text(input.u2()), input.take(input.u4())]));
  }

  within<T>(attributes: Attributes, name: string, read: (input: Cursor) => T): T | undefined {
    const bytes = attributes.get(name);
    return bytes && read(new Cursor(bytes));
  }

  signature(attributes: Attributes): string | undefined {
    return this.within(attributes, 'Signature', (input) => this.pool.text(input.u2()));
  }

  member(input: Cursor, access = input.u2()): ClassMember {
    const { pool } = this;
    const [name, descriptor, attributes] = [pool.text(input.u2()), pool.text(input.u2()), this.attributes(input)];
    const [code, slotNames = []] = this.within(attributes, 'Code', (body) => this.code(body)) ?? [];
    const nullable = this.nullablePlaces(attributes);
    const parameterNames = this.within(attributes, 'MethodParameters', (list) =>
      list.list(() => pool.text([list.u2(), list.u2()][0]), list.u1()),
    );
    return {
      ...{ access, name, descriptor, parameterNames },
      signature: this.signature(attributes) ?? descriptor,
      isNullable: nullable.has(-1),
      nullableParameters: nullable,
      slotNames: new Map(slotNames),
      instructions: () => (code ? readInstructions(code, pool) : []),
    };
  }

  private code(input: Cursor): [Buffer, [number, string][] | undefined] {
    input.take(4);
    const code = input.take(input.u4());
    input.take(8 * input.u2());
    const variables = this.within(this.attributes(input), 'LocalVariableTable', (table) =>
      table.list(() => [table.u2(), table.u2(), table.u2(), table.u2(), table.u2()]),
    );
    return [
      code,
      variables?.filter(([start]) => start === 0).map(([, , name, , slot]) => [slot, this.pool.text(name)]),
    ];
  }

  /** Parameters by their number, and -1 for the field or the result. */
  private nullablePlaces(attributes: Attributes): Set<number> {
    const places = new Set<number>();
    const note = (input: Cursor, place?: number): void => {
      if (NULLABLE.test(this.pool.text(readAnnotation(input))) && place !== undefined) places.add(place);
    };
    for (const kept of ['RuntimeVisible', 'RuntimeInvisible']) {
      this.within(attributes, `${kept}Annotations`, (input) => input.list(() => note(input, -1)));
      this.within(attributes, `${kept}ParameterAnnotations`, (input) =>
        input.list((place) => input.list(() => note(input, place)), input.u1()),
      );
      this.within(attributes, `${kept}TypeAnnotations`, (input) =>
        input.list(() => {
          const target = input.u1();
          const [parameter] = input.take(TARGET_BYTES[target] ?? 0);
          const path = input.take(2 * input.u1());
          // A path leads into a type argument or an array's element, unless its steps (of kind 1) are to a nested class.
          const isWhole = path.every((kind, at) => at % 2 === 1 || kind === 1);
          const place = target === PARAMETER ? parameter : target === FIELD || target === RESULT ? -1 : undefined;
          note(input, isWhole ? place : undefined);
        }),
      );
    }
    return places;
  }
}

export function readClassFile(bytes: Buffer): ClassFile {
  const input = new Cursor(bytes);
  input.take(8);
  const pool = new ConstantPool(input);
  const reader = new Reader(pool);
  const [access, name, parent] = [input.u2(), pool.className(input.u2()), input.u2()];
  const supertypes = [...(parent === 0 ? [] : [parent]), ...input.list(() => input.u2())];
  const [fields, methods] = [0, 1].map(() => input.list(() => reader.member(input)));
  const attributes = reader.attributes(input);
  return {
    ...{ name, access, fields, methods },
    signature: reader.signature(attributes) ?? supertypes.map((index) => `L${pool.className(index)};`).join(''),
    components: reader.within(attributes, 'Record', (list) => list.list(() => reader.member(list, 0))),
    permitted: reader.within(attributes, 'PermittedSubclasses', (list) => list.list(() => pool.className(list.u2()))),
  };
}
