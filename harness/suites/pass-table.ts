import type { Run } from '../../storage/run/run.js';
import type { Verdict } from '../compare/verdict.js';
import type { ListedCase } from '../tasks/tasks.js';
import type { SuiteCase } from './suites.js';

type Row = NonNullable<Run['suites']>[number];

/** Each topic's results. A case counts as unsupported until it has been compared. */
export class PassTable {
  private readonly rows = new Map<string, Row>();

  constructor(cases: readonly SuiteCase[]) {
    for (const suiteCase of cases) this.rowOf(suiteCase).unsupported++;
  }

  readonly observe = (listed: ListedCase, verdict: Verdict): void => {
    if (verdict === 'unsupported' || verdict === 'referenceFailures') return;
    const row = this.rowOf(listed as SuiteCase);
    row.unsupported--;
    row[verdict === 'mismatches' ? 'failed' : 'passed']++;
  };

  readonly addTo = (run: Run): Run => ({ ...run, suites: [...this.rows.values()].map((row) => ({ ...row })) });

  private rowOf({ suite, topic }: SuiteCase): Row {
    const key = `${suite}\n${topic}`;
    let row = this.rows.get(key);
    if (row === undefined) this.rows.set(key, (row = { suite, topic, passed: 0, failed: 0, unsupported: 0 }));
    return row;
  }
}
