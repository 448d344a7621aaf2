import { addCoverage } from './add-coverage.js';
import type { OperationTally } from './run.js';
import { addSample } from './sample.js';

const COUNTS = ['cases', 'same', 'withinSpec', 'mismatches', 'unsupported', 'referenceFailures', 'seconds'] as const;

/** A reason may quote the case, so there could be millions. */
const MOST_REASONS = 32;
const OTHER_REASONS = 'other reasons';

export function comparedIn({ same, withinSpec, mismatches }: OperationTally): number {
  return same + withinSpec + mismatches;
}

/** The compared cases in which Java returned a value. Where throws were not counted, that is all of them. */
export function returnedIn(tally: OperationTally): number {
  return comparedIn(tally) - (tally.threw ?? 0);
}

export function addReason(tally: OperationTally, reason: string, cases: number): void {
  const reasons = (tally.unsupportedReasons ??= []);
  const entry = reasons.find((each) => each.reason === reason);
  if (entry) entry.cases += cases;
  else if (reasons.length < MOST_REASONS || reason === OTHER_REASONS) reasons.push({ reason, cases });
  else {
    // The rarest makes room, so that a common reason is not shut out by many rare ones before it.
    const named = reasons.filter((each) => each.reason !== OTHER_REASONS);
    const rarest = named.reduce((least, each) => (each.cases < least.cases ? each : least));
    const displaced = Math.min(rarest.cases, cases);
    if (rarest.cases <= cases)
      tally.unsupportedReasons = [...reasons.filter((each) => each !== rarest), { reason, cases }];
    addReason(tally, OTHER_REASONS, displaced);
  }
}

export function addByMath(tally: OperationTally, { cases, functions }: NonNullable<OperationTally['byMath']>): void {
  const sum = (tally.byMath ??= { cases: 0, functions: [] });
  sum.cases += cases;
  sum.functions = [...new Set([...sum.functions, ...functions])].sort();
}

export function emptyTally(id: string): OperationTally {
  const counts = { cases: 0, same: 0, withinSpec: 0, mismatches: 0, unsupported: 0, referenceFailures: 0 };
  return { id, ...counts, seconds: 0, classes: {}, ranges: {}, ulps: {} };
}

export function addTally(total: OperationTally, part: OperationTally): void {
  for (const count of COUNTS) total[count] += part[count];
  if (part.byMath) addByMath(total, part.byMath);
  if (part.threw !== undefined) total.threw = (total.threw ?? 0) + part.threw;
  if (part.reach !== undefined) total.reach = Math.max(total.reach ?? 0, part.reach);
  for (const { reason, cases } of part.unsupportedReasons ?? []) addReason(total, reason, cases);
  for (const table of ['classes', 'ranges'] as const) {
    for (const [key, { cases, mismatches }] of Object.entries(part[table])) {
      const sum = (total[table][key] ??= { cases: 0, mismatches: 0 });
      sum.cases += cases;
      sum.mismatches += mismatches;
    }
  }
  for (const [key, count] of Object.entries(part.ulps)) total.ulps[key] = (total.ulps[key] ?? 0) + count;
  if (part.coverage) total.coverage = addCoverage(total.coverage, part.coverage);
  if (part.sample) addSample((total.sample ??= { cases: {}, failures: {} }), part.sample);
}

/** With its tables in one order, so that a run's file does not depend on which batch came back first. */
export function sortedTally(tally: OperationTally): OperationTally {
  const sorted = <T>(table: Record<string, T>): Record<string, T> =>
    Object.fromEntries(Object.entries(table).sort(([a], [b]) => (a < b ? -1 : 1)));
  const reasons = tally.unsupportedReasons?.toSorted((a, b) => b.cases - a.cases || (a.reason < b.reason ? -1 : 1));
  const tables = { classes: sorted(tally.classes), ranges: sorted(tally.ranges) };
  return { ...tally, ...tables, ...(reasons && { unsupportedReasons: reasons }) };
}
