import { createHash } from 'node:crypto';

/** The same on every seed, shard and machine. Baselines store it, so it must never change. */
export function findingId(op: string, cause: string): string {
  return createHash('sha256').update(`${op}\n${cause}`).digest('hex').slice(0, 10);
}
