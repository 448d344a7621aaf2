// samebits/config
import type { Arbitrary } from 'fast-check';
import type { JavaArguments } from '../../oracles/adapters/types.js';

/** The values from `min` to `max`, both included, with the edge cases among them. For an array: of its elements. */
export interface InputRange {
  readonly min?: number | bigint | string;
  readonly max?: number | bigint | string;
  /** For a BigDecimal: the scale of every value. */
  readonly scale?: number;
}

/** What one parameter is drawn from. `undefined` leaves it to its type. */
export type Input<Value = unknown> = InputRange | Arbitrary<Value> | undefined;

type ArgumentsOf<Signature> = Signature extends `${string}(${infer List})` ? JavaArguments<List> : never[];
type InputsFor<Args> = {
  readonly [Index in keyof Args]?: Input<[Args[Index]] extends [never] ? unknown : Args[Index]>;
};

/** The inputs of a method's parameters, in order. */
export type Inputs<Signature extends string = string> = InputsFor<ArgumentsOf<Signature>>;

/** A function that claims to do what the Java method does. */
export type Port<Signature extends string = string> = (...args: ArgumentsOf<Signature>) => unknown;

export interface Config<Signature extends string = string> {
  /** Reports call the ports by it. Default: `port`. */
  readonly name?: string;
  /** Folders, jars and `.java` files, relative to the config. */
  readonly classpath?: readonly string[];
  /** By signature: `com.acme.Tax.vat(long,int)`. */
  readonly methods: {
    readonly [Each in Signature]: Port<Each> | { readonly port: Port<Each>; readonly inputs?: Inputs<Each> };
  };
}

/** Gives the config back unchanged, so that an editor checks each port against its signature. */
export function defineConfig<Signature extends string>(config: Config<Signature>): Config<Signature> {
  return config;
}
