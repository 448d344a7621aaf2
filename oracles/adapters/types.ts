// The type of each operation's function in an adapter, worked out from the id as the catalogue spells it.
import type { CatalogueOperation } from '../../engine/catalogue/index.js';

/** The id of an operation that samebits knows: `int*int`, `Math.round(double)`. */
export type OperationId = CatalogueOperation['id'];

export type RoundingModeName =
  'UP' | 'DOWN' | 'CEILING' | 'FLOOR' | 'HALF_UP' | 'HALF_DOWN' | 'HALF_EVEN' | 'UNNECESSARY';

interface PlainTypes {
  boolean: boolean;
  byte: number;
  short: number;
  char: number;
  int: number;
  long: bigint;
  float: number;
  double: number;
  Boolean: boolean;
  Byte: number;
  Short: number;
  Character: number;
  Integer: number;
  Long: bigint;
  Float: number;
  Double: number;
  String: string;
  CharSequence: string;
  BigInteger: bigint;
  BigDecimal: string;
  RoundingMode: RoundingModeName;
  MathContext: { precision: number; roundingMode: RoundingModeName };
  TimeUnit: 'NANOSECONDS' | 'MICROSECONDS' | 'MILLISECONDS' | 'SECONDS' | 'MINUTES' | 'HOURS' | 'DAYS';
  Locale: string;
  Currency: string;
  List: number[];
  Number: { type: string; value: unknown };
  Object: { type: string; value: unknown } | null;
}

/**
 * How an adapter spells a value of the Java type. An object of a mutable class, such as `Random`, is whatever the
 * adapter's own constructor returned: `Other` stands for it.
 */
export type JavaValue<Type extends string, Other = unknown> = Type extends keyof PlainTypes
  ? PlainTypes[Type]
  : Type extends `${infer Element}[]` | `${infer Element}...`
    ? JavaValue<Element, Other>[]
    : Other;

type Trim<Text extends string> = Text extends ` ${infer Rest}` ? Trim<Rest> : Text;

/** The arguments for a list of Java types: `long,int`. */
export type JavaArguments<List extends string> = List extends ''
  ? []
  : List extends `${infer First},${infer Rest}`
    ? [JavaValue<First, never>, ...JavaArguments<Trim<Rest>>]
    : [JavaValue<List, never>];

type Primitive = 'boolean' | 'byte' | 'short' | 'char' | 'int' | 'long' | 'float' | 'double';
type Left<Id, P = Primitive> = P extends Primitive ? (Id extends `${P}${string}` ? [PlainTypes[P]] : never) : never;
type Right<Id, P = Primitive> = P extends Primitive ? (Id extends `${string}${P}` ? [PlainTypes[P]] : never) : never;

type ArgumentsOf<Id, Kind> = Kind extends 'operator' | 'cast'
  ? [Left<Id>] extends [never]
    ? Right<Id>
    : [...Left<Id>, ...Right<Id>]
  : Id extends `${infer Head}(${infer List})`
    ? [Kind, Head] extends ['instance', `${infer Owner}.${string}`]
      ? [JavaValue<Owner, never>, ...JavaArguments<List>]
      : JavaArguments<List>
    : never;

/** Every operation's function, by id. A parameter of a mutable class is `never`, so annotate it with your own type. */
export type Operations = {
  [Declared in CatalogueOperation as Declared['id']]: (
    ...args: Extract<ArgumentsOf<Declared['id'], Declared['kind']>, unknown[]>
  ) => JavaValue<Declared['result']>;
};

/** As `Operations`, where a function may also return a promise. */
export type AsyncOperations = {
  [Id in keyof Operations]: (
    ...args: Parameters<Operations[Id]>
  ) => ReturnType<Operations[Id]> | PromiseLike<ReturnType<Operations[Id]>>;
};

/** `answer` is as `samebits eval` words it: `int 3`, `throws ArithmeticException`, `does not compile`. */
type ProgramResult = string | { readonly answer: string; readonly output?: string; readonly message?: string };

/** An adapter for a compiler or an interpreter takes whole programs. */
export interface Programs {
  snippets?(source: string): ProgramResult | PromiseLike<ProgramResult>;
}

/** What `--target` takes as a module's default export. */
export interface Adapter<Ops = Partial<Operations> & Programs> {
  /** Reports call the target by it. */
  readonly name: string;
  readonly version?: string;
  readonly ops: Ops;
}
