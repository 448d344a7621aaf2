// What the engine's checker says of a snippet, without running it. It serves to choose and to arrange programs, and is
// never an expected answer.
import type { Jdk } from '../../engine/core/jdk.js';
import { checkSnippet } from '../../engine/snippets/check/snippet.js';
import { jdkLibrary } from '../../engine/snippets/library/jdk-library.js';
import { isPrimitive } from '../../engine/snippets/model/types.js';
import { DEFAULT_LIMITS } from '../../engine/snippets/outcome/limits.js';
import { CompileError } from '../../engine/snippets/outcome/problems.js';
import { outline } from '../../engine/snippets/syntax/outline.js';

/** Where javac would stop. A wrong guess at that only costs time. */
const PHASES = {
  syntax:
    /^unexpected|' expected|ends too soon|reserved word|illegal (char|escape|Unicode)|unclosed|not a statement|number|octal|underscore|literal must|repeated modifier|try without/,
  flow: /might |in a lambda, so|unreported exception|been caught|never thrown|missing return|unreachable|complete|cover|not initialized/,
  types: /(?:)/,
};

type Phase = keyof typeof PHASES;

/** `primitive`, `object` and `void` compile, and end so; `unknown` is outside the engine's subset. */
export type Forecast = 'primitive' | 'object' | 'void' | 'unknown' | Phase;

export const compiles = (expected: Forecast): boolean => expected !== 'unknown' && !isRejection(expected);
export const isRejection = (expected: Forecast): boolean => Object.hasOwn(PHASES, expected);

const MOST_REMEMBERED = 10_000;
const remembered = new Map<string, Forecast>();

function check(source: string, jdk: Jdk): Forecast {
  try {
    const { type } = checkSnippet(outline(source), jdkLibrary(jdk, 'strict'), DEFAULT_LIMITS);
    return type === 'void' ? type : isPrimitive(type) ? 'primitive' : 'object';
  } catch (error) {
    if (!(error instanceof CompileError)) return 'unknown';
    return (Object.keys(PHASES) as Phase[]).find((phase) => PHASES[phase].test(error.message)) as Phase;
  }
}

export function forecast(source: string, jdk: Jdk): Forecast {
  const key = `${jdk} ${source}`;
  if (remembered.size >= MOST_REMEMBERED) remembered.clear();
  if (!remembered.has(key)) remembered.set(key, check(source, jdk));
  return remembered.get(key) as Forecast;
}
