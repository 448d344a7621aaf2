// Which worker gets which operation. Each worker and its JVM compile the code that they run, and load the data that it
// needs, so related operations stay together.
import type { PlannedOperation } from '../tasks/tasks.js';

/** Workers may be this full of work with a burden, so that they seldom keep the others waiting. */
const MOST_OF_A_WORKER = 0.75;
const ENDS = { locales: -1, compiler: 1 };

export interface Place {
  /** From 0 to 1, along a line of all operations. A worker begins with those nearest its own point. */
  readonly point: number;
  /** A JVM grows by a hundred megabytes or more with javac or the locales' data, so a timed run keeps those to a few. */
  suits(worker: number): boolean;
}

export function pointOf(worker: number, workers: number): number {
  return workers === 1 ? 0 : worker / (workers - 1);
}

/** @param shareOf An operation's share of the time. */
export function placeOperations(
  operations: readonly PlannedOperation[],
  workers: number,
  shareOf: (operation: PlannedOperation) => number,
): Map<string, Place> {
  const workersFor = (burden: keyof typeof ENDS): number => {
    const share = operations.reduce((sum, each) => sum + (each.burden === burden ? shareOf(each) : 0), 0);
    return Math.ceil((share * workers) / MOST_OF_A_WORKER);
  };
  const [withLocales, withCompiler] = [workersFor('locales'), workersFor('compiler')];
  // The two burdens are at opposite ends, so that they do not meet.
  const endOf = ({ burden }: PlannedOperation): number => (burden ? ENDS[burden] : 0);
  return new Map(
    operations
      .toSorted((a, b) => endOf(a) - endOf(b))
      .map(({ id, burden }, rank) => {
        const suits = (worker: number): boolean =>
          burden === undefined || (burden === 'locales' ? worker < withLocales : worker >= workers - withCompiler);
        return [id, { point: pointOf(rank, operations.length), suits }];
      }),
  );
}
