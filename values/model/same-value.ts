import type { Tagged, Value } from '../../engine/catalogue/types.js';
import { isUnasked } from './unasked-probe.js';

function areSameItems(a: readonly Value[], b: readonly Value[]): boolean {
  if (a.length !== b.length) return false;
  for (let at = 0; at < a.length; at++) if (!isSameValue(a[at], b[at]) && !isUnasked(b[at])) return false;
  return true;
}

/** The same bits: +0 is not −0 and a BigDecimal's scale counts, but all NaNs are one value. */
export function isSameValue(a: Value, b: Value): boolean {
  if (typeof a !== 'object' || typeof b !== 'object' || a === null || b === null) return Object.is(a, b);
  if (Array.isArray(a)) return Array.isArray(b) && areSameItems(a, b);
  if ((a as Tagged).type !== undefined)
    return (a as Tagged).type === (b as Tagged).type && isSameValue((a as Tagged).value, (b as Tagged).value);
  if ('unscaled' in a) return 'unscaled' in b && a.unscaled === b.unscaled && a.scale === b.scale;
  return 'precision' in a && 'precision' in b && a.precision === b.precision && a.roundingMode === b.roundingMode;
}
