// Reading and writing variables, fields and array elements, in Java's order of evaluation (JLS 15.26).
import type { Evaluate } from '../machine/compiled.js';
import type { Machine } from '../machine/machine.js';
import type { Instance, JavaArray } from '../machine/values.js';
import type { ExpressionOf, Place } from '../model/tree.js';
import { isPrimitive } from '../model/types.js';
import { fromEngine } from './engine-calls.js';

/** A field or an element. Its parts are evaluated first; `cells` then checks them and gives what holds the value. */
interface Location {
  readonly holder: Evaluate;
  readonly index: Evaluate;
  readonly cells: (holder: unknown, index: number) => unknown[];
}

function locate(place: ExpressionOf<'field' | 'element'>, machine: Machine): Location {
  if (place.kind === 'element') {
    return {
      holder: machine.compile(place.array),
      index: machine.compile(place.index),
      cells: (array, index) => {
        const { items } = machine.nonNull(array as JavaArray | null);
        if (index >= 0 && index < items.length) return items;
        return machine.raise(
          'ArrayIndexOutOfBoundsException',
          `Index ${index} out of bounds for length ${items.length}`,
        );
      },
    };
  }
  const { field, receiver } = place;
  const owner = machine.load(field.owner);
  const slot = owner.slotOf(field);
  return {
    holder: receiver ? machine.compile(receiver) : () => null,
    index: () => slot,
    cells: field.isStatic
      ? () => (owner.initialize(), owner.statics)
      : (object) => machine.nonNull(object as Instance | null).fields,
  };
}

function compileLibraryField({ field, receiver }: ExpressionOf<'field'>, machine: Machine): Evaluate {
  const { libraryConstant, owner, name, type } = field;
  const isEnum = !libraryConstant || owner.enumConstants.includes(name);
  const value = isEnum
    ? machine.enumConstant(owner, name)
    : fromEngine(libraryConstant.value(machine.jdk), type, machine);
  const dropped = receiver && machine.compile(receiver);
  return (frame) => (dropped?.(frame), value);
}

export function compileRead(place: Place, machine: Machine): Evaluate {
  if (place.kind === 'local') {
    const { slot } = place.variable;
    return (frame) => frame[slot];
  }
  if (place.kind === 'field' && place.field.owner.isLibrary) return compileLibraryField(place, machine);
  const { holder, index, cells } = locate(place, machine);
  // A constant field reads as its value even before its initializer has run.
  const constant = place.kind === 'field' && place.field.isFinal ? place.field.initializer?.()?.constant : undefined;
  if (place.kind === 'field' && constant !== undefined) {
    return place.field.isStatic
      ? (frame) => (holder(frame), constant)
      : (frame) => (machine.nonNull(holder(frame)), constant);
  }
  return (frame) => {
    const object = holder(frame);
    const at = index(frame) as number;
    return cells(object, at)[at];
  };
}

export function compileAssignment({ place, value }: ExpressionOf<'assignment'>, machine: Machine): Evaluate {
  const evaluate = machine.compile(value);
  if (place.kind === 'local') {
    const { slot } = place.variable;
    return (frame) => (frame[slot] = evaluate(frame));
  }
  const { holder, index, cells } = locate(place, machine);
  const isChecked = place.kind === 'element' && !isPrimitive(place.type);
  return (frame) => {
    const object = holder(frame);
    const at = index(frame) as number;
    const stored = evaluate(frame);
    const values = cells(object, at);
    if (isChecked) machine.checkStore(object as JavaArray, stored);
    return (values[at] = stored);
  };
}

export function compileUpdate({ place, old, value, isPostfix }: ExpressionOf<'update'>, machine: Machine): Evaluate {
  const evaluate = machine.compile(value);
  const { slot } = old;
  if (place.kind === 'local') {
    if (!isPostfix) return (frame) => (frame[slot] = evaluate(frame));
    return (frame) => {
      const before = frame[slot];
      frame[slot] = evaluate(frame);
      return before;
    };
  }
  const { holder, index, cells } = locate(place, machine);
  const isChecked = place.kind === 'element' && !isPrimitive(place.type);
  return (frame) => {
    const object = holder(frame);
    const at = index(frame) as number;
    const values = cells(object, at);
    const before = (frame[slot] = values[at]);
    const stored = evaluate(frame);
    if (isChecked) machine.checkStore(object as JavaArray, stored);
    values[at] = stored;
    return isPostfix ? before : stored;
  };
}
