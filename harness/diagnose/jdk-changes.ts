// Between two JVMs nobody has made a mistake: something has changed. A change is named if the difference goes away
// once the one thing that it touches is taken out of the case.

import type { Operation } from '../../engine/catalogue/operation.js';
import type { Value } from '../../engine/catalogue/types.js';
import type { Mistake } from '../../storage/run/mistakes.js';
import { isSameValue } from '../../values/model/same-value.js';
import { floatingText } from '../../values/types/primitive.js';
import type { Trial } from '../compare/verdict.js';
import { TAKES_PATTERN } from './everyday.js';
import type { Laboratory } from './laboratory.js';
import { mapScalars, type Rewrite } from './map-scalars.js';
import { typeNameOf } from './models/difference.js';
import { isOfJdk } from './models/model.js';
import type { Naming } from './name-mistake.js';

const ENOUGH = 0.5;

interface Change extends Rewrite {
  readonly change: Mistake;
  /** Default: any operation. */
  touches?(operation: Operation): boolean;
}

const CHANGES: readonly Change[] = [
  {
    change: 'new-digits',
    touches: ({ owner }) => owner === 'Character',
    scalar: (value) => (typeof value === 'number' && value > 0x7f ? '1'.charCodeAt(0) : value),
  },
  {
    change: 'shortest-digits',
    touches: ({ result }) => result === 'String' || result === 'BigDecimal',
    scalar(value, type) {
      const name = typeNameOf(type);
      if ((name !== 'float' && name !== 'double') || typeof value !== 'number') return value;
      return floatingText(name, value, 17) === floatingText(name, value, 21) ? value : 1.5;
    },
  },
  {
    change: 'huge-exponents',
    scalar: (value) =>
      typeof value === 'string' ? value.replace(/\p{Nd}{10,}/gu, (digits) => digits.slice(0, 1)) : value,
  },
  {
    change: 'empty-pattern',
    scalar: (value, _, op) => (value === '' && TAKES_PATTERN.test(op) ? '#' : value),
  },
  {
    change: 'currency-by-code',
    calls: (calls) => calls.filter(({ op }) => !op.includes('.setInternationalCurrencySymbol(')),
  },
  { change: 'locale-numbers', scalar: (value, type) => (type.name === 'Locale' ? 'en-US' : value) },
];

/** What a case with a locale is about. */
function topicOf(operation: Operation, args: readonly Value[]): Mistake {
  const used = [operation.id];
  mapScalars(operation, args, { calls: (calls) => (used.push(calls[0].op), calls) });
  if (used.some((op) => op.startsWith('Compact'))) return 'locale-compact';
  if (used.some((op) => /Currency|Monetary/.test(op))) return 'locale-prices';
  return used.some((op) => op.includes('PercentInstance')) ? 'locale-percentages' : 'locale-numbers';
}

/** Those of the cases in which the sides agree after the rewrite. */
async function mendedBy(laboratory: Laboratory, rewrite: Rewrite, failing: readonly Trial[]): Promise<Trial[]> {
  const touched = failing
    .map((trial) => ({ trial, without: mapScalars(laboratory.operation, trial.args, rewrite) }))
    .filter(({ trial, without }) => !isSameValue(trial.args, without));
  const again = touched.length > 0 ? await laboratory.ask(touched.map(({ without }) => without)) : [];
  // Two sides that both refuse the new case agree on nothing that matters.
  const agrees = (trial: Trial): boolean => trial.expected.kind === 'value' && laboratory.causeOf(trial) === undefined;
  return touched.filter((_, at) => agrees(again[at])).map(({ trial }) => trial);
}

/** @param failing The finding's cases, the one that best stands for it first. */
export async function nameChange(laboratory: Laboratory, failing: readonly Trial[]): Promise<Naming | undefined> {
  const { operation } = laboratory;
  if (!isOfJdk(operation)) return undefined;
  const found: { change: Mistake; mended: Trial[] }[] = [];
  for (const rewrite of CHANGES.filter(({ touches }) => touches?.(operation) ?? true))
    found.push({ change: rewrite.change, mended: await mendedBy(laboratory, rewrite, failing) });
  const { change, mended } =
    found.find(({ mended }) => mended[0] === failing[0]) ??
    found.find(({ mended }) => mended.length >= failing.length * ENOUGH) ??
    {};
  if (!change || !mended) return undefined;
  const topics = mended.map(({ args }) => (change === 'locale-numbers' ? topicOf(operation, args) : change));
  const mistake = topics.includes('locale-prices') ? 'locale-prices' : topics[0];
  const shows = ({ args }: Trial): boolean => mended.some((trial, at) => trial.args === args && topics[at] === mistake);
  return { mistake, explained: mended.length, tried: failing.length, shows };
}
