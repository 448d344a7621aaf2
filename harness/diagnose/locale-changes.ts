// Where locale data has changed: both JVMs print the same few numbers in every locale.
import { findOperation } from '../../engine/catalogue/index.js';
import type { Operation } from '../../engine/catalogue/operation.js';
import { allTables } from '../../engine/text/locale/all.generated.js';
import { unpackTags } from '../../engine/text/locale/tables.js';
import { batchOf } from '../../oracles/batch.js';

import type { Sides } from '../targets/sides.js';
import type { LocaleChanges } from '../tasks/tasks.js';
import { COMMON_LOCALES } from './everyday.js';

const SAMPLES: Readonly<Record<string, { readonly factory: string; readonly numbers: readonly number[] }>> = {
  'locale-prices': { factory: 'NumberFormat.getCurrencyInstance(Locale)', numbers: [1234.56, -1234.56, 1234567.89] },
  'locale-percentages': { factory: 'NumberFormat.getPercentInstance(Locale)', numbers: [0.25, -12.5] },
  'locale-numbers': { factory: 'NumberFormat.getNumberInstance(Locale)', numbers: [1234.5, -1234567.5, Infinity, NaN] },
  'locale-compact': { factory: 'CompactNumberFormat.shortInstance(Locale)', numbers: [1200, 3.4e6, 5.6e9] },
};
/** A JVM takes some milliseconds to load each locale, and a batch must not look like a hang. */
const LOCALES_AT_ONCE = 50;

const known = new WeakMap<Sides, Map<string, LocaleChanges | undefined>>();

async function survey(
  { reference, target, jdk }: Sides,
  change: string,
  chosen?: readonly string[],
): Promise<LocaleChanges | undefined> {
  const { factory, numbers } = SAMPLES[change];
  const format = findOperation(`${factory.split('.')[0]}.format(double)`) as Operation;
  if (!reference.supports(format) || !target.supports(format)) return undefined;
  const listed = unpackTags(allTables.available[jdk]).map(([tag]) => tag);
  const hasCountry = (tag: string): boolean => /-[A-Z]{2}\b/.test(tag);
  const tags = chosen ?? [...new Set([...COMMON_LOCALES, ...listed.filter(hasCountry), ...listed])];
  const rows = new Map<string, LocaleChanges['changes'][number]>();
  const locales: string[] = [];
  for (let from = 0; from < tags.length; from += LOCALES_AT_ONCE) {
    const part = tags.slice(from, from + LOCALES_AT_ONCE);
    const cases = part.flatMap((tag) => numbers.map((x) => [{ calls: [{ op: factory, args: [tag] }] }, x]));
    const answers = await Promise.all([reference, target].map((side) => side.ask(format, batchOf(format, cases))));
    for (const [place, tag] of part.entries()) {
      const printed = numbers.map((x, at) => {
        const [expected, actual] = answers
          .map((side) => side.outcome(place * numbers.length + at))
          .map((outcome) => (outcome.kind === 'value' ? (outcome.value as string) : outcome.name));
        return { label: String(x), expected, actual };
      });
      const row = printed.find(({ expected, actual }) => expected !== actual);
      if (row === undefined) continue;
      locales.push(tag);
      const key = JSON.stringify(row);
      if (!rows.get(key)?.locales.push(tag)) rows.set(key, { locales: [tag], ...row });
    }
  }
  return locales.length > 0 ? { locales, changes: [...rows.values()] } : undefined;
}

/**
 * Undefined for a change that is not one of locale data.
 * @param chosen The only locales that the run is about.
 */
export async function localeChangesOf(
  sides: Sides,
  change: string,
  chosen?: readonly string[],
): Promise<LocaleChanges | undefined> {
  if (!Object.hasOwn(SAMPLES, change)) return undefined;
  const own = known.get(sides) ?? new Map<string, LocaleChanges | undefined>();
  known.set(sides, own);
  if (!own.has(change)) own.set(change, await survey(sides, change, chosen));
  return own.get(change);
}
