// What a compiler that keeps to the language specification may give, where javac does not keep to it.
import type { Jdk } from '../../engine/core/jdk.js';
import { evaluate } from '../../engine/snippets/index.js';
import { withoutDepartures, type Departure } from '../../engine/snippets/outcome/departures.js';
import { readResultText, resultText } from '../../oracles/snippets/operation.js';

const LIMITS = { seconds: 1 };

/**
 * The results other than javac's, the specification's own first: a compiler may share some of javac's departures and
 * not others. There are none for most programs.
 */
export function specifiedResults(source: string, jdk: Jdk): string[] {
  const resultWithout = (off: readonly Departure[]): [string, Departure[]] =>
    withoutDepartures(off, () => resultText(evaluate(source, { jdk, limits: LIMITS })));
  const [asJavac, met] = resultWithout([]);
  const choices = met.reduce<Departure[][]>((sets, each) => sets.flatMap((set) => [[...set, each], set]), [[]]);
  const results = new Set(choices.slice(0, -1).map((off) => resultWithout(off)[0]));
  return [...results].filter((result) => result !== asJavac && !result.startsWith('unsupported'));
}

/** The corpus's `specified` field, for a snippet on which JDK 17's javac departs from the specification. */
export function markOf(source: string): { answer: string; output?: string } | undefined {
  const [result] = specifiedResults(source, 17);
  if (result === undefined) return undefined;
  const { answer, output } = readResultText(result);
  return { answer, output: output || undefined };
}
