// An operation's failures by kind of input. Tasks' and shards' samples add up, in any order, to the same sample.
import type { OperationTally } from './run.js';

export type Sample = NonNullable<OperationTally['sample']>;
type Counts = Sample['cases'];

/** The kind that every case has. */
export const ANY_INPUT = 'any input';

function addCounts(total: Counts, part: Counts): void {
  for (const kind in part) total[kind] = (total[kind] ?? 0) + part[kind];
}

/** For each cause, those that are the earliest of some kind. */
function earliest(examples: NonNullable<Sample['examples']>): Sample['examples'] {
  const seen = new Set<string>();
  return examples
    .toSorted((a, b) => a.origin.batch - b.origin.batch || a.origin.row - b.origin.row)
    .filter(({ cause, kinds }) => {
      const before = seen.size;
      for (const kind of kinds) seen.add(`${cause}\n${kind}`);
      return seen.size > before;
    });
}

export function addSample(total: Sample, part: Sample): void {
  addCounts(total.cases, part.cases);
  for (const [cause, counts] of Object.entries(part.failures)) addCounts((total.failures[cause] ??= {}), counts);
  if (part.examples?.length) total.examples = earliest([...(total.examples ?? []), ...part.examples]);
}
