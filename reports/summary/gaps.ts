// What a run did not check. Agreeing that an input is refused says little about a port, so what counts here is the
// cases in which Java returned a value.
import { findOperation } from '../../engine/catalogue/index.js';
import type { OperationTally, Run } from '../../storage/run/run.js';
import { comparedIn, returnedIn } from '../../storage/run/tallies.js';
import { abridged } from '../../support/printable.js';
import { counted, grouped, share } from '../../support/quantities.js';
import { sumTallies } from '../../storage/run/sum-tallies.js';

const BARELY_CHECKED_BELOW = 0.01;
const OPERATIONS_LISTED = 10;
const REASONS_LISTED = 5;
const TEXT_LIMIT = 160;

export interface Gaps {
  /** Operations in which no value of Java's was compared. */
  readonly unchecked: readonly OperationTally[];
  /** Operations in which one was, but in under 1% of the cases. */
  readonly barelyChecked: readonly OperationTally[];
  /** For the headline: `not checked: 2 operations`. */
  readonly clauses: readonly string[];
  /** Which and why, a sentence each. */
  readonly details: readonly string[];
}

/** A run by `--cases` may deal all of an operation's few batches to the other shards. */
export function fellToOtherShards({ shard, partial }: Run, op: OperationTally): boolean {
  return op.cases === 0 && !partial && shard !== undefined && shard.count > 1;
}

/** Why an operation has few or no returned values to its credit. */
export function shortfallOf(op: OperationTally): string {
  if (op.cases === 0) return 'no case was tried';
  const parts: [number, string][] = [
    [returnedIn(op), 'Java returned a value in #'],
    [op.threw ?? 0, 'Java threw in #'],
    [op.unsupported, 'unsupported: #'],
    [op.referenceFailures, 'the reference failed in #'],
  ];
  const told = parts.filter(([count]) => count > 0).map(([count, text]) => text.replace('#', grouped(count)));
  return `of ${counted(op.cases, 'case')}, ${told.join('; ')}`;
}

function listed<Item>(items: readonly Item[], limit: number, tell: (item: Item) => string, noun: string): string[] {
  const more = items.length - limit;
  return [...items.slice(0, limit).map(tell), ...(more > 0 ? [`… and ${counted(more, `more ${noun}`)}.`] : [])];
}

function operationLines(label: string, ops: readonly OperationTally[]): string[] {
  const tell = (op: OperationTally): string => `${label}: ${abridged(op.id, TEXT_LIMIT)}: ${shortfallOf(op)}.`;
  return listed(ops, OPERATIONS_LISTED, tell, 'operation');
}

function reasonLines(ops: readonly OperationTally[]): string[] {
  const declining = ops.filter((op) => op.unsupported > 0);
  const reasons = declining.length > 0 ? (sumTallies(declining).unsupportedReasons ?? []) : [];
  return listed(
    reasons,
    REASONS_LISTED,
    ({ reason, cases }) => `Unsupported in ${counted(cases, 'case')}: ${abridged(reason, TEXT_LIMIT)}`,
    'reason',
  );
}

export function gapsOf(run: Run): Gaps {
  const ops = run.ops.filter((op) => !fellToOtherShards(run, op));
  // A replay is about its examples, and Java may well refuse those.
  const creditOf = run.command === 'replay' ? comparedIn : returnedIn;
  const unchecked = ops.filter((op) => creditOf(op) === 0);
  const barelyChecked = ops.filter((op) => creditOf(op) > 0 && creditOf(op) < op.cases * BARELY_CHECKED_BELOW);
  const sum = (count: 'cases' | 'unsupported'): number => ops.reduce((total, op) => total + op[count], 0);
  const unsupported = sum('unsupported');
  const { unsupportedOps: lacking, untriedOps: untried = [], unreferencedOps: unreferenced = [], unpaired = [] } = run;
  const missed = [
    unchecked.length > 0 && counted(unchecked.length, 'operation'),
    unsupported > 0 && `${counted(unsupported, 'unsupported case')} (${share(unsupported, sum('cases'))})`,
    lacking.length > 0 && `${counted(lacking.length, 'operation')} that the target lacks`,
    unpaired.length > 0 && `${counted(unpaired.length, 'method')} that cannot be tried`,
    unreferenced.length > 0 && `${counted(unreferenced.length, 'operation')} that the reference lacks`,
    untried.length > 0 && `${counted(untried.length, 'operation')} that ${run.command} has no cases for`,
  ].filter((part) => part !== false);
  const clauses = [
    missed.length > 0 && `not checked: ${missed.join(', ')}`,
    barelyChecked.length > 0 &&
      `barely checked: ${counted(barelyChecked.length, 'operation')} (Java returned a value to compare in under 1% of cases)`,
  ].filter((clause) => clause !== false);
  const isOftenRefused = [...unchecked, ...barelyChecked].some((op) => (op.threw ?? 0) > op.cases / 2);
  const details = [
    ...operationLines('Not checked', unchecked),
    ...operationLines('Barely checked', barelyChecked),
    ...(isOftenRefused && run.command === 'fuzz' && run.settings.config !== undefined
      ? ['To get past what Java refuses, give such a method `inputs` that it accepts.']
      : []),
    ...(unreferenced.length > 0 ? [`The reference lacks ${abridged(unreferenced.join(', '), 2 * TEXT_LIMIT)}.`] : []),
    // An adapter lacks most of the catalogue, and knows it. A class's port may lack a method by mistake.
    ...(lacking.length > 0 && lacking.every((id) => !findOperation(id) && id.includes('.'))
      ? [`The port lacks ${abridged(lacking.join(', '), 12 * TEXT_LIMIT)}.`]
      : []),
    ...listed(
      unpaired,
      2 * OPERATIONS_LISTED,
      ({ id, reason }) => `Not tried: ${abridged(`${id} ${reason}`, 2 * TEXT_LIMIT)}.`,
      'method',
    ),
    ...reasonLines(ops),
  ];
  return { unchecked, barelyChecked, clauses, details };
}
