import type { OperationTally } from './run.js';

const COUNTS = ['cases', 'same', 'withinSpec', 'mismatches', 'unsupported', 'referenceFailures', 'seconds'] as const;

export function emptyTally(id: string): OperationTally {
  const counts = { cases: 0, same: 0, withinSpec: 0, mismatches: 0, unsupported: 0, referenceFailures: 0 };
  return { id, ...counts, seconds: 0, classes: {}, ranges: {}, ulps: {} };
}

export function addTally(total: OperationTally, part: OperationTally): void {
  for (const count of COUNTS) total[count] += part[count];
  for (const table of ['classes', 'ranges'] as const) {
    for (const [key, { cases, mismatches }] of Object.entries(part[table])) {
      const sum = (total[table][key] ??= { cases: 0, mismatches: 0 });
      sum.cases += cases;
      sum.mismatches += mismatches;
    }
  }
  for (const [key, count] of Object.entries(part.ulps)) total.ulps[key] = (total.ulps[key] ?? 0) + count;
}

/** With its tables in one order, so that a run's file does not depend on which batch came back first. */
export function sortedTally(tally: OperationTally): OperationTally {
  const sorted = <T>(table: Record<string, T>): Record<string, T> =>
    Object.fromEntries(Object.entries(table).sort(([a], [b]) => (a < b ? -1 : 1)));
  return { ...tally, classes: sorted(tally.classes), ranges: sorted(tally.ranges) };
}
