// samebits/config
import type { Arbitrary } from 'fast-check';
import type { JavaArguments } from '../../oracles/adapters/types.js';
import type { Tolerance } from '../compare/tolerance.js';

/** The values from `min` to `max`, both included, with the edge cases among them. For a collection: of its elements. */
export interface InputRange {
  readonly min?: number | bigint | string;
  readonly max?: number | bigint | string;
  /** For a BigDecimal: the scale of every value. */
  readonly scale?: number;
  /** For text or a collection. */
  readonly length?: number | { readonly min?: number; readonly max?: number };
  /** Draws null too. */
  readonly nullable?: boolean;
  /** For a collection's elements, or a map's values. */
  readonly elements?: Input;
  /** For a map's keys. */
  readonly keys?: Input;
}

/** For a record or a class of data: an input for each property that is to be narrowed. */
export interface PropertyInputs {
  readonly [property: string]: Input;
}

/** What one parameter is drawn from. `undefined` leaves it to its type. */
export type Input<Value = unknown> = InputRange | Arbitrary<Value> | PropertyInputs | undefined;

/** A signature does not show what a list holds, nor whether a long is a number. */
type ArgumentsOf<Signature> = Signature extends `${string}(${string}List${string}`
  ? never[]
  : Signature extends `${string}(${infer List})`
    ? JavaArguments<List>
    : never[];
type InputsFor<Args> = {
  readonly [Index in keyof Args]?: Input<[Args[Index]] extends [never] ? unknown : Args[Index]>;
};

/** The inputs of a method's parameters, in order. */
export type Inputs<Signature extends string = string> = InputsFor<ArgumentsOf<Signature>>;

/** A function that claims to do what the Java method does. */
export type Port<Signature extends string = string> = (...args: ArgumentsOf<Signature>) => unknown;

export type { Tolerance };

export interface MethodSettings<Signature extends string = string> {
  /** Needless where the target is a JVM. In a class, it stands in for the port's member of that name. */
  readonly port?: Port<Signature>;
  readonly inputs?: Inputs<Signature>;
  /** All the arguments at once, for those that must suit each other. */
  readonly args?: Arbitrary<readonly unknown[]>;
  /** Argument lists that are tried first, and then varied. */
  readonly examples?: readonly (readonly unknown[])[];
  readonly tolerance?: Tolerance;
  /** Gets both results as a port has them. What it accepts counts as within spec. */
  readonly equal?: (java: never, port: never) => boolean;
}

export interface ClassSettings {
  /** A class, or any object of functions. Needless where the target is a JVM. */
  readonly port?: object;
  /** By name, or by name and parameters: `add`, `add(int)`, `new`. `false` leaves a method out. */
  readonly methods?: Readonly<Record<string, MethodSettings | Port | false>>;
  /** For every method that has none of its own. */
  readonly tolerance?: Tolerance;
}

export interface Config<Signature extends string = string, Long extends 'bigint' | 'number' = 'bigint' | 'number'> {
  /** Reports call the ports by it. Default: `port`. */
  readonly name?: string;
  /** Folders, jars and `.java` files, relative to the config. */
  readonly classpath?: readonly string[];
  /** By the class's full name: its port, whose members are paired with Java's by name. */
  readonly classes?: Readonly<Record<string, ClassSettings | object>>;
  /** By signature: `com.acme.Tax.vat(long,int)`. */
  readonly methods?: {
    readonly [Each in Signature]: 'bigint' extends Long ? Port<Each> | MethodSettings<Each> : Port | MethodSettings;
  };
  /** Narrows a type wherever it occurs: `com.acme.Cart.Line`, `java.time.LocalDate`, `int`. */
  readonly types?: Readonly<Record<string, Input>>;
  /** What a port has for a long. With `number`, longs are drawn within ±2^53. Default: `bigint`. */
  readonly long?: Long;
}

/** Gives the config back unchanged, so that an editor checks each port against its signature. */
export function defineConfig<Signature extends string, Long extends 'bigint' | 'number' = 'bigint'>(
  config: Config<Signature, Long>,
): Config<Signature, Long> {
  return config;
}
