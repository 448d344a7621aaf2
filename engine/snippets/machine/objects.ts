// Equality, hashing and natural order, as the objects' own methods give them.
import { BOX_OF, type PrimitiveType } from '../../catalogue/types.js';
import type { Box } from '../../core/java-object.js';
import { hashCode as hashOfString } from '../../lang/string.js';
import { libraryClass } from '../model/library-classes.js';
import type { Machine } from './machine.js';
import { Instance, JavaString, stringText, type Value } from './values.js';

const BOXES = new Set<string>(Object.values(BOX_OF));

/** These are the commonest keys and elements, so they skip the search for a method. */
function isBox(value: Value): value is Box & { compareTo(other: Box): number } {
  return typeof value === 'object' && value !== null && !(value instanceof Instance) && BOXES.has(value.javaClass);
}

function isString(value: Value): value is string | JavaString {
  return typeof value === 'string' || value instanceof JavaString;
}

export function hashOf(machine: Machine, value: Value): number {
  if (value === null) return 0;
  if (isString(value)) return hashOfString(stringText(value));
  return isBox(value) ? value.hashCode() : (machine.invoke('Object', 'hashCode', value) as number);
}

export function areEqual(machine: Machine, a: Value, b: Value): boolean {
  if (a === b || a === null) return a === b;
  if (isString(a)) return isString(b) && stringText(a) === stringText(b);
  return isBox(a) ? isBox(b) && a.equals(b) : (machine.invoke('Object', 'equals', a, b) as boolean);
}

export function hashAll(machine: Machine, values: readonly Value[], start: number): number {
  return values.reduce<number>((hash, value) => (Math.imul(hash, 31) + hashOf(machine, value)) | 0, start);
}

export type Order<Item = Value> = (a: Item, b: Item) => number;

export function asComparable(machine: Machine, value: Value): Value {
  return isBox(value) ? value : machine.checkCast(machine.nonNull(value), libraryClass('Comparable'));
}

export function naturalOrder(machine: Machine): Order {
  return (a, b) => {
    machine.tick();
    if (isBox(a) && isBox(b) && a.javaClass === b.javaClass) return a.compareTo(b);
    return machine.invoke('Comparable', 'compareTo', asComparable(machine, a), b) as number;
  };
}

/** As `Double.compare` and its kin. */
export function primitiveOrder(machine: Machine, type: PrimitiveType): Order<unknown> {
  const compare = machine.engine(`${BOX_OF[type]}.compare(${type},${type})`) as Order<unknown>;
  return (a, b) => {
    machine.tick();
    return compare(a, b);
  };
}
