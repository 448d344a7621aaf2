import type { Finding, OperationTally } from './run.js';

/** As a run lists its findings: in the operations' order, then by id. */
export function inRunOrder(findings: readonly Finding[], ops: readonly OperationTally[]): Finding[] {
  const ranks = new Map(ops.map(({ id }, rank) => [id, rank]));
  const rankOf = ({ op }: Finding): number => ranks.get(op) ?? ops.length;
  return findings.toSorted((a, b) => rankOf(a) - rankOf(b) || (a.id < b.id ? -1 : 1));
}
