// The classes of java.math tell their overloads apart themselves, so an operation only passes its arguments on.
import type { EngineFunction } from './operation.js';

type Member = (...args: unknown[]) => unknown;

export function constructorOf(Class: new (...args: never[]) => object): EngineFunction {
  return (...args) => new Class(...args);
}

/** Gives a class's method, by name, as a function that takes the receiver first. */
export function methodsOf<Instance>({ prototype }: { prototype: Instance }) {
  return (name: keyof Instance): EngineFunction => {
    const member = prototype[name] as Member;
    return (receiver: Instance, a: unknown, b: unknown, c: unknown) => member.call(receiver, a, b, c);
  };
}
