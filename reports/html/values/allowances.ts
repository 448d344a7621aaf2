// Why an operation's differing results are within spec.
import type { OperationTally, Run } from '../../../storage/run/run.js';

export interface Allowance {
  /** Its place in the run's operations. */
  readonly op: number;
  readonly reason: string;
  /** How far apart the results are says something. It does not where a sign is left open. */
  readonly isDistance: boolean;
}

function allowanceOf({ id, withinSpec, byMath }: OperationTally, { settings }: Run): Omit<Allowance, 'op'> {
  if (/^Math\.copySign\(/.test(id)) return { reason: 'Java leaves open which sign a NaN gives.', isDistance: false };
  if (/^(Double|Float)\.\w+ToRaw|^Float\.floatToFloat16/.test(id))
    return { reason: 'Java leaves the bits of a NaN open.', isDistance: false };
  if (id.startsWith('Math.')) return { reason: 'Java leaves its last digits open.', isDistance: true };
  const reasons = [
    byMath && `Java leaves the last digits of ${byMath.functions.join(', ')} open.`,
    withinSpec > (byMath?.cases ?? 0) &&
      (settings.config === undefined ? 'Java allows the difference.' : 'Your tolerance allows the difference.'),
  ];
  return { reason: reasons.filter(Boolean).join(' '), isDistance: true };
}

/** Those with a distance to draw come first. */
export function allowancesOf(run: Run): Allowance[] {
  return run.ops
    .flatMap((tally, op) => (tally.withinSpec > 0 ? [{ op, ...allowanceOf(tally, run) }] : []))
    .sort((a, b) => Number(b.isDistance) - Number(a.isDistance));
}
