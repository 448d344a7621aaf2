// All that a session has found so far. Its memory does not grow with the number of cases.
import { groupOf } from '../../reports/summary/operation-group.js';
import { causesOf } from '../../storage/run/causes.js';
import type { Cause, Finding, OperationTally } from '../../storage/run/run.js';
import { foldedByConstructs, hasConstructs } from '../../storage/run/constructs.js';
import { addTally, emptyTally, sortedTally } from '../../storage/run/tallies.js';
import { titleOf } from '../../storage/run/title.js';
import { findingId } from '../group/finding-id.js';
import type { TaskResult, Group, Refinement } from '../tasks/tasks.js';

export interface Entry {
  readonly op: string;
  /** The group that holds the earliest case. */
  earliest: Group;
  count: number;
  readonly traits: Set<string>;
  refinement?: Refinement;
}

function isEarlier(a: Finding['origin'], b: Finding['origin']): boolean {
  return a.batch < b.batch || (a.batch === b.batch && a.row < b.row);
}

function findingOf({ op, earliest, count, traits: seen, refinement }: Entry): Finding {
  const unstable = refinement?.unstable;
  const cause = unstable ? (unstable.side === 'target' ? 'unstable' : 'reference-unstable') : earliest.cause;
  const traits = unstable ? [] : [...seen].sort();
  const again = unstable?.answer;
  const { localeChanges: _, ...insight } = (unstable ? undefined : (refinement?.insight ?? earliest.insight)) ?? {};
  return {
    id: findingId(op, cause),
    op,
    cause,
    traits,
    title: titleOf(cause, traits, insight.diagnosis?.mistake),
    kind: cause.startsWith('reference-') ? 'reference' : unstable ? 'unstable' : 'mismatch',
    status: 'new',
    count,
    origin: earliest.origin,
    shrunk: refinement !== undefined && !unstable,
    ...(refinement ?? earliest).example,
    ...insight,
    ...(refinement?.lines && { lines: refinement.lines }),
    ...(again && { explanation: [`Asked again, it gave: ${again.kind === 'value' ? again.text : again.name}`] }),
  };
}

export class FindingStore {
  /** Cases compared. */
  cases = 0;
  /** Rises whenever a finding is added or its example changes. */
  revision = 0;
  private readonly tallies: Map<string, OperationTally>;
  private readonly entries = new Map<string, Entry>();
  private readonly unrefined = new Set<Entry>();
  private readonly turns = new Map<string, number>();

  constructor(ids: readonly string[]) {
    this.tallies = new Map(ids.map((id) => [id, emptyTally(id)]));
  }

  get findingCount(): number {
    return this.entries.size;
  }

  /** @param counts False for stored inputs, which every shard tries and so must not add to the counts. */
  add({ tally, groups, others = [] }: TaskResult, counts: boolean): void {
    for (const other of others) this.add(other, counts);
    // A sequence may meet a difference in a member that `--ops` left out.
    if (!this.tallies.has(tally.id)) this.tallies.set(tally.id, emptyTally(tally.id));
    if (counts) {
      addTally(this.tallyOf(tally.id), tally);
      this.cases += tally.same + tally.withinSpec + tally.mismatches;
    }
    for (const group of groups) {
      const key = `${tally.id}\n${group.cause}`;
      let entry = this.entries.get(key);
      if (entry === undefined)
        this.entries.set(key, (entry = { op: tally.id, earliest: group, count: 0, traits: new Set() }));
      if (counts) entry.count += group.count;
      for (const trait of group.traits) entry.traits.add(trait);
      if (entry.earliest !== group && !isEarlier(group.origin, entry.earliest.origin)) continue;
      entry.earliest = group;
      entry.refinement = undefined;
      this.unrefined.add(entry);
      this.revision++;
    }
  }

  tallyOf(op: string): OperationTally {
    return this.tallies.get(op) as OperationTally;
  }

  /** How often each of an operation's findings was met. */
  countsOf(op: string): number[] {
    return [...this.entries.values()].filter((entry) => entry.op === op).map(({ count }) => count);
  }

  /**
   * A finding whose example has yet to be confirmed and shrunk. It is handed out once.
   * Classes take turns, so that a run that ends early has looked into some findings of each.
   */
  takeUnrefined(): Entry | undefined {
    // One that was shrunk when it was met is soon done, and goes first.
    const turnsOf = ({ op, earliest }: Entry): number =>
      hasConstructs(earliest.cause) ? -1 : (this.turns.get(groupOf(op)) ?? 0);
    let entry: Entry | undefined;
    for (const other of this.unrefined) if (!entry || turnsOf(other) < turnsOf(entry)) entry = other;
    if (entry === undefined) return undefined;
    this.turns.set(groupOf(entry.op), (this.turns.get(groupOf(entry.op)) ?? 0) + 1);
    this.unrefined.delete(entry);
    return entry;
  }

  /** Ignored if an earlier case has been found meanwhile. */
  refine(entry: Entry, group: Group, refinement: Refinement): void {
    if (entry.earliest !== group) return;
    entry.refinement = refinement;
    this.revision++;
  }

  operations(): OperationTally[] {
    return [...this.tallies.values()].map(sortedTally);
  }

  causes(jdk: number): Cause[] {
    const changes = [...this.entries.values()].flatMap(({ refinement, earliest }) => {
      const { diagnosis, localeChanges } = refinement?.insight ?? earliest.insight ?? {};
      return diagnosis && localeChanges ? [{ id: diagnosis.mistake, ...localeChanges }] : [];
    });
    return causesOf({ findings: this.findings(), jdk, causes: changes });
  }

  /** In the operations' order, then by id. All that is unstable in an operation is one finding. */
  findings(): Finding[] {
    const byId = new Map<string, Finding>();
    for (const finding of [...this.entries.values()].map(findingOf)) {
      const other = byId.get(finding.id);
      const kept = other && isEarlier(other.origin, finding.origin) ? other : finding;
      byId.set(finding.id, { ...kept, count: finding.count + (other?.count ?? 0) });
    }
    const rank = new Map([...this.tallies.keys()].map((id, place) => [id, place]));
    return foldedByConstructs([...byId.values()]).sort(
      (a, b) => Number(rank.get(a.op)) - Number(rank.get(b.op)) || (a.id < b.id ? -1 : 1),
    );
  }
}
