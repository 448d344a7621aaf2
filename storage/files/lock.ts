import path from 'node:path';
import { lock } from 'proper-lockfile';
import { UserError } from '../../support/user-error.js';
import { errorCode, fileError } from './file-error.js';
import { checkWritable } from './write-text.js';

/** After this, a lock is taken to be a killed run's. */
const STALE_MS = 10_000;
const PAUSE_MS = 100;

/** Runs a read, change and write of a file while no other run does. */
export async function whileLocked<Result>(file: string, change: () => Result): Promise<Result> {
  checkWritable(path.dirname(file), 'the folder');
  const release = await lock(file, {
    realpath: false,
    stale: STALE_MS,
    retries: { retries: (2 * STALE_MS) / PAUSE_MS, factor: 1, minTimeout: PAUSE_MS },
    // The write is atomic in any case, so a lock that was taken over is no reason to crash.
    onCompromised: () => undefined,
  }).catch((error: unknown) => {
    if (errorCode(error) !== 'ELOCKED') throw fileError('write', file, error);
    throw new UserError(`Cannot write ${file}: another run keeps it locked. If none is running, remove ${file}.lock.`);
  });
  try {
    return change();
  } finally {
    await release().catch(() => undefined);
  }
}
