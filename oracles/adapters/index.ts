// samebits/adapters
import type { Adapter, AsyncOperations, Programs } from './types.js';

export type { Adapter, JavaValue, OperationId, Operations, RoundingModeName } from './types.js';

/** Gives the adapter back unchanged, so that an editor completes its operation ids and checks their types. */
export function defineAdapter(adapter: Adapter): Adapter;
export function defineAdapter(
  adapter: Adapter<Partial<AsyncOperations> & Programs>,
): Adapter<Partial<AsyncOperations> & Programs>;
export function defineAdapter(adapter: Adapter<object>): Adapter<object> {
  return adapter;
}

/** Ends a case that the code under test has no way to express. It counts as unsupported, never as a pass. */
export function unsupported(reason: string): never {
  throw Object.assign(new Error(reason), { name: 'UnsupportedCase' });
}
