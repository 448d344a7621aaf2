import type { OperationTally } from './run.js';
import { addTally, emptyTally, sortedTally } from './tallies.js';

/** The sum of one or more tallies, under the first one's id. */
export function sumTallies(tallies: readonly OperationTally[]): OperationTally {
  const sum = emptyTally(tallies[0].id);
  for (const tally of tallies) addTally(sum, tally);
  return sortedTally(sum);
}
