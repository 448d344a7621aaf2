// Packs what the JDKs told into the form that engine/text/locale/tables.ts describes. Equal entries are stored once.
import type { Jdk } from '../../engine/core/jdk.js';
import { readLanguageTag } from '../../engine/text/locale/language-tag.js';
import { fallbackTags, type LocaleTables } from '../../engine/text/locale/tables.js';
import type { JdkDump, LocaleDump } from './dump.js';

export class Pool {
  private readonly indexes = new Map<string, number>();

  indexOf(entry: string): string {
    if (!this.indexes.has(entry)) this.indexes.set(entry, this.indexes.size);
    return (this.indexes.get(entry) as number).toString(36);
  }

  entries(): string[] {
    return [...this.indexes.keys()];
  }
}

/** A code alone undoes the base's symbol for it. */
function differences(symbols: ReadonlySet<string>, base: ReadonlySet<string>): string[] {
  const added = [...symbols].filter((symbol) => !base.has(symbol));
  const codes = new Set(added.map((symbol) => symbol.slice(0, 3)));
  const removed = [...base].filter((symbol) => !symbols.has(symbol)).map((symbol) => symbol.slice(0, 3));
  return [...added, ...removed.filter((code) => !codes.has(code))];
}

/** Writes each list of currency symbols as its differences from the nearest earlier one. */
function asDifferences(lists: readonly string[]): string[] {
  const sets = lists.map((list) => new Set(list.split('|').filter(Boolean)));
  return sets.map((symbols, index) =>
    sets
      .slice(0, index)
      .map((base, baseIndex) => [baseIndex.toString(36), ...differences(symbols, base)].join('|'))
      .reduce((best, next) => (next.length < best.length ? next : best), ['', ...symbols].join('|')),
  );
}

/** Those whose data is not that of the first known locale that they fall back to. */
function exceptions(locales: readonly LocaleDump[], known: readonly LocaleDump[]): LocaleDump[] {
  const contents = (locale: LocaleDump): string => [locale.currencySymbols, ...locale.styles].join('\t');
  const byTag = new Map(known.map((locale) => [locale.tag, contents(locale)]));
  return locales.filter((locale) => {
    const { language, script, region, variant } = readLanguageTag(locale.tag);
    const regular = fallbackTags(language, script, region, variant).find((tag) => byTag.has(tag)) as string;
    return byTag.get(regular) !== contents(locale);
  });
}

function irregularLocales({ available, unknown, children }: JdkDump): LocaleDump[] {
  return [...unknown, ...exceptions(children, [...available, ...unknown])];
}

/** @param only The tags to keep, for a table that is not to be complete. */
export function packTables(dumps: readonly JdkDump[], only?: readonly string[]): LocaleTables {
  const [symbols, patterns, currencySymbols, systems, records] = Array.from({ length: 5 }, () => new Pool());
  const packLocale = (locale: LocaleDump): string => {
    const styles = locale.styles.map((style, index) => (index % 2 === 0 ? symbols : patterns).indexOf(style));
    const own = styles.splice(0, 2);
    const record = [...own, currencySymbols.indexOf(locale.currencySymbols), systems.indexOf(styles.join(' '))];
    return `${locale.tag}:${records.indexOf(record.join(' '))}`;
  };
  const packTags = (select: (dump: JdkDump) => readonly LocaleDump[]): Record<Jdk, string> => {
    const kept = (dump: JdkDump): LocaleDump[] => select(dump).filter(({ tag }) => only?.includes(tag) ?? true);
    const entries = dumps.map((dump) => [dump.jdk, kept(dump).map(packLocale).join(' ')]);
    return Object.fromEntries(entries) as Record<Jdk, string>;
  };
  const available = packTags((dump) => dump.available);
  const irregular = packTags(irregularLocales);
  const aliases = packTags((dump) => exceptions(dump.aliases, [...dump.available, ...irregularLocales(dump)]));
  return {
    complete: only === undefined,
    symbols: symbols.entries(),
    patterns: patterns.entries(),
    currencySymbols: asDifferences(currencySymbols.entries()),
    systems: systems.entries(),
    records: records.entries(),
    available,
    irregular,
    aliases,
  };
}

/** Entries that all JDKs share, and those of each JDK alone, joined by blanks. */
export function packShared(dumps: readonly JdkDump[], select: (dump: JdkDump) => string[]): Record<string, string> {
  const lists = dumps.map(select);
  const shared = lists[0].filter((entry) => lists.every((list) => list.includes(entry)));
  const own = dumps.map(({ jdk }, index) => [jdk, lists[index].filter((entry) => !shared.includes(entry)).join(' ')]);
  return { shared: shared.join(' '), ...Object.fromEntries(own) };
}
