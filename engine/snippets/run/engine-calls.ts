// The border between the machine's values and the engine's, which catalogue operations take and return.
import { findClass } from '../../catalogue/index.js';
import type { Operation } from '../../catalogue/operation.js';
import type { JavaObject } from '../../core/java-object.js';
import { StringBuilder } from '../../strings/string-builder.js';
import type { Frame, Routine } from '../machine/compiled.js';
import type { Machine } from '../machine/machine.js';
import { Native } from '../machine/native.js';
import { ClassValue, Instance, JavaArray, JavaString, type Reference, stringText } from '../machine/values.js';
import type { Callable } from '../model/operations.js';
import { ArrayType, isClass, isNamed, isPrimitive, isReference, type Method, type Type } from '../model/types.js';
import { unsupported } from '../outcome/problems.js';
import { translateFailure } from './failures.js';
import { Guest } from './guest.js';

/** Those whose class matters to a method that takes any object, as `String.format` does. */
const VALUE_CLASS = /^(Boolean|Byte|Short|Character|Integer|Long|Float|Double|BigInteger|BigDecimal)$/;

/** @param isCompared Whether it goes to `equals`, which must see the engine's own object. */
function toEngine(value: unknown, type: Type, machine: Machine, isCompared = false): unknown {
  if (typeof value !== 'object' || value === null) return value;
  if (value instanceof JavaString) return value.text;
  if (type instanceof ArrayType) {
    const { items } = value as JavaArray;
    return isPrimitive(type.element) ? items : items.map((item) => toEngine(item, type.element, machine));
  }
  if (value instanceof Instance && value.type.isLibrary && value.type.kind === 'enum') {
    return findClass(value.type.name)?.fromPlain?.(value.enumName as never, machine.jdk);
  }
  if (isNamed(type, 'CharSequence')) return machine.textOf(value as Reference);
  const isMachines =
    value instanceof Instance || value instanceof JavaArray || value instanceof ClassValue || value instanceof Native;
  if (isMachines && !isNamed(type, 'Object')) unsupported(undefined, `a library method given a ${value.javaClass}`);
  const isOpaque = isNamed(type, 'Object') && !isCompared && !VALUE_CLASS.test((value as JavaObject).javaClass);
  return isMachines || isOpaque ? new Guest(machine, value as Reference) : value;
}

export function fromEngine(value: unknown, type: Type, machine: Machine): unknown {
  if (!isReference(type) || value === null) return value;
  if (type instanceof ArrayType) {
    const items = Array.from(value as ArrayLike<unknown>, (item) => fromEngine(item, type.element, machine));
    machine.reserve(items.length);
    return new JavaArray(type, items);
  }
  if (isClass(type) && type.kind === 'enum') return machine.enumConstant(type, String(value));
  return typeof value === 'string' ? machine.libraryString(value) : value;
}

/** Those that return the receiver itself when there is nothing to change. */
const KEEPS_RECEIVER = /^String\.(toString|trim|toUpperCase|toLowerCase|concat|substring|replace\(char)/;
/** Those that otherwise build their result anew, unless it is empty or a word such as `true`. */
const BUILDS_STRING = /^(String\.(?!valueOf\((Object|float|double|boolean))|StringBu|(Integer|Long)\.toString)/;

function stringResult(text: string, operation: Operation, frame: Frame, machine: Machine): Reference {
  machine.reserve(text.length >>> 4);
  if (operation.kind === 'constructor') return machine.newString(text);
  const same = frame.find((arg) => (typeof arg === 'string' || arg instanceof JavaString) && stringText(arg) === text);
  if (same !== undefined && same === frame[0] && text !== '' && KEEPS_RECEIVER.test(operation.id))
    return same as Reference;
  const isFresh = same === undefined && text !== '' && BUILDS_STRING.test(operation.id);
  return isFresh ? machine.newString(text) : machine.libraryString(text);
}

export function callEngine(method: Method, operation: Operation, machine: Machine): Routine {
  const implementation = operation.engine(machine.jdk) as Callable;
  const types = operation.kind === 'instance' ? [method.owner, ...method.params] : method.params;
  // A constructor's frame starts with the object under construction, which a library class makes for itself.
  const first = operation.kind === 'constructor' ? 1 : 0;
  const returnsString = isNamed(method.result, 'String');
  const weight = method.owner.name.startsWith('Big') ? 1024 : 16;
  return (frame) => {
    machine.tick(weight);
    const args = types.map((type, index) => toEngine(frame[first + index], type, machine, operation.name === 'equals'));
    let result: unknown;
    try {
      result = implementation(...args);
    } catch (error) {
      translateFailure(error, operation, args, machine);
    }
    if (frame[0] instanceof StringBuilder) machine.checkLength(frame[0].text.length);
    if (returnsString && result !== null) return stringResult(result as string, operation, frame, machine);
    if (first === 1) machine.fresh.add(result as object);
    return fromEngine(result, method.result, machine);
  };
}
