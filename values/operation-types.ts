// An operation's types, parsed, and its cases and answers as files have them.
import { isMutable } from '../engine/catalogue/index.js';
import type { Operation } from '../engine/catalogue/operation.js';
import type { TypeName, Value } from '../engine/catalogue/types.js';
import { loadValues, storeValues } from './model/items.js';
import type { StoredValue, Type } from './model/type.js';
import { catalogueType } from './type-scope.js';

export interface OperationTypes {
  readonly params: readonly Type[];
  readonly result: Type;
  readonly answer: Type;
}

/** An operation whose types are not the catalogue's. */
export interface TypedOperation extends Operation {
  readonly types: OperationTypes;
}

const parsed = new WeakMap<Operation, OperationTypes>();

/** An answer is the result, unless the operation changes an argument or returns a mutable object: then it is a list. */
export function answerType(operation: Operation): TypeName {
  return operation.reveals.length > 0 || isMutable(operation.result) ? 'Object[]' : operation.result;
}

export function typesOf(operation: Operation): OperationTypes {
  let types = (operation as Partial<TypedOperation>).types ?? parsed.get(operation);
  if (types === undefined) {
    const [result, answer, ...params] = [operation.result, answerType(operation), ...operation.params].map(
      catalogueType,
    );
    parsed.set(operation, (types = { params, result, answer }));
  }
  return types;
}

export function storeArguments(operation: Operation, args: readonly Value[]): StoredValue[] {
  return storeValues(typesOf(operation).params, args);
}

/** Throws a `UserError`, to which the caller adds the place. */
export function loadArguments(operation: Operation, stored: unknown): Value[] {
  return loadValues(typesOf(operation).params, stored);
}
