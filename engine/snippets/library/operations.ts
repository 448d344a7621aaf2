// Where snippets find operations: the catalogue, and the sections that only snippets use.
import { constants, findOperation, operations } from '../../catalogue/index.js';
import type { Constant, Operation } from '../../catalogue/operation.js';
import { stringSection } from '../../catalogue/strings.js';
import type { Jdk } from '../../core/jdk.js';
import { asIntrinsics } from '../model/operations.js';
import { arrayOperations } from './arrays.js';
import { compactFormatOperations } from './compact-formats.js';
import { enumOperations } from './enums.js';
import { charsetConstants } from './generic/text.js';
import { legacyRoundingConstants, legacyRoundingOperations } from './legacy-rounding.js';
import { objectOperations } from './objects.js';
import { systemConstants, systemOperations } from './system.js';
import { throwableOperations } from './throwables.js';

let builtIn: readonly Operation[] | undefined;

function builtInOperations(): readonly Operation[] {
  return (builtIn ??= [
    ...stringSection.operations,
    ...asIntrinsics([...objectOperations(), ...systemOperations(), ...throwableOperations(), ...arrayOperations()]),
    ...asIntrinsics([...legacyRoundingOperations(), ...compactFormatOperations()]),
  ]);
}

export function operationsOf(owner: string, jdk: Jdk): Operation[] {
  const isWanted = (operation: Operation): boolean =>
    operation.owner === owner && operation.since <= jdk && operation.java === undefined;
  const extra = [...builtInOperations().filter(isWanted), ...asIntrinsics(enumOperations(owner))];
  return [...operations.filter(isWanted), ...extra.filter((operation) => !findOperation(operation.id))];
}

let constantsById: ReadonlyMap<string, Constant> | undefined;

export function constantOf(id: string, jdk: Jdk): Constant | undefined {
  constantsById ??= new Map(
    [...systemConstants(), ...charsetConstants(), ...legacyRoundingConstants(), ...constants].map((each) => [
      each.id,
      each,
    ]),
  );
  const found = constantsById.get(id);
  return found && found.since <= jdk ? found : undefined;
}
