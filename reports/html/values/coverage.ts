// The table of operations against input classes, summed by Java class. It has the untried operations too.
import type { OperationTally } from '../../../storage/run/run.js';
import { sumTallies } from '../../../storage/run/sum-tallies.js';
import { comparedIn } from '../../../storage/run/tallies.js';
import { groupOf } from '../../summary/operation-group.js';

/** In the order of their columns. */
export const CLASS_MEANINGS: ReadonlyMap<string, string> = new Map([
  ['zero', 'Zero; for a float or a double, +0.0'],
  ['−0', 'Negative zero'],
  ['subnormal', 'Too small for its type’s full precision'],
  ['fraction', 'Below 1 in magnitude'],
  ['small', 'From 1 to 2²⁴ in magnitude'],
  ['2^24', 'At or near 2²⁴, from where a float skips whole numbers'],
  ['2^31', 'At or near 2³¹, where an int overflows'],
  ['2^32', 'At or near 2³², where 32 bits wrap to zero'],
  ['2^53', 'At or near 2⁵³, from where a double skips whole numbers'],
  ['2^63', 'At or near 2⁶³, where a long overflows'],
  ['large', 'From 2²⁴ to 2⁶⁴ in magnitude'],
  ['huge', 'From 2⁶⁴ up in magnitude'],
  ['extreme', 'Its type’s largest or most negative value'],
  ['infinity', 'Positive or negative infinity'],
  ['NaN', 'Not a number'],
  ['null', 'A null reference'],
  ['true', 'The boolean true'],
  ['false', 'The boolean false'],
  ['empty', 'An empty string or array'],
  ['text', 'A string of ASCII characters'],
  ['non-ASCII', 'A string with a character beyond ASCII'],
  ['new object', 'A mutable object, such as a Random, fresh from its constructor'],
  ['used object', 'A mutable object after other calls have changed it'],
  ['other', 'Any other value, such as an array, a locale or a sequence of calls'],
]);

export interface Operation {
  readonly id: string;
  /** Absent if no case was compared. */
  readonly tally?: OperationTally;
  /** Why the operation does not count as checked. */
  readonly gap?: string;
}

export interface Group {
  readonly name: string;
  /** Absent if no case was compared in any of its operations. */
  readonly sum?: OperationTally;
  readonly operations: readonly Operation[];
  readonly checked: number;
}

/** `gaps` are from `gapsByOperation`. */
export function operationsOf(ops: readonly OperationTally[], gaps: readonly [string, string][]): Operation[] {
  const [tallies, gapOf] = [new Map(ops.map((op) => [op.id, op])), new Map(gaps)];
  return Array.from(new Set([...tallies.keys(), ...gapOf.keys()]), (id) => {
    const tally = tallies.get(id);
    return { id, tally: tally && comparedIn(tally) > 0 ? tally : undefined, gap: gapOf.get(id) };
  });
}

export function talliesOf(operations: readonly Operation[]): OperationTally[] {
  return operations.flatMap(({ tally }) => tally ?? []);
}

function summed(name: string, operations: readonly Operation[]): Group {
  const tallies = talliesOf(operations).map((op) => ({ ...op, ranges: {}, ulps: {} }));
  const checked = operations.filter(({ gap }) => gap === undefined).length;
  return { name, operations, checked, sum: tallies.length > 0 ? sumTallies(tallies) : undefined };
}

/** The classes in which nothing was compared come last, and as one group if they are several. */
export function groupsOf(operations: readonly Operation[]): Group[] {
  const members = new Map<string, Operation[]>();
  for (const operation of operations) {
    const name = groupOf(operation.id);
    if (!members.get(name)?.push(operation)) members.set(name, [operation]);
  }
  const groups = Array.from(members, ([name, own]) => summed(name, own));
  const [tried, untried] = [groups.filter(({ sum }) => sum), groups.filter(({ sum }) => !sum)];
  const rest = untried.flatMap((group) => group.operations);
  return [...tried, ...(untried.length > 1 ? [summed(`${untried.length} more classes`, rest)] : untried)];
}

export function classesOf(ops: readonly OperationTally[]): string[] {
  const present = new Set(ops.flatMap((op) => Object.keys(op.classes)));
  return [...new Set([...CLASS_MEANINGS.keys(), ...present])].filter((name) => present.has(name));
}
