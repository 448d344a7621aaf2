// Java's arrays, as collections and streams fill and slice them.
import type { Machine } from '../machine/machine.js';
import { isInstance, type JavaArray, type Reference } from '../machine/values.js';
import { type ArrayType, isReference } from '../model/types.js';

export function checkRange(machine: Machine, array: JavaArray | null, from: number, to: number): JavaArray {
  const { length } = machine.nonNull(array).items;
  if (from > to) machine.raise('IllegalArgumentException', `fromIndex(${from}) > toIndex(${to})`);
  if (from < 0 || to > length)
    machine.raise('ArrayIndexOutOfBoundsException', `Array index out of range: ${from < 0 ? from : to}`);
  return array as JavaArray;
}

export function arrayFrom(machine: Machine, type: ArrayType, items: readonly unknown[]): JavaArray {
  return storeInto(machine, machine.newArray(type, items.length), items);
}

export function storeInto(machine: Machine, array: JavaArray, items: readonly unknown[]): JavaArray {
  items.forEach((item, index) => {
    if (item !== null && isReference(array.type.element) && !isInstance(item as Reference, array.type.element))
      machine.raise('ArrayStoreException');
    array.items[index] = item;
  });
  return array;
}
