// An operation is declared once, by its id. Its Java loop, its generators, its reproducer and its place in snippets
// are all derived from the declaration.
import type { Jdk } from '../core/jdk.js';
import type { TypeName } from './types.js';

export type OperationKind = 'operator' | 'cast' | 'static' | 'instance' | 'constructor';

/** Takes and returns the engine's own values: numbers, bigints, strings, arrays and engine objects. */
export type EngineFunction = (...args: never[]) => unknown;

/** Marks something that differs between JDK profiles. */
export interface PerJdk<T> {
  readonly forJdk: (jdk: Jdk) => T;
}

export function perJdk<T>(forJdk: (jdk: Jdk) => T): PerJdk<T> {
  return { forJdk };
}

export type Implementation = EngineFunction | PerJdk<EngineFunction>;

/** What Java leaves open about a result. The harness has a judge for each rule. */
export interface Tolerance {
  readonly rule: string;
  readonly ulps?: number;
  /** The looser bound that the Javadoc gives from a later JDK on. */
  readonly widened?: { readonly since: number; readonly ulps: number };
}

export interface Details {
  /** The first JDK that has it, if later than 17. */
  readonly since?: number;
  readonly tolerance?: Tolerance;
  /** Names the harness's source of cases for it, where its parameter types alone would miss the hard ones. */
  readonly inputs?: string;
  /** The arguments (the receiver is 0) that it changes and that count as part of its answer. A void method's default is `[0]`. */
  readonly reveals?: readonly number[];
  /** The checked exception that it declares. */
  readonly throws?: string;
  /** For an operation that is no single Java call: its expression, in which `$0` is the first argument. */
  readonly java?: string;
}

export interface Operation<
  Id extends string = string,
  Result extends TypeName = TypeName,
  Kind extends OperationKind = OperationKind,
> extends Details {
  readonly id: Id;
  readonly kind: Kind;
  /** Its class's simple name, or `operators`. */
  readonly owner: string;
  /** The method's name, the operator's symbol, the cast's type, or `new`. */
  readonly name: string;
  /** An instance method's receiver comes first. A varargs parameter is an array. */
  readonly params: readonly TypeName[];
  /** What one case of it is, if not a call. */
  readonly caseKind?: 'call' | 'program' | 'sequence';
  readonly varargs: boolean;
  readonly result: Result;
  readonly since: number;
  readonly reveals: readonly number[];
  readonly engine: (jdk: Jdk) => EngineFunction;
}

type Signature = Pick<Operation, 'owner' | 'name' | 'params'>;

function parseSignature(id: string, kind: OperationKind): Signature {
  if (kind === 'operator' || kind === 'cast') {
    const params = id.match(/[a-z]+/g) ?? [];
    const name = kind === 'cast' ? (params.shift() as string) : id.replace(/[a-z]+/g, '');
    return { owner: 'operators', name, params };
  }
  const open = id.indexOf('(');
  const list = id.slice(open + 1, -1).replace('...', '[]');
  const params = list === '' ? [] : list.split(',');
  if (kind === 'constructor') return { owner: id.slice('new '.length, open), name: 'new', params };
  const dot = id.lastIndexOf('.', open);
  const owner = id.slice(0, dot);
  return { owner, name: id.slice(dot + 1, open), params: kind === 'instance' ? [owner, ...params] : params };
}

function declarer<Kind extends OperationKind>(kind: Kind) {
  return <Id extends string, Result extends TypeName>(
    id: Id,
    result: Result,
    implementation: Implementation,
    details: Details = {},
  ): Operation<Id, Result, Kind> => ({
    id,
    kind,
    result,
    ...parseSignature(id, kind),
    varargs: id.endsWith('...)'),
    since: 17,
    reveals: result === 'void' ? [0] : [],
    engine: typeof implementation === 'function' ? () => implementation : implementation.forJdk,
    ...details,
  });
}

/** `int*int`, `-double` */
export const operator = declarer('operator');
/** `(float)long` */
export const cast = declarer('cast');
/** `Math.round(double)`, `String.format(String,Object...)` */
export const staticMethod = declarer('static');
/** `BigDecimal.add(BigDecimal)`; the function takes the receiver first. */
export const instanceMethod = declarer('instance');
/** `new BigDecimal(double)` */
export const construction = declarer('constructor');

/** A `static final` field, such as `Integer.MAX_VALUE` or `RoundingMode.UP`. */
export interface Constant {
  readonly id: string;
  readonly type: TypeName;
  readonly since: number;
  readonly value: (jdk: Jdk) => unknown;
}

export function constant(id: string, type: TypeName, value: unknown, since = 17): Constant {
  const varies = typeof value === 'object' && value !== null && 'forJdk' in value;
  return { id, type, since, value: varies ? (value as PerJdk<unknown>).forJdk : () => value };
}
