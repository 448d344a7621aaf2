import type { Run } from '../../../storage/run/run.js';
import { fellToOtherShards, gapsOf, shortfallOf } from '../../summary/gaps.js';

type Gap = [id: string, reason: string];

/** Every operation that does not count as checked, and why. */
export function gapsByOperation(run: Run): Gap[] {
  const alike = (ids: readonly string[] = [], reason: string): Gap[] => ids.map((id) => [id, reason]);
  const elsewhere = run.ops.filter((op) => fellToOtherShards(run, op)).map(({ id }) => id);
  return [
    ...gapsOf(run).unchecked.map((op): Gap => [op.id, shortfallOf(op)]),
    ...alike(elsewhere, 'its cases are in other shards'),
    ...alike(run.unsupportedOps, 'the target lacks it'),
    ...alike(run.unreferencedOps, 'the reference lacks it'),
    ...(run.unpaired ?? []).map(({ id, reason }): Gap => [id, `it ${reason}`]),
    ...alike(run.untriedOps, `${run.command} has no cases for it`),
  ];
}
