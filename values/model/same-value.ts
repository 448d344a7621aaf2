import type { Value } from '../../engine/catalogue/types.js';
import { isUnasked } from './unasked-probe.js';

/** The same bits: +0 is not −0 and a BigDecimal's scale counts, but all NaNs are one value. */
export function isSameValue(a: Value, b: Value): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return Object.is(a, b);
  if (Array.isArray(a)) {
    return Array.isArray(b) && a.length === b.length && a.every((x, at) => isSameValue(x, b[at]) || isUnasked(b[at]));
  }
  if ('unscaled' in a) return 'unscaled' in b && a.unscaled === b.unscaled && a.scale === b.scale;
  if ('type' in a) return 'type' in b && a.type === b.type && isSameValue(a.value, b.value);
  return 'precision' in a && 'precision' in b && a.precision === b.precision && a.roundingMode === b.roundingMode;
}
