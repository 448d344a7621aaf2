import type { Verdict } from '../compare/verdict.js';
import { findingId } from '../group/finding-id.js';
import type { ListedCase } from '../tasks/tasks.js';

/** A finding's example. */
export interface ExampleCase extends ListedCase {
  readonly id: string;
}

export function caseKey({ op, args }: ListedCase): string {
  return JSON.stringify([op, args]);
}

/** The verdicts that a session gives on some examples. */
export class ExampleVerdicts {
  private readonly ops: Set<string>;
  private readonly excluded = new Set<ListedCase>();
  private readonly verdicts = new Map<string, Verdict>();

  constructor(examples: readonly ListedCase[]) {
    this.ops = new Set(examples.map(({ op }) => op));
  }

  readonly observe = (listed: ListedCase, verdict: Verdict): void => {
    if (!this.ops.has(listed.op) || verdict === 'unsupported') return;
    // An example that is asked several times has passed only if it always did.
    const key = caseKey(listed);
    if (this.verdicts.get(key) !== 'mismatches') this.verdicts.set(key, verdict);
  };

  /** To be told of a stored input that the config no longer allows. */
  readonly exclude = (listed: ListedCase): void => void this.excluded.add(listed);

  wasExcluded(example: ListedCase): boolean {
    return this.excluded.has(example);
  }

  wasCompared(example: ListedCase): boolean {
    return this.verdicts.has(caseKey(example));
  }

  hasPassed(example: ExampleCase): boolean {
    const verdict = this.verdicts.get(caseKey(example));
    // What --strict found is not fixed by leaving --strict out.
    return verdict === 'same' || (verdict === 'withinSpec' && example.id !== findingId(example.op, 'within-spec'));
  }
}
