// A user's own static method, as an operation. Its definition travels with every request, so one JVM serves any
// number of methods, and a restarted process needs no reminding. UserMethod.java is the other end.
import { staticMethod, type Operation } from '../engine/catalogue/operation.js';
import type { JavaType } from '../engine/catalogue/types.js';

export interface UserMethod extends Operation {
  /** Its id, its result type, then the classpath's entries, with NUL between them. */
  readonly definition: string;
  /** Chooses the JVM that answers it. */
  readonly classpath: readonly string[];
}

const methods = new Map<string, UserMethod>();

export function isUserMethod(operation: Operation): operation is UserMethod {
  return 'definition' in operation;
}

export function methodDefinedBy(definition: string): UserMethod {
  let method = methods.get(definition);
  if (method === undefined) {
    const [id, result, ...classpath] = definition.split('\0');
    const declared = staticMethod(id, result, () => {
      throw new TypeError(`The engine does not have ${id}`);
    });
    // A method that returns nothing shows its work in the arrays that it was given.
    const arrays = declared.params.flatMap((type, index) => (type.endsWith('[]') ? [index] : []));
    methods.set(
      definition,
      (method = { ...declared, reveals: result === 'void' ? arrays : [], definition, classpath }),
    );
  }
  return method;
}

export function userMethod(id: string, result: JavaType, classpath: readonly string[]): UserMethod {
  return methodDefinedBy([id, result, ...classpath].join('\0'));
}
