// Candidates for a simpler value of any type. Each is a valid value of the type; not each is simpler.
import { findClass } from '../../engine/catalogue/index.js';
import {
  elementType,
  isOddNaN,
  unboxed,
  type JavaType,
  type Recipe,
  type Tagged,
  type Value,
} from '../../engine/catalogue/types.js';
import { widthOf } from '../../oracles/column.js';
import { stepTypes } from '../../values/stored-value.js';
import { cuts, simplerDecimals, simplerFloats, simplerWholes } from './simpler-numbers.js';

/** The sequence without a half, a quarter and so on, down to single items. */
function shortened<T>(items: readonly T[]): T[][] {
  const results: T[][] = [[]];
  for (let span = items.length >> 1; span >= 1; span >>= 1) {
    const starts = span > 2 ? cuts(Math.ceil(items.length / span)).map((index) => index * span) : [...items.keys()];
    for (const start of starts.slice(0, 80)) results.push(items.toSpliced(start, span));
  }
  return results;
}

function simplerTexts(text: string): string[] {
  const characters = [...text];
  const plainer = cuts(characters.length).flatMap((at) => ['0', '1'].map((digit) => characters.with(at, digit)));
  return [...shortened(characters), ...plainer].map((result) => result.join(''));
}

function simplerOfWidth(type: JavaType, value: number | bigint): Value[] {
  const wrap = type === 'char' ? BigInt.asUintN : BigInt.asIntN;
  const fitting = simplerWholes(BigInt(value)).filter((x) => type === 'BigInteger' || wrap(widthOf(type) * 8, x) === x);
  return typeof value === 'bigint' ? fitting : fitting.map(Number);
}

function simplerRecipes({ calls }: Recipe): Recipe[] {
  const [creation, ...history] = calls;
  return [
    ...shortened(history).map((fewer) => ({ calls: [creation, ...fewer] })),
    ...calls.flatMap(({ op, args }, step) =>
      simplerLists(stepTypes(op), args).map((simpler) => ({ calls: calls.with(step, { op, args: simpler }) })),
    ),
  ];
}

export function simplerValues(declared: JavaType, value: Value): Value[] {
  const type = unboxed(declared);
  if (value === null || findClass(type)?.constants || type === 'Currency') return [];
  if (typeof value === 'boolean') return [false];
  if (type === 'double' || type === 'float') {
    const candidates = simplerFloats(isOddNaN(value) ? NaN : (value as number));
    return type === 'float' ? candidates.map(Math.fround) : candidates;
  }
  if (typeof value === 'string') return type === 'Locale' ? ['en-US'] : simplerTexts(value);
  if (typeof value !== 'object') return simplerOfWidth(type, value);
  if ('unscaled' in value) return simplerDecimals(value);
  if ('calls' in value) return simplerRecipes(value);
  if ('precision' in value) {
    return simplerWholes(BigInt(value.precision))
      .filter((precision) => precision >= 0n)
      .map((precision) => ({ ...value, precision: Number(precision) }));
  }
  const element = elementType(type);
  if (element) {
    const items = value as Value[];
    const types = items.map(() => element);
    return [...shortened(items), ...(items.length <= 12 ? simplerLists(types, items) : [])];
  }
  const tagged = value as Tagged;
  return simplerValues(tagged.type, tagged.value).map((simpler) => ({ type: tagged.type, value: simpler }));
}

/** The list with one of its values replaced, or with equal values replaced together. */
export function simplerLists(types: readonly JavaType[], values: readonly Value[]): Value[][] {
  return values.flatMap((value, place) => {
    const candidates = [...new Set(simplerValues(types[place], value))];
    const isTwin = (other: Value, at: number): boolean => types[at] === types[place] && Object.is(other, value);
    const hasLaterTwin = values.some((other, at) => at > place && isTwin(other, at));
    return candidates.flatMap((simpler) => [
      values.with(place, simpler),
      ...(hasLaterTwin ? [values.map((other, at) => (isTwin(other, at) ? simpler : other))] : []),
    ]);
  });
}
