// Announces child processes, so that a thread that is about to be stopped can have another end them.
import { EventEmitter } from 'node:events';

/** A child's process id, negated if all that it started is to end with it. */
export const children = new EventEmitter<{ started: [number]; ended: [number] }>();
