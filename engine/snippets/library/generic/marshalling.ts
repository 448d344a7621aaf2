// The border between the machine's values and the tables' implementations, which take functions as JavaScript's.
import { type Operation, staticMethod } from '../../../catalogue/operation.js';
import type { Machine } from '../../machine/machine.js';
import { isInstance, Lambda, type Reference } from '../../machine/values.js';
import { functionalMethod } from '../../model/functional.js';
import { erasure, TypeVariable } from '../../model/generics.js';
import { isLibraryFunction } from '../../model/library-classes.js';
import { asIntrinsics, type Callable } from '../../model/operations.js';
import { type ClassType, isNamed, isReference, type Method, signatureOf, type Type } from '../../model/types.js';
import { unsupported } from '../../outcome/problems.js';
import type { Implementation } from './table.js';

/** A function knows the object that it was made from, so that one which is handed back is the same object. */
type Traced = Callable & { origin?: Reference };

function functionOf(origin: Reference, type: ClassType, machine: Machine): Traced {
  if (origin instanceof Lambda) return Object.assign(origin.call, { origin });
  const method = functionalMethod(type, machine.library) as Method;
  const routine = machine.dispatcher(method.declaration ?? method);
  return Object.assign((...args: unknown[]) => routine([origin, ...args]), { origin });
}

/** A null that Java would come to use sooner or later: a collection, an array, a function other than a comparator. */
function refuseNull(method: Method, type: Type, machine: Machine): never {
  const isUsedAtOnce =
    (method.isStatic || method.name === 'new') && !isLibraryFunction(type) && method.owner.name !== 'Collectors';
  return isUsedAtOnce
    ? machine.raise('NullPointerException')
    : unsupported(undefined, `null as an argument of ${signatureOf(method)}`);
}

function converterFor(declared: Type, method: Method): ((value: unknown, machine: Machine) => unknown) | undefined {
  const type = erasure(declared);
  const mayBeNull =
    declared instanceof TypeVariable || ['Object', 'String', 'CharSequence'].some((name) => isNamed(type, name));
  if (!isReference(type) || mayBeNull) return undefined;
  const isFunction = isLibraryFunction(type);
  return (value, machine) => {
    if (value === null) return isNamed(type, 'Comparator') ? null : refuseNull(method, type, machine);
    return isFunction ? functionOf(value as Reference, type as ClassType, machine) : value;
  };
}

/** The operation that runs a method by an implementation of the tables. */
export function operationFor(method: Method, implementation: Implementation): Operation {
  const { owner, name, isStatic } = method;
  const isConstructor = name === 'new';
  const converters = [...(isStatic || isConstructor ? [] : [owner]), ...method.params].map((type) =>
    converterFor(type, method),
  );
  const result = erasure(method.result);
  function run(this: Machine, ...frame: unknown[]): unknown {
    const args = (isConstructor ? frame.slice(1) : frame).map(
      (value, index) => converters[index]?.(value, this) ?? value,
    );
    const value = implementation(this, ...(args as never[]));
    if (isConstructor) this.fresh.add(value as object);
    if (typeof value === 'function') {
      const { origin } = value as Traced;
      return origin && isInstance(origin, result) ? origin : new Lambda(result as ClassType, value as Callable);
    }
    return typeof value === 'string' && isNamed(result, 'String') ? this.libraryString(value) : (value ?? null);
  }
  const [operation] = asIntrinsics([staticMethod(`${owner.name}.${name}()`, 'Object', run)]);
  return operation;
}
