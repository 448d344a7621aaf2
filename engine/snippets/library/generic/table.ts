// The methods that the JDK's table gives with their generic signatures are implemented in tables of their own.
import type { Container } from '../../collections/collection.js';
import type { Machine } from '../../machine/machine.js';
import type { JavaArray, Value } from '../../machine/values.js';
import type { Callable } from '../../model/operations.js';

/**
 * Takes the machine, any receiver, and the arguments. A functional interface arrives as a JavaScript function, and may
 * be returned as one.
 */
export type Implementation = (machine: Machine, ...args: never[]) => unknown;

/**
 * A class's methods, which its subclasses have too. A key is a name with erased parameter types, `remove(int)`; with a
 * number of parameters, `add/1`; or, for all its overloads, with a star, `of/*`.
 */
export type Methods = Record<string, Implementation>;

export type Test = (item: unknown) => boolean;
export type Mapping = (item: unknown) => Value;

/** One implementation for several keys. */
export function each(keys: string, implement: (name: string) => Implementation): Methods {
  return Object.fromEntries(keys.split(' ').map((key) => [key, implement(key.split(/\W/)[0])]));
}

/** Methods that the receiver has under the same names. */
export function forwarded(keys: string): Methods {
  return each(
    keys,
    (name) =>
      (_, receiver: Record<string, Callable>, ...args: unknown[]) =>
        receiver[name](...args),
  );
}

/** The methods, refused first of all if the receiver cannot be changed. */
export function changing(methods: Methods): Methods {
  const guarded =
    (key: string): Implementation =>
    (machine, receiver: Container, ...args) =>
      methods[key](machine, receiver.writable(/^(add|put)\/|^remove\(int/.test(key)) as never, ...args);
  return Object.fromEntries(Object.keys(methods).map((key) => [key, guarded(key)]));
}

export function itemsIn(array: JavaArray): Value[] {
  return array.items as Value[];
}

/** The arguments of a method such as `List.of`, whose last overload takes an array. */
export function variadic(implement: (machine: Machine, items: Value[]) => unknown): (name: string) => Methods {
  return (name) => ({
    [`${name}/*`]: (machine, ...items: Value[]) => implement(machine, items),
    [`${name}(Object[])`]: (machine, array: JavaArray) => implement(machine, [...itemsIn(array)]),
  });
}
