// Which programs a run keeps to: `--source`, `--valid-only` and `--without`.
import type { Jdk } from '../../../engine/core/jdk.js';
import { NEWEST_JDK } from '../../../engine/core/jdk.js';
import { packageHas } from '../../../engine/snippets/model/library-classes.js';
import { compiles, forecast } from '../../../oracles/snippets/forecast.js';
import type { ProgramChoice } from '../../../storage/run/run.js';
import { didYouMean } from '../../../support/did-you-mean.js';
import { UserError } from '../../../support/user-error.js';
import { FAMILIES, LATER_SYNTAX } from './families.js';
import { libraryAge } from './library-age.js';
import { wordsOf, type Words } from './words.js';

const PACKAGES = ['java.lang', 'java.math', 'java.text', 'java.util', 'java.util.function', 'java.util.stream'];

/** Refuses what is neither a family, nor a class of the library, nor a member of one. */
export function checkFamily(name: string): string {
  const [, owner = ''] = /^([A-Z]\w*)(\.\w+)?$/.exec(name) ?? [];
  const isClass = owner === 'TimeUnit' || PACKAGES.some((home) => packageHas(home, owner, NEWEST_JDK));
  if (isClass || Object.hasOwn(FAMILIES, name)) return name;
  const families = Object.keys(FAMILIES);
  throw new UserError(
    `--without has no family "${name}".${didYouMean(name, families)} ` +
      `It takes a class (BigDecimal), a method (Math.fma), or one of: ${families.join(', ')}.`,
  );
}

function has(words: Words, name: string): boolean {
  if (Object.hasOwn(FAMILIES, name)) return FAMILIES[name].isIn(words);
  const [owner, member] = name.split('.');
  const isNamed = words.classes.has(owner) || owner === 'String';
  return member === undefined ? words.classes.has(owner) : isNamed && words.line.includes(` ${member} `);
}

function isNewerThan(words: Words, release: number): boolean {
  const later = [...Object.values(FAMILIES), ...LATER_SYNTAX].filter(({ since = 0 }) => since > release);
  return later.some((family) => family.isIn(words)) || libraryAge(words) > release;
}

export function isChosen(
  source: string,
  { source: release, validOnly, without = [] }: ProgramChoice,
  jdk: Jdk,
): boolean {
  const words = wordsOf(source);
  if (without.some((name) => has(words, name)) || (release !== undefined && isNewerThan(words, release))) return false;
  if (validOnly) return compiles(forecast(source, jdk));
  // Where the engine cannot type a program, its wrapper may need `var`.
  return release === undefined || release >= 10 || forecast(source, jdk) !== 'unknown';
}
