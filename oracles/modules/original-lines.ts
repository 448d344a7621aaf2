// Puts compiled code back on the lines of its source, so that errors and coverage need no source map.
import { SourceMap, type SourceMapPayload } from 'node:module';

/** The places of a longest subsequence that never falls. What is left out is code that the compiler moved or added. */
function inOrder(origins: readonly (number | undefined)[]): Set<number> {
  const ends: number[] = [];
  const previous: number[] = [];
  origins.forEach((origin, place) => {
    if (origin === undefined) return;
    let length = ends.length;
    while (length > 0 && (origins[ends[length - 1]] as number) > origin) length--;
    previous[place] = ends[length - 1];
    ends[length] = place;
  });
  const kept = new Set<number>();
  for (let place = ends.at(-1); place !== undefined; place = previous[place]) kept.add(place);
  return kept;
}

/**
 * @param code With every semicolon, and no comment after code.
 * @param withinLiterals The lines, from 0, that begin inside a string or a template.
 */
export function onOriginalLines(code: string, map: SourceMapPayload, withinLiterals: ReadonlySet<number>): string {
  const sourceMap = new SourceMap(map);
  const lines = code.split('\n');
  const origins = lines.map((text, line) => {
    const entry = sourceMap.findEntry(line, text.search(/\S|$/));
    return 'originalLine' in entry && entry.generatedLine === line ? entry.originalLine : undefined;
  });
  const placed = inOrder(origins);
  let reached = 0;
  const pieces = lines.map((text, line) => {
    const isLiteral = withinLiterals.has(line);
    const breaks = isLiteral ? 1 : placed.has(line) ? Math.max(0, (origins[line] as number) - reached) : 0;
    reached += breaks;
    return ('\n'.repeat(breaks) || ' ') + (!isLiteral && /^\s*(\/\/|#!)/.test(text) ? '' : text);
  });
  return pieces.join('');
}
