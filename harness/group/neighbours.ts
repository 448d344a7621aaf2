// Ordinary cases close to a given one: one argument is disturbed a little, in ways that depend on nothing else.
import type { Operation } from '../../engine/catalogue/operation.js';
import { isFloating, isOddNaN, unboxed, type TypeName, type Value } from '../../engine/catalogue/types.js';

const LOW_BITS = [0x02, 0x05, 0x0c, 0x17, 0x2a, 0x39, 0x54, 0x6f];
const FACTORS = [1.0137, 0.9713, 1.0719, 0.9137, 1.1931, 0.8371, 1.3719, 0.7193];

function nearFloating(x: number): number[] {
  const ordinary = Number.isNaN(x) || x === 0 ? 1 : Math.max(-1e30, Math.min(1e30, x));
  return FACTORS.map((factor) => (Number.isFinite(x) && x !== 0 ? x : ordinary) * factor);
}

function nearText(text: string): string[] {
  const last = text.search(/\d\D*$/);
  return last < 0 ? [] : [...'12346789'].map((digit) => text.slice(0, last) + digit + text.slice(last + 1));
}

function near(declared: TypeName, value: Value): Value[] {
  const type = unboxed(declared);
  if (value === null) return [];
  if (isFloating(type)) {
    return nearFloating(isOddNaN(value) ? NaN : (value as number)).map((x) => (type === 'float' ? Math.fround(x) : x));
  }
  if (typeof value === 'number') return LOW_BITS.map((bits) => value ^ bits);
  if (typeof value === 'bigint') return LOW_BITS.map((bits) => value ^ BigInt(bits));
  if (typeof value !== 'object') return type === 'String' ? nearText(value as string) : [];
  if ('unscaled' in value) return LOW_BITS.map((bits) => ({ ...value, unscaled: value.unscaled ^ BigInt(bits) }));
  return 'type' in value ? near(value.type, value.value).map((other) => ({ type: value.type, value: other })) : [];
}

/** For each argument, the cases in which it alone is disturbed. */
export function neighbourhoods({ params }: Operation, args: readonly Value[]): Value[][][] {
  return args.map((arg, place) => near(params[place], arg).map((other) => args.with(place, other)));
}
