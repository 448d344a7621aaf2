import { findOperation, operations } from '../../engine/catalogue/index.js';
import { describeValue } from '../../engine/core/arguments.js';
import { UserError } from '../../support/user-error.js';
import type { Adapter } from '../adapters/types.js';
import type { AdapterFunctions } from '../functions/adapter-dialect.js';
import { givingText } from '../snippets/adapter-function.js';
import { snippetOperation } from '../snippets/operation.js';
import { didYouMean } from '../../support/did-you-mean.js';

/** @param place Whose ids they are, to begin a sentence: `The adapter port.ts`. */
export function checkOperationIds(ids: readonly string[], place: string): void {
  if (ids.length === 0) throw new UserError(`${place} has no operations. \`samebits ops\` lists their ids.`);
  const unknown = ids.filter((id) => findOperation(id) === undefined && id !== snippetOperation.id);
  const known = [...operations, snippetOperation].map(({ id }) => id);
  const complaints = unknown.map((id) => `${place} has "${id}", which is no operation.${didYouMean(id, known)}`);
  if (unknown.length > 0) throw new UserError(complaints.join('\n'));
}

/** Refuses anything that is not an adapter. */
export function checkAdapter(value: unknown, place: string): Adapter<AdapterFunctions> {
  const { name, version, ops } = Object(value) as Partial<Adapter<AdapterFunctions>>;
  if (typeof ops !== 'object' || ops === null) {
    throw new UserError(`${place} has no ops. Its default export must be { name, ops }, with functions by id in ops.`);
  }
  if (typeof name !== 'string' || name === '') {
    throw new UserError(`${place} has no name. Its default export must be { name, ops }; reports show the name.`);
  }
  const present = Object.entries(ops).filter(([, implementation]) => implementation !== undefined);
  checkOperationIds(
    present.map(([id]) => id),
    place,
  );
  for (const [id, implementation] of present) {
    if (typeof implementation === 'function') continue;
    throw new UserError(`${place} has ${describeValue(implementation)} for "${id}", where a function belongs.`);
  }
  const functions = present.map(([id, run]) => [id, run && id === snippetOperation.id ? givingText(run) : run]);
  return { name, version: version === undefined ? undefined : String(version), ops: Object.fromEntries(functions) };
}
