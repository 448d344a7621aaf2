import type { Tagged } from '../../engine/catalogue/types.js';
import type { Failure } from '../../values/model/failure.js';
import type { AnyFunction, Dialect } from './dialect.js';

/** The functions of an adapter, by operation id. */
export type AdapterFunctions = Readonly<Record<string, ((...args: never[]) => unknown) | undefined>>;

const MESSAGE_KEPT = 300;
const END_KEPT = 80;

/** The end of a long message is kept too, as that is where V8 says what is wrong. */
function shortened(text: string): string {
  return text.length > MESSAGE_KEPT ? `${text.slice(0, MESSAGE_KEPT - END_KEPT - 1)}…${text.slice(-END_KEPT)}` : text;
}

function failureOf(thrown: unknown): Failure {
  const { name, message } = Object(thrown) as Partial<Error>;
  const text = typeof thrown === 'string' ? thrown : typeof message === 'string' ? message : '';
  const simpleName = typeof name === 'string' ? name.slice(name.lastIndexOf('.') + 1, MESSAGE_KEPT) : 'Error';
  if (['UnsupportedCase', 'SizeLimitError', 'UnknownOrderError'].includes(name as string))
    return { kind: 'unsupported', name: text };
  // Running out of stack or memory is no way of refusing an argument.
  const isExhausted = name === 'RangeError' && /call stack size|allocation failed/.test(text);
  return {
    kind: isExhausted ? 'crash' : 'throws',
    name: simpleName,
    message: shortened(text) || undefined,
  };
}

/** The values of the adapter contract: as each type hands them to a port. */
export function adapterDialect(functions: AdapterFunctions): Dialect {
  return {
    functionOf: ({ id }) => (Object.hasOwn(functions, id) ? (functions[id] as AnyFunction | undefined) : undefined),
    tag: (type, value) => ({ type, value }),
    untag: (value) => value as Tagged,
    failureOf,
  };
}
