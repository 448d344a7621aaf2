import { fileURLToPath } from 'node:url';
import path from 'node:path';
import { execa } from 'execa';
import { type Jdk, JDK_PROFILES } from '../../engine/core/jdk.js';
import { NUMBERING_SYSTEMS } from '../../engine/text/locale/tables.js';

export interface LocaleDump {
  readonly tag: string;
  /** Each currency's code and symbol, where the two differ. */
  readonly currencySymbols: string;
  /** Symbols and patterns by turns: the locale's own, then those of each numbering system. */
  readonly styles: readonly string[];
}

export interface CompactDump {
  /** Which of the JDK's lists it is on. */
  readonly kind: string;
  readonly tag: string;
  readonly pluralRules: string;
  /** Those of the short style and of the long, each joined by `|`. */
  readonly patterns: readonly string[];
}

export interface JdkDump {
  readonly jdk: Jdk;
  readonly version: string;
  readonly currencies: readonly string[][];
  readonly regions: readonly string[][];
  readonly available: readonly LocaleDump[];
  /** What it falls back to for a language, and for a place, that it does not know. */
  readonly unknown: readonly LocaleDump[];
  /** Locales that it does not list, but has a parent for. */
  readonly children: readonly LocaleDump[];
  /** Tags that it takes for others. */
  readonly aliases: readonly LocaleDump[];
  readonly compact: readonly CompactDump[];
}

/** Asks a JDK for its locale data. */
export async function dumpJdk(home: string): Promise<JdkDump> {
  const program = fileURLToPath(new URL('DumpLocales.java', import.meta.url));
  const flags = [
    '--add-exports',
    'java.base/sun.util.cldr=ALL-UNNAMED',
    '--add-opens',
    'java.base/java.text=ALL-UNNAMED',
  ];
  const { stdout } = await execa(path.join(home, 'bin', 'java'), [...flags, program, ...NUMBERING_SYSTEMS.split(' ')]);
  const lines = stdout.split('\n').map((line) => line.split('\t'));
  const records = (kind: string): string[][] => lines.filter((line) => line[0] === kind).map((line) => line.slice(1));
  const locales = (kind: string): LocaleDump[] =>
    records(kind).map(([tag, currencySymbols, ...styles]) => ({ tag, currencySymbols, styles }));

  const [[version]] = records('version');
  const jdk = JDK_PROFILES.find((profile) => profile === parseInt(version));
  if (jdk === undefined) throw new Error(`${home} is JDK ${version}, not one of ${JDK_PROFILES.join(', ')}.`);
  return {
    jdk,
    version,
    currencies: records('currency'),
    regions: records('region'),
    available: locales('available'),
    unknown: locales('unknown'),
    children: locales('child'),
    aliases: locales('alias'),
    compact: records('compact').map(([kind, tag, pluralRules, ...patterns]) => ({ kind, tag, pluralRules, patterns })),
  };
}
