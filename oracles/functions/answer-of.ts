import type { Operation } from '../../engine/catalogue/operation.js';
import type { Value } from '../../engine/catalogue/types.js';
import type { Type } from '../../values/model/type.js';
import { typesOf } from '../../values/operation-types.js';
import { tagged } from '../../values/types/dynamic.js';
import type { Converters } from './converters.js';

/** From what a function returned, and its arguments as it left them, to the answer in its plain form. */
export function answerOf(operation: Operation, converters: Converters): (result: unknown, ...args: unknown[]) => Value {
  const { reveals } = operation;
  const { result: type, params } = typesOf(operation);
  if (reveals.length === 0) return converters.outward(type);
  const element = (of: Type, value: unknown): Value => tagged(of, converters.outward(of)(value));
  return (result, ...args) => [
    ...(type.kind === 'void' ? [] : [element(type, result)]),
    ...reveals.map((index) => element(params[index], args[index])),
  ];
}
