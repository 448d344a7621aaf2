// The table of operations against input classes, summed by Java class.
import type { OperationTally } from '../../../storage/run/run.js';
import { groupOf } from '../../summary/operation-group.js';
import { sumTallies } from '../../../storage/run/sum-tallies.js';

const BY_SIZE = 'zero −0 subnormal fraction small 2^24 2^31 2^32 2^53 2^63 large huge extreme infinity NaN'.split(' ');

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

/** Numbers' classes by size, then the others as they come. */
export function classesOf(ops: readonly OperationTally[]): string[] {
  const present = new Set(ops.flatMap((op) => Object.keys(op.classes)));
  return [...new Set([...BY_SIZE.filter((name) => present.has(name)), ...present])];
}
