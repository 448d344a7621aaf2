// A run's findings, grouped across operations.
import type { Cause, Run } from './run.js';

/** The most important first. Every finding is in exactly one, also in a run that was stored without causes. */
export function causesOf({ findings }: Pick<Run, 'findings' | 'causes'>): Cause[] {
  const causes = new Map<string, Cause>();
  for (const { id, cause, title } of findings) {
    const key = `unexplained-${cause}`;
    if (!causes.get(key)?.findings.push(id))
      causes.set(key, { id: key, title: `Unexplained: ${title}`, findings: [id] });
  }
  return [...causes.values()];
}
