// The pass table of `conform`, with the rows that say something first.
import type { Run } from '../../storage/run/run.js';
import { counted } from '../../support/quantities.js';

export type SuiteRow = NonNullable<Run['suites']>[number];

export interface SuiteRows {
  /** Topics in which a case was compared: those with a failure, then the others. */
  readonly compared: readonly SuiteRow[];
  readonly uncompared: readonly SuiteRow[];
}

const unsupportedIn = (rows: readonly SuiteRow[]): number => rows.reduce((sum, row) => sum + row.unsupported, 0);

export function suiteRows({ suites = [] }: Pick<Run, 'suites'>): SuiteRows {
  return {
    compared: [
      ...suites.filter((row) => row.failed > 0),
      ...suites.filter((row) => row.failed === 0 && row.passed > 0),
    ],
    uncompared: suites.filter((row) => row.failed + row.passed === 0),
  };
}

/** `No case was compared in 91 other topics: 40,602 unsupported cases` */
export function uncomparedInBrief({ compared, uncompared }: SuiteRows): string {
  const topics = counted(uncompared.length, compared.length > 0 ? 'other topic' : 'topic');
  return `No case was compared in ${topics}: ${counted(unsupportedIn(uncompared), 'unsupported case')}`;
}

/** With a suite's cases of operations that the target lacks, which are in no operation's tally. */
export function unsupportedCases({ ops, suites = [] }: Pick<Run, 'ops' | 'suites'>): number {
  return Math.max(
    unsupportedIn(suites),
    ops.reduce((sum, op) => sum + op.unsupported, 0),
  );
}
