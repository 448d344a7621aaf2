import type { Adapter } from '../types.js';

export function decimalFormatOperations(): Adapter['ops'] {
  return {};
}
