// The table of operations against input classes, summed by Java class.
import type { OperationTally } from '../../run.js';
import { groupOf } from '../../text/operation-group.js';
import { sumTallies } from '../../tallies.js';

export interface Group {
  readonly name: string;
  readonly sum: OperationTally;
  readonly ops: readonly OperationTally[];
}

export function groupsOf(ops: readonly OperationTally[]): Group[] {
  const members = new Map<string, OperationTally[]>();
  for (const op of ops) {
    const name = groupOf(op.id);
    if (!members.get(name)?.push(op)) members.set(name, [op]);
  }
  const summed = (own: OperationTally[]): OperationTally =>
    sumTallies(own.map((op) => ({ ...op, ranges: {}, ulps: {} })));
  return Array.from(members, ([name, own]) => ({ name, ops: own, sum: summed(own) }));
}

/** The classes that most operations have come first. */
export function classesOf(ops: readonly OperationTally[]): string[] {
  const users = new Map<string, number>();
  for (const op of ops) for (const name of Object.keys(op.classes)) users.set(name, (users.get(name) ?? 0) + 1);
  return [...users].sort((a, b) => b[1] - a[1]).map(([name]) => name);
}
