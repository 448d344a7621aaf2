// `==` on references. The library may return a shared object or a new one, which no specification settles.
import type { Machine } from '../machine/machine.js';
import { Native } from '../machine/native.js';
import { classOf, Instance, JavaArray, JavaString, Lambda, type Reference, stringText } from '../machine/values.js';
import { nameOf, unboxed } from '../model/types.js';
import { type Span, unsupported } from '../outcome/problems.js';

const VALUE_CLASSES = ['BigDecimal', 'BigInteger', 'MathContext', 'Locale'];

function undecided(name: string, at: Span): never {
  unsupported(at, `== on equal ${name} objects, which the JDK may or may not share; use equals`);
}

export function areIdentical(a: Reference | null, b: Reference | null, machine: Machine, at: Span): boolean {
  if (a === b) return true;
  const isMade = (value: Reference | null): boolean =>
    (value instanceof Native || value instanceof Lambda) && !machine.fresh.has(value);
  if (isMade(a) && isMade(b) && classOf(a as Reference) === classOf(b as Reference))
    undecided(nameOf(classOf(a as Reference)), at);
  if (a === null || b === null || a instanceof Instance || a instanceof JavaArray) return false;
  const type = classOf(a);
  if (type !== classOf(b) || unboxed(type) !== type) return false;
  if (typeof a === 'string' || a instanceof JavaString) {
    if (stringText(a) !== stringText(b)) return false;
    const isNew = (value: Reference): boolean =>
      value instanceof JavaString && value.isFresh && !machine.interned.has(value);
    const isSettled = (value: Reference): boolean => typeof value === 'string' || isNew(value);
    return isSettled(a) && isSettled(b) ? false : undecided('String', at);
  }
  if (!VALUE_CLASSES.includes(a.javaClass) || !machine.invoke('Object', 'equals', a, b)) return false;
  return machine.fresh.has(a) || machine.fresh.has(b as object) ? false : undecided(a.javaClass, at);
}
