// A config's methods as operations, by what vector files say of them and with no JVM.
import { findOperation } from '../../engine/catalogue/index.js';
import type { Operation } from '../../engine/catalogue/operation.js';
import { operationRecordedAs } from '../../oracles/recorded-operation.js';
import type { Recording } from '../../storage/suites/vector-file.js';
import { abridged } from '../../support/printable.js';
import { UserError } from '../../support/user-error.js';
import type { CheckedConfig } from './load-config.js';

export interface RecordedMethods {
  readonly operations: readonly Operation[];
  /** For each of the config's methods: its operation's id, or its signature if it was not recorded. */
  readonly ids: readonly string[];
  readonly notices: readonly string[];
}

/** The same for every way of writing one signature. */
function spelling(signature: string): string {
  return signature
    .replace(/\s/g, '')
    .replace(/(?<=[(,<])java\.(lang|math|util|time)\./g, '')
    .replace('...', '[]')
    .replace(/#|\b\$(?=\p{Lu})/gu, '.');
}

/** The recorded operation that a signature names. Its parameters may be left out if there is one overload. */
function findRecorded(signature: string, { ops }: Pick<Recording, 'ops'>): Operation | undefined {
  const wanted = spelling(signature);
  const ids = Object.keys(ops).filter((id) => spelling(id) === wanted || spelling(id).startsWith(`${wanted}(`));
  if (ids.length > 1) throw new UserError(`${signature} is ambiguous. Write one of ${ids.join(', ')}.`);
  return findOperation(signature) ?? (ids.length > 0 ? operationRecordedAs(ids[0], ops[ids[0]]) : undefined);
}

export function resolveRecorded({ methods, place }: CheckedConfig, recording: Pick<Recording, 'ops'>): RecordedMethods {
  const found = methods.map(({ signature }) => findRecorded(signature, recording));
  const operations = found.filter((operation) => operation !== undefined);
  const twice = operations.find(({ id }, index) => operations.findIndex((other) => other.id === id) !== index);
  if (twice) throw new UserError(`${place}: ${twice.id} is listed twice.`);
  const lacking = methods.filter((_, index) => found[index] === undefined).map(({ signature }) => signature);
  return {
    operations,
    ids: methods.map(({ signature }, index) => found[index]?.id ?? signature),
    notices:
      lacking.length > 0 ? [`Not checked, because no vector is theirs: ${abridged(lacking.join(', '), 400)}.`] : [],
  };
}
