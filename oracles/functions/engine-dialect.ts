import { findClass, findOperation } from '../../engine/catalogue/index.js';
import type { Operation } from '../../engine/catalogue/operation.js';
import { Throwable } from '../../engine/core/exceptions.js';
import type { JavaObject } from '../../engine/core/java-object.js';
import type { Jdk } from '../../engine/core/jdk.js';
import { UnsupportedCase } from '../../engine/core/unsupported-case.js';
import type { AnyFunction, Dialect } from './dialect.js';

/** The engine's own values, in a JDK's profile. */
export function engineDialect(jdk: Jdk): Dialect {
  const functions = new Map<Operation, AnyFunction | undefined>();
  return {
    functionOf(operation) {
      if (!functions.has(operation)) {
        const exists = findOperation(operation.id) === operation && operation.since <= jdk;
        functions.set(operation, exists ? (operation.engine(jdk) as AnyFunction) : undefined);
      }
      return functions.get(operation);
    },
    fromPlain(type) {
      const convert = findClass(type)?.fromPlain;
      return convert && ((plain) => convert(plain as never, jdk));
    },
    toPlain: (type) => findClass(type)?.toPlain as AnyFunction | undefined,
    tag: (_type, value) => value,
    untag: (value) => ({ type: typeof value === 'string' ? 'String' : (value as JavaObject).javaClass, value }),
    failureOf(thrown) {
      const { name, message } = thrown as Error;
      if (thrown instanceof Throwable) return { kind: 'throws', name };
      // Any other error is a fault in the engine, and must not pass for Java's exception.
      return { kind: thrown instanceof UnsupportedCase ? 'unsupported' : 'crash', name, message };
    },
  };
}
