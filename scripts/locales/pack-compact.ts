// Packs the compact formats' data into the form that engine/text/compact/tables.ts describes.
import type { Jdk } from '../../engine/core/jdk.js';
import type { CompactTables } from '../../engine/text/compact/tables.js';
import { withoutExtensions } from '../../engine/text/locale/tables.js';
import type { CompactDump, JdkDump } from './dump.js';
import { Pool } from './pack.js';

/** Java passes over forms for one very number, such as `1:mille`. */
const FORM = /(zero|one|two|few|many|other):((?:' '|[^ ])+)/g;

/** From `{one:00' 'mille other:00' 'mila}`, whose first form's zeros say what the number is divided by. */
function packMagnitude(patterns: string, place: number): string {
  // The data from before CLDR has one bare pattern.
  const listed = patterns.startsWith('{') ? patterns.slice(1, -1) : `other:${patterns.replace(/(?<!') /g, "' '")}`;
  const written = [...listed.matchAll(FORM)].map(([, category, pattern]) => [category, pattern]);
  if (written.some(([, pattern]) => /[~|:]|'[-;0']/.test(pattern.replace(/'[ .]'/g, '')))) {
    throw new Error(`The packed form cannot hold the compact pattern ${patterns}`);
  }
  const [, first = '0'] = written[0] ?? [];
  const exponent = /^0+$/.test(first) ? 0 : place + 1 - (/0+/.exec(first)?.[0].length ?? 1);
  const forms = new Map(
    written.map(([category, pattern]) => [category, pattern.replace(/0+/g, '0').replaceAll("'", '')]),
  );
  const packed = [...forms].flatMap(([category, pattern]) => {
    if (category === 'other') return [pattern];
    return pattern === forms.get('other') ? [] : [`${category}:${pattern}`];
  });
  return exponent.toString(36) + packed.join('~');
}

function packStyle(patterns: string): string {
  const magnitudes = patterns.split('|').map(packMagnitude);
  return magnitudes.map((magnitude, place) => (magnitude === magnitudes[place - 1] ? '' : magnitude)).join('|');
}

/** @param only The tags to keep, for a table that is not to be complete. */
export function packCompactTables(dumps: readonly JdkDump[], only?: readonly string[]): CompactTables {
  const [styles, rules] = [new Pool(), new Pool()];
  const packLocales = (locales: readonly CompactDump[]): string[] => {
    const indexes = new Map(
      locales.map(({ kind, tag, patterns, pluralRules }) => [
        kind === 'alias' ? `=${tag}` : withoutExtensions(tag),
        [...patterns.map((each) => styles.indexOf(packStyle(each))), rules.indexOf(pluralRules)].join('.'),
      ]),
    );
    // A country that writes as its language does is found by falling back.
    const isImplied = (tag: string): boolean =>
      !only && indexes.get(/^(\w+)-(?:[A-Z]{2}|\d+)$/.exec(tag)?.[1] ?? '') === indexes.get(tag);
    return [...indexes].filter(([tag]) => !isImplied(tag)).map(([tag, own]) => `${tag}:${own}`);
  };
  const locales = dumps.map(({ jdk, compact }) => [
    jdk,
    packLocales(compact.filter(({ tag }) => only?.includes(tag) ?? true)).join(' '),
  ]);
  return {
    styles: styles.entries(),
    rules: rules.entries(),
    locales: Object.fromEntries(locales) as Record<Jdk, string>,
  };
}
