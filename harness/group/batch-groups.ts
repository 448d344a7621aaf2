// One batch's mismatches, by cause.
import type { Trial } from '../compare/verdict.js';
import { canBeLuck, findLuck, PLAINLY_WRONG, type CaseAsker } from './luck.js';
import type { Diagnosis } from './cause.js';

export interface BatchGroup {
  readonly cause: string;
  readonly traits: Set<string>;
  count: number;
  /** Its first few mismatches. */
  first: { readonly row: number; readonly trial: Trial }[];
}

/** Of each symptom in a batch, this many are looked into. If all of them are luck, so are the rest. */
const LOOKED_INTO = 8;

export class BatchGroups {
  private readonly groups = new Map<string, BatchGroup>();

  add({ cause, traits = [] }: Diagnosis, row: number, trial: Trial): void {
    const group = this.groupOf(cause);
    if (group.count++ < LOOKED_INTO) group.first.push({ row, trial });
    for (const trait of traits) group.traits.add(trait);
  }

  /** The groups, with what was luck moved to the plainly wrong. */
  async settle(asker: CaseAsker): Promise<BatchGroup[]> {
    const doubtful = [...this.groups.values()].filter(({ cause }) => canBeLuck(cause));
    const trials = doubtful.flatMap(({ first }) => first.map(({ trial }) => trial));
    const witnesses = trials.length > 0 ? await findLuck(asker, trials) : [];
    for (const group of doubtful) {
      const own = witnesses.splice(0, group.first.length);
      const lucky = group.first.flatMap(({ row }, at) => (own[at] ? [{ row, trial: own[at] }] : []));
      if (lucky.length === 0) continue;
      const moved = lucky.length === own.length ? group.count : lucky.length;
      const plain = this.groupOf(PLAINLY_WRONG);
      plain.count += moved;
      plain.first = [...plain.first, ...lucky].sort((a, b) => a.row - b.row);
      group.count -= moved;
      group.first = group.first.filter((_, at) => own[at] === undefined);
    }
    return [...this.groups.values()].filter(({ count }) => count > 0);
  }

  private groupOf(cause: string): BatchGroup {
    let group = this.groups.get(cause);
    if (group === undefined) this.groups.set(cause, (group = { cause, traits: new Set(), count: 0, first: [] }));
    return group;
  }
}
