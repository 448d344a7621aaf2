// The kinds of input that a case belongs to, such as "argument 1: negative, 2^8 to 2^16". Baselines store these names,
// so a name must keep its meaning.
import { isOddNaN, type PlainDecimal, type Value } from '../../engine/catalogue/types.js';
import { highWord } from '../../engine/core/bits.js';
import { ten } from '../../values/model/powers.js';

const EXPONENTS = [-1022, -126, -24, -8, 0, 4, 8, 16, 24, 31, 53, 63, 128];
const LENGTHS = [0, 1, 2, 4, 8, 16, 32];
const DEEPEST = 3;

const SIZES = ['positive', 'negative'].map((sign) => {
  const bounds = EXPONENTS.map((exponent) => (exponent === 0 ? '1' : `2^${exponent}`));
  const names = [
    `${sign}, below ${bounds[0]}`,
    ...bounds.map((from, at) => `${sign}, ${from} ${at + 1 < bounds.length ? `to ${bounds[at + 1]}` : 'and up'}`),
  ];
  return Array.from({ length: 2047 }, (_, biased) => names[EXPONENTS.findLastIndex((e) => e <= biased - 1023) + 1]);
});

const LENGTH_NAMES = LENGTHS.map((from, at) => {
  if (at + 1 === LENGTHS.length) return `length ${from} and up`;
  return from < 2 ? `length ${from}` : `length ${from} to ${LENGTHS[at + 1] - 1}`;
});

const CHARACTERS = Object.entries({
  'has a digit': /\d/,
  'has a capital': /[A-Z]/,
  'has a small letter': /[a-z]/,
  'has a minus': /-/,
  'has punctuation': /[!-,./:-@[-`{-~]/,
  'has white space': /\s/,
  'has a control character': /\p{Cc}/u,
  'has non-ASCII': /[^\0-\x7f]/,
  'has a surrogate': /[\ud800-\udfff]/,
});

function sizeOf(x: number): string {
  if (x === 0) return Object.is(x, 0) ? 'zero' : 'negative zero';
  if (!Number.isFinite(x)) return String(x);
  const high = highWord(x);
  return SIZES[high >>> 31][(high >>> 20) & 0x7ff];
}

/** A big number is neither zero nor infinite just because no double holds it. */
function sizeOfBig(unscaled: bigint, scale: number): string {
  if (unscaled === 0n) return 'zero';
  const size = Math.abs(Number(unscaled)) * ten(-scale) || Number.MIN_VALUE;
  return sizeOf((unscaled < 0n ? -1 : 1) * Math.min(size, Number.MAX_VALUE));
}

function lengthOf({ length }: { length: number }): string {
  return LENGTH_NAMES[LENGTHS.findLastIndex((from) => from <= length)];
}

function scaleOf({ scale }: PlainDecimal): string {
  return scale < 0 ? 'negative scale' : scale === 0 ? 'scale 0' : scale <= 2 ? 'scale 1 to 2' : 'scale 3 and up';
}

/** Tells of each kind that a value has, and at which place: `argument 1`, `argument 1[]` for any element, or a field. */
export function visitKinds(value: Value, place: string, visit: (place: string, kind: string) => void, depth = 0): void {
  if (typeof value === 'number') return visit(place, sizeOf(value));
  if (typeof value === 'bigint') return visit(place, sizeOfBig(value, 0));
  if (typeof value === 'string') {
    for (const [kind, pattern] of CHARACTERS) if (pattern.test(value)) visit(place, kind);
    return visit(place, lengthOf(value));
  }
  if (typeof value !== 'object' || value === null) return visit(place, String(value));
  if (isOddNaN(value)) return visit(place, 'NaN');
  if (Array.isArray(value)) {
    const inner = `${place}[]`;
    if (depth < DEEPEST) for (const element of value as Value[]) visitKinds(element, inner, visit, depth + 1);
    return visit(place, lengthOf(value));
  }
  // A user's record may have fields of these names too, so the shapes are told by their fields' types.
  const fields = value as unknown as Record<string, Value>;
  if (typeof fields.unscaled === 'bigint' && typeof fields.scale === 'number') {
    visit(place, scaleOf(value as PlainDecimal));
    return visit(place, sizeOfBig(fields.unscaled, fields.scale));
  }
  if (Array.isArray(fields.calls)) return visit(place, fields.calls.length > 1 ? 'used object' : 'new object');
  for (const [name, field] of depth < DEEPEST ? Object.entries(fields) : []) {
    if (name === 'type' && typeof field === 'string' && 'value' in fields) visit(place, field);
    else visitKinds(field, `${place}.${name}`, visit, depth + 1);
  }
}
