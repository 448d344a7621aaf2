// String.toUpperCase(Locale), by way of the host's, whose Unicode may be newer than the JDK's.
import type { Jdk } from '../core/jdk.js';

/** The letters that got their capitals in Unicode 14, 16 and 17. JDK 17 has Unicode 13, 21 has 15, and 25 has 16. */
const SINCE_14 = '\u2c5f\ua7c1\ua7d1\ua7d7\ua7d9\u{10597}-\u{105bc}';
const SINCE_16 = '\u019b\u0264\u1c8a\ua7cd\ua7db\u{10d70}-\u{10d85}';
const SINCE_17 = '\ua7cf\ua7d3\ua7d5\u{16ebb}-\u{16ed3}';

const KNOWN_RUNS: Readonly<Record<Jdk, RegExp>> = {
  17: /* @__PURE__ */ runsWithout(SINCE_14, SINCE_16, SINCE_17),
  21: /* @__PURE__ */ runsWithout(SINCE_16, SINCE_17),
  25: /* @__PURE__ */ runsWithout(SINCE_17),
};

/** Lithuanian keeps the dot of i and its kin under an accent by writing it out. A capital loses it. */
const WRITTEN_DOT = /([ij\u012f\u0268\u0456\u0458\u1e2d\u1ecb\u2071][\u0315-\u033c]*)\u0307/g;

function runsWithout(...letters: string[]): RegExp {
  return new RegExp(`[^${letters.join('')}]+`, 'gu');
}

export function toUpperCase(text: string, language: string, jdk: Jdk): string {
  let tailored = text;
  if (language === 'tr' || language === 'az') tailored = text.replaceAll('i', '\u0130');
  if (language === 'lt') tailored = text.replace(WRITTEN_DOT, '$1');
  return tailored.replace(KNOWN_RUNS[jdk], (run) => run.toUpperCase());
}
