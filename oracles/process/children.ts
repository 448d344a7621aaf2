// Announces child processes, so that a thread that is about to be stopped can have another end them.
import { EventEmitter } from 'node:events';

/** A child's process id, negated if it leads a process group of its own. */
export const children = new EventEmitter<{ started: [number]; ended: [number] }>();

export function killChild(id: number): void {
  try {
    process.kill(id, 'SIGKILL');
  } catch {
    // It has already gone.
  }
}
