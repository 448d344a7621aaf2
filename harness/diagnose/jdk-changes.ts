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

const CHANGES: readonly (Rewrite & { readonly change: Mistake })[] = [
  {
    change: 'shortest-digits',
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

/** @param failing The finding's cases, the one that best stands for it first. */
export async function nameChange(laboratory: Laboratory, failing: readonly Trial[]): Promise<Naming | undefined> {
  const { operation } = laboratory;
  if (!isOfJdk(operation)) return undefined;
  const namings: Naming[] = [];
  for (const rewrite of CHANGES) {
    const touched = failing
      .map((trial) => ({ trial, without: mapScalars(operation, trial.args, rewrite) }))
      .filter(({ trial, without }) => !isSameValue(trial.args, without));
    const again = touched.length > 0 ? await laboratory.ask(touched.map(({ without }) => without)) : [];
    const explained = touched
      .map(({ trial }) => trial)
      .filter((trial, at) => {
        // Two sides that both refuse the new case agree on nothing that matters.
        const isRefused = again[at].expected.kind !== 'value' && trial.expected.kind === 'value';
        return !isRefused && laboratory.causeOf(again[at]) === undefined;
      });
    if (explained.length === 0 || (explained[0] !== failing[0] && explained.length < failing.length * ENOUGH)) continue;
    const mistake = rewrite.change === 'locale-numbers' ? topicOf(operation, explained[0].args) : rewrite.change;
    const shows = (trial: Trial): boolean => trial === explained[0];
    namings.push({ mistake, explained: explained.length, tried: failing.length, shows });
  }
  return namings.find(({ shows }) => shows(failing[0])) ?? namings[0];
}
