// The text of a flag as its value, or an error that says what the flag takes.
import { JDK_PROFILES, profileFor, type Jdk } from '../../engine/core/jdk.js';
import { UserError } from '../../support/user-error.js';
import type { Shard } from '../strategies/strategy.js';

const MULTIPLES: Readonly<Record<string, number>> = { '': 1, k: 1e3, m: 1e6 };
const SECONDS: Readonly<Record<string, number>> = { ms: 0.001, '': 1, s: 1, m: 60, min: 60, h: 3600 };

function refuse(flag: string, text: string, takes: string): never {
  throw new UserError(`--${flag} takes ${takes}, not "${text}".`);
}

export function parseText(text: string, flag: string): string {
  return text === '' ? refuse(flag, text, 'a value') : text;
}

export function parseCount(text: string, flag: string): number {
  const [, digits, multiple = ''] = /^(\d[\d_]*(?:\.\d+)?(?:e\d+)?)([km]?)$/i.exec(text) ?? [];
  const count = Number(digits?.replaceAll('_', '')) * MULTIPLES[multiple.toLowerCase()];
  return Number.isSafeInteger(count) && count > 0 ? count : refuse(flag, text, 'a whole number from 1 up');
}

export function parseSeconds(text: string, flag: string): number {
  const [, digits, unit = ''] = /^(\d+(?:\.\d+)?) ?(ms|s|min|m|h|)$/.exec(text) ?? [];
  const seconds = Number(digits) * SECONDS[unit];
  return seconds > 0 ? seconds : refuse(flag, text, 'a length of time, such as 30s, 10m or 2h');
}

export function parsePercent(text: string, flag: string): number {
  const percent = Number(/^(\d+(?:\.\d+)?)%?$/.exec(text)?.[1]);
  return percent <= 100 ? percent : refuse(flag, text, 'a percentage from 0 to 100');
}

export function parseShard(text: string, flag: string): Shard {
  const [index, count] = (/^(\d{1,9})\/(\d{1,9})$/.exec(text) ?? []).slice(1).map(Number);
  return index >= 1 && index <= count ? { index, count } : refuse(flag, text, 'I/N with I from 1 to N, such as 2/4');
}

/** A JDK's version, as the profile that the engine uses for it. */
export function parseJdk(text: string, flag: string): Jdk {
  const profile = /^\d+$/.test(text) ? profileFor(Number(text)) : undefined;
  return profile ?? refuse(flag, text, `a JDK version from ${JDK_PROFILES[0]} up, such as ${JDK_PROFILES.join(', ')}`);
}

export function parseJvmArg(text: string, flag: string): string {
  const isOurs = /^(-cp|-classpath|--class-path|-jar|-Djava\.class\.path)(=|$)/.test(text);
  return isOurs ? refuse(flag, text, 'an option that leaves the classpath to the config') : parseText(text, flag);
}

/** Language tags, with commas or blanks between them. Java's own spelling, `de_DE`, will do. */
export function parseLocales(text: string, flag: string): string[] {
  const tags = text
    .trim()
    .replaceAll('_', '-')
    .split(/[,\s]+/);
  try {
    if (tags.every((tag) => /^[a-z]{2,3}(-|$)/i.test(tag))) return Intl.getCanonicalLocales(tags);
  } catch {
    // It is refused below.
  }
  return refuse(flag, text, 'language tags, such as en-US,de-DE');
}
