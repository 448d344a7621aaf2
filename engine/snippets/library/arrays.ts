// java.util.Arrays. It works on the machine's own arrays, since it must keep their types and their elements' identity.
import { type Operation, staticMethod } from '../../catalogue/operation.js';
import { BOX_OF } from '../../catalogue/types.js';
import { checkRange } from '../collections/arrays.js';
import { binarySearch, sortObjects } from '../collections/sort.js';
import type { Machine } from '../machine/machine.js';
import { areEqual, hashAll, naturalOrder, type Order, primitiveOrder } from '../machine/objects.js';
import { JavaArray, type Reference, type Value } from '../machine/values.js';
import { isPrimitive } from '../model/types.js';

function boxedItems(machine: Machine, array: JavaArray): (Reference | null)[] {
  return array.items.map((item) => machine.boxed(item, array.type.element));
}

/** As `Arrays.toString`; as `deepToString` if given the arrays that are open around this one. */
export function arrayText(machine: Machine, array: JavaArray | null, open?: readonly JavaArray[]): string {
  if (array === null) return 'null';
  if (open?.includes(array)) return '[...]';
  const print = machine.printer(array.type.element);
  let length = 0;
  const texts = array.items.map((item) => {
    const text = open && item instanceof JavaArray ? arrayText(machine, item, [...open, array]) : print(item);
    machine.checkLength((length += text.length + 2));
    machine.tick();
    return text;
  });
  return `[${texts.join(', ')}]`;
}

function sort(this: Machine, array: JavaArray | null, from = 0, to = this.nonNull(array).items.length): void {
  const { items, type } = checkRange(this, array, from, to);
  if (!isPrimitive(type.element)) return sortObjects(this, items as Value[], naturalOrder(this), from, to);
  const sorted = items.slice(from, to).sort(primitiveOrder(this, type.element));
  sorted.forEach((item, index) => (items[from + index] = item));
}

function search(this: Machine, array: JavaArray | null, key: unknown): number {
  const { items, type } = this.nonNull(array);
  const order = isPrimitive(type.element) ? primitiveOrder(this, type.element) : (naturalOrder(this) as Order<unknown>);
  return binarySearch(items, key, order);
}

function fillRange(this: Machine, array: JavaArray | null, from: number, to: number, value: unknown): void {
  const filled = checkRange(this, array, from, to);
  if (from < to) this.checkStore(filled, value);
  filled.items.fill(value, from, to);
}

function fill(this: Machine, array: JavaArray | null, value: unknown): void {
  fillRange.call(this, array, 0, this.nonNull(array).items.length, value);
}

function copy(machine: Machine, { type, items }: JavaArray, from: number, length: number): JavaArray {
  const result = machine.newArray(type, length);
  items.slice(from, from + length).forEach((item, index) => (result.items[index] = item));
  return result;
}

function copyOf(this: Machine, array: JavaArray | null, length: number): JavaArray {
  return copy(this, this.nonNull(array), 0, length);
}

function copyOfRange(this: Machine, array: JavaArray | null, from: number, to: number): JavaArray {
  if (from > to) this.raise('IllegalArgumentException', `${from} > ${to}`);
  if (from < 0 || from > this.nonNull(array).items.length) this.raise('ArrayIndexOutOfBoundsException');
  return copy(this, this.nonNull(array), from, to - from);
}

function haveEqualItems(machine: Machine, a: JavaArray | null, b: JavaArray | null, isDeep: boolean): boolean {
  if (a === b) return true;
  if (a === null || b === null || a.items.length !== b.items.length) return false;
  if (isPrimitive(a.type.element) || isPrimitive(b.type.element)) {
    return a.type === b.type && a.items.every((item, index) => Object.is(item, b.items[index]));
  }
  return a.items.every((item, index) => {
    const other = b.items[index];
    if (isDeep && item instanceof JavaArray && other instanceof JavaArray)
      return haveEqualItems(machine, item, other, true);
    return areEqual(machine, item as Reference, other as Reference);
  });
}

function operationsFor(element: string): Operation[] {
  const array = `${element}[]`;
  const ordered = [
    staticMethod(`Arrays.sort(${array})`, 'void', sort),
    staticMethod(`Arrays.sort(${array},int,int)`, 'void', sort),
    staticMethod(`Arrays.binarySearch(${array},${element})`, 'int', search),
  ];
  return [
    ...(element === 'boolean' ? [] : ordered),
    staticMethod(`Arrays.fill(${array},${element})`, 'void', fill),
    staticMethod(`Arrays.fill(${array},int,int,${element})`, 'void', fillRange),
    staticMethod(`Arrays.copyOf(${array},int)`, array, copyOf),
    staticMethod(`Arrays.copyOfRange(${array},int,int)`, array, copyOfRange),
    staticMethod(`Arrays.toString(${array})`, 'String', function (this: Machine, values: JavaArray | null) {
      return this.libraryString(arrayText(this, values));
    }),
    staticMethod(`Arrays.equals(${array},${array})`, 'boolean', function (this: Machine, a: JavaArray, b: JavaArray) {
      return haveEqualItems(this, a, b, false);
    }),
    staticMethod(`Arrays.hashCode(${array})`, 'int', function (this: Machine, values: JavaArray | null) {
      return values === null ? 0 : hashAll(this, boxedItems(this, values), 1);
    }),
  ];
}

export function arrayOperations(): Operation[] {
  return [
    ...[...Object.keys(BOX_OF), 'Object'].flatMap(operationsFor),
    staticMethod('Arrays.deepToString(Object[])', 'String', function (this: Machine, values: JavaArray | null) {
      return this.libraryString(arrayText(this, values, []));
    }),
    staticMethod(
      'Arrays.deepEquals(Object[],Object[])',
      'boolean',
      function (this: Machine, a: JavaArray, b: JavaArray) {
        return haveEqualItems(this, a, b, true);
      },
    ),
  ];
}
