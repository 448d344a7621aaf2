import { construction, instanceMethod, type Operation } from '../../catalogue/operation.js';
import type { Jdk } from '../../core/jdk.js';
import type { Machine } from '../machine/machine.js';
import { Instance, type Reference, stringText } from '../machine/values.js';
import { binaryName } from '../model/binary-names.js';
import { jdkDeclares, libraryClass } from '../model/library-classes.js';
import { asIntrinsics } from '../model/operations.js';
import { isSubtype } from '../model/subtyping.js';
import { ancestry, type ClassType, isNamed } from '../model/types.js';
import { unsupported } from '../outcome/problems.js';

type Parts = (machine: Machine, args: (Reference | null)[]) => [message: unknown, cause: unknown];

const fromCause: Parts = (machine, [cause]) => [cause && machine.invoke('Object', 'toString', cause), cause];

const CONSTRUCTORS: Record<string, Parts> = {
  '()': () => [null, null],
  '(String)': (_, [message]) => [message, null],
  '(String,Throwable)': (_, [message, cause]) => [message, cause],
  '(Throwable)': fromCause,
  '(Object)': (machine, [detail]) => [
    machine.newString(machine.textOf(detail)),
    detail instanceof Instance && isSubtype(detail.type, libraryClass('Throwable')) ? detail : null,
  ],
};

/** The usual constructors, among those that the JDK's class has, unless it words its message itself. */
export function exceptionConstructors(type: ClassType, members: readonly string[], jdk: Jdk): readonly Operation[] {
  const wordsItself = ancestry(type).some(
    (owner) => !isNamed(owner, 'Throwable') && jdkDeclares(owner, 'getMessage()', jdk),
  );
  if ((wordsItself && !isNamed(type, 'NullPointerException')) || isNamed(type, 'ExceptionInInitializerError'))
    return [];
  const present = Object.entries(CONSTRUCTORS).filter(([params]) => members.includes(`new${params}`));
  return asIntrinsics(
    present.map(([params, parts]) =>
      construction(
        `new ${type.name}${params}`,
        type.name,
        function (this: Machine, self: Instance | null, ...args: Reference[]) {
          const exception = self ?? this.allocate(type);
          [exception.message, exception.cause] = parts(this, args) as [Reference | null, Instance | null];
          return exception;
        },
      ),
    ),
  );
}

export function throwableOperations(): Operation[] {
  return [
    instanceMethod('Throwable.getMessage()', 'String', ({ message, type }: Instance) =>
      message === undefined ? unsupported(undefined, `the JVM's wording of this ${type.name}`) : message,
    ),
    instanceMethod('Throwable.getLocalizedMessage()', 'String', function (this: Machine, exception: Instance) {
      return this.invoke('Throwable', 'getMessage', exception);
    }),
    instanceMethod('Throwable.getCause()', 'Throwable', (exception: Instance) => exception.cause),
    instanceMethod('Throwable.toString()', 'String', function (this: Machine, exception: Instance) {
      const message = this.invoke('Throwable', 'getLocalizedMessage', exception) as Reference | null;
      const name = binaryName(exception.type);
      return message === null ? name : this.newString(`${name}: ${stringText(message)}`);
    }),
    // It writes to System.err, which is no part of an answer.
    instanceMethod('Throwable.printStackTrace()', 'void', () => undefined),
  ];
}
