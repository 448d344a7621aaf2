// One batch's mismatches, by cause.
import type { Trial } from '../compare/verdict.js';
import type { Diagnosis } from './diagnosis.js';
import { canBeLuck, findLuck, PLAINLY_WRONG, type CaseAsker } from './luck.js';

interface Mismatch {
  readonly row: number;
  readonly trial: Trial;
}

export interface BatchGroup {
  readonly cause: string;
  readonly traits: Set<string>;
  count: number;
  /** Its earliest mismatches, in order. */
  first: Mismatch[];
}

/** Of each symptom in a batch, this many are looked into at first. If any of them is luck, the rest are looked into too. */
const LOOKED_INTO_FIRST = 8;
/** Each costs eight cases for each argument, and a batch should not grow past what a side is used to. */
const LOOKED_INTO_AT_ONCE = 128;

export class BatchGroups {
  private readonly groups = new Map<string, BatchGroup>();

  add({ cause, traits = [] }: Diagnosis, row: number, trial: Trial): void {
    const group = this.groupOf(cause);
    if (group.count++ === 0 || canBeLuck(cause)) group.first.push({ row, trial });
    for (const trait of traits) group.traits.add(trait);
  }

  /** The groups, with what was luck moved to the plainly wrong. No mismatch is moved unless it was itself looked into. */
  async settle(asker: CaseAsker): Promise<BatchGroup[]> {
    const witnesses = new Map<Mismatch, Trial>();
    const lookInto = async (mismatches: readonly Mismatch[]): Promise<void> => {
      for (let from = 0; from < mismatches.length; from += LOOKED_INTO_AT_ONCE) {
        const part = mismatches.slice(from, from + LOOKED_INTO_AT_ONCE);
        const found = await findLuck(
          asker,
          part.map(({ trial }) => trial),
        );
        found.forEach((witness, at) => witness && witnesses.set(part[at], witness));
      }
    };
    const doubtful = [...this.groups.values()].filter(({ cause }) => canBeLuck(cause));
    await lookInto(doubtful.flatMap(({ first }) => first.slice(0, LOOKED_INTO_FIRST)));
    const withLuck = doubtful.filter(({ first }) => first.some((mismatch) => witnesses.has(mismatch)));
    await lookInto(withLuck.flatMap(({ first }) => first.slice(LOOKED_INTO_FIRST)));

    for (const group of withLuck) {
      group.first = group.first.filter((mismatch) => !witnesses.has(mismatch));
      group.count = group.first.length;
    }
    const plain = this.groupOf(PLAINLY_WRONG);
    const lucky = [...witnesses].map(([{ row }, trial]) => ({ row, trial }));
    plain.count += lucky.length;
    plain.first = [...plain.first, ...lucky].sort((a, b) => a.row - b.row);
    return [...this.groups.values()].filter(({ count }) => count > 0);
  }

  private groupOf(cause: string): BatchGroup {
    let group = this.groups.get(cause);
    if (group === undefined) this.groups.set(cause, (group = { cause, traits: new Set(), count: 0, first: [] }));
    return group;
  }
}
