// Where snippets find operations: the catalogue, and the sections that only snippets use.
import { constants, findOperation, operations } from '../../catalogue/index.js';
import type { Constant, Operation } from '../../catalogue/operation.js';
import { stringSection } from '../../catalogue/strings.js';
import type { Jdk } from '../../core/jdk.js';
import { unsupported } from '../problems.js';
import { arrayOperations } from './arrays.js';
import { enumOperations } from './enums.js';
import { legacyRoundingConstants, legacyRoundingOperations } from './legacy-rounding.js';
import { objectOperations } from './objects.js';
import { systemConstants, systemOperations } from './system.js';
import { throwableOperations } from './throwables.js';

const intrinsics = new WeakSet<Operation>();

/** Marks operations that take the machine as `this`, and its values rather than the engine's. */
export function asIntrinsics(list: readonly Operation[]): readonly Operation[] {
  for (const operation of list) intrinsics.add(operation);
  return list;
}

export function isIntrinsic(operation: Operation): boolean {
  return intrinsics.has(operation);
}

let builtIn: readonly Operation[] | undefined;

function builtInOperations(): readonly Operation[] {
  return (builtIn ??= [
    ...stringSection.operations,
    ...asIntrinsics([...objectOperations(), ...systemOperations(), ...throwableOperations(), ...arrayOperations()]),
    ...asIntrinsics(legacyRoundingOperations()),
  ]);
}

export function operationsOf(owner: string, jdk: Jdk): Operation[] {
  const isWanted = (operation: Operation): boolean => operation.owner === owner && operation.since <= jdk;
  const extra = [...builtInOperations().filter(isWanted), ...asIntrinsics(enumOperations(owner))];
  return [...operations.filter(isWanted), ...extra.filter((operation) => !findOperation(operation.id))];
}

let constantsById: ReadonlyMap<string, Constant> | undefined;

export function constantOf(id: string, jdk: Jdk): Constant | undefined {
  constantsById ??= new Map(
    [...systemConstants(), ...legacyRoundingConstants(), ...constants].map((each) => [each.id, each]),
  );
  const found = constantsById.get(id);
  return found && found.since <= jdk ? found : undefined;
}

/** An operation that the language itself relies on, such as `int+int` or `Integer.valueOf(int)`. */
export function requireOperation(id: string): Operation {
  return findOperation(id) ?? unsupported(undefined, id);
}

export type Callable = (...args: unknown[]) => unknown;

export function engineFunction(id: string, jdk: Jdk): Callable {
  return requireOperation(id).engine(jdk) as Callable;
}
