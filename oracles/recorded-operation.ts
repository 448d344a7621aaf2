// Operations as a vector file's header describes them, and back. A user's members need no JVM to be read again.
import { findOperation } from '../engine/catalogue/index.js';
import type { Operation } from '../engine/catalogue/operation.js';
import type { RecordedOperation } from '../storage/suites/vector-file.js';
import { UserError } from '../support/user-error.js';
import { answerType } from '../values/operation-types.js';
import { isUserMethod, UserApi, userMethod, type ApiDefinition } from './user-method.js';

/** The first of a config's sequences has the `api` of them all, and the others name it in `apiOf`. */
export function recordOperations(operations: readonly Operation[]): Record<string, RecordedOperation> {
  const firsts = new Map<string, string>();
  const apiOf = (operation: Operation): Partial<RecordedOperation> => {
    if (!isUserMethod(operation)) return {};
    const first = firsts.get(operation.definition);
    if (first) return { apiOf: first };
    firsts.set(operation.definition, operation.id);
    return { api: operation.api.partFor(operation) };
  };
  return Object.fromEntries(
    operations.map((operation) => {
      const { id, params, tolerance } = operation;
      return [id, { params: [...params], result: answerType(operation), tolerance, ...apiOf(operation) }];
    }),
  );
}

/** Files of the first release have no `api`. There, a method that returns nothing has its changed arguments as result. */
function definitionOf(id: string, { api, result }: RecordedOperation): ApiDefinition {
  return (
    (api as ApiDefinition | undefined) ?? userMethod(id, result === 'Object[]' ? 'void' : result, []).api.definition
  );
}

export function operationsRecordedIn(
  ops: Readonly<Record<string, RecordedOperation>>,
  longsAreNumbers: boolean,
): Operation[] {
  const apis = new Map<string, UserApi>();
  return Object.entries(ops).flatMap(([id, { apiOf = id }]) => {
    const catalogued = findOperation(id);
    if (catalogued || !id.includes('.')) return catalogued ?? [];
    try {
      const api = apis.get(apiOf) ?? new UserApi({ ...definitionOf(apiOf, ops[apiOf]), longsAreNumbers });
      apis.set(apiOf, api);
      return api.operations.filter((operation) => operation.id === id);
    } catch {
      throw new UserError(
        `The header of the vectors does not describe ${id.slice(0, 200)} rightly. Record them again.`,
      );
    }
  });
}
