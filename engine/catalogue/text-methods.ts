// The engine's objects have Java's own method names, so an operation's id says which method to call.
import { type Details, instanceMethod } from './operation.js';
import type { Call, TypeName } from './types.js';

type Receiver = Record<string, (...args: unknown[]) => unknown>;

export function method<Id extends string, Result extends TypeName>(id: Id, result: Result, details?: Details) {
  const name = id.slice(id.indexOf('.') + 1, id.indexOf('('));
  return instanceMethod(id, result, (receiver: Receiver, ...args: unknown[]) => receiver[name](...args), details);
}

/** A getter and its setter. */
export function property<Owner extends string, Name extends string, Type extends TypeName>(
  owner: Owner,
  name: Name,
  type: Type,
  details?: Details,
) {
  const verb = (type === 'boolean' ? 'is' : 'get') as Type extends 'boolean' ? 'is' : 'get';
  return [
    method(`${owner}.${verb}${name}()`, type, details),
    method(`${owner}.set${name}(${type})`, 'void', details),
  ] as const;
}

export function probesOf(owner: string, getters: string): Call[] {
  return getters.split(' ').map((getter) => ({ op: `${owner}.${getter}()`, args: [] }));
}
