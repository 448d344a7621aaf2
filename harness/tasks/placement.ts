// A JVM grows by hundreds of megabytes when it loads javac or the locales' data. Where those operations are a small
// part of a timed run, they stay on the few workers that their share of the time needs.
import type { PlannedOperation } from './tasks.js';

/** Workers may be this full of such work, so that they seldom keep the others waiting. */
const MOST_OF_A_WORKER = 0.5;

/** The workers that each such operation may use, by its id. */
export function placeOperations(operations: readonly PlannedOperation[], workers: number): Map<string, number[]> {
  const all = Array.from({ length: workers }, (_, worker) => worker);
  return new Map(
    (['locales', 'compiler'] as const).flatMap((burden) => {
      const own = operations.filter((operation) => operation.burden === burden);
      const share = Math.max(own.length / operations.length, ...own.map(({ timeShare = 0 }) => timeShare));
      const count = Math.ceil((share * workers) / MOST_OF_A_WORKER);
      // From opposite ends, so that the two kinds do not meet.
      const chosen = burden === 'locales' ? all.slice(0, count) : all.slice(-count);
      return own.map(({ id }) => [id, chosen] as const);
    }),
  );
}
