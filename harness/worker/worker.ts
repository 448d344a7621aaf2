// A worker thread: one executor, with sides of its own, that takes its tasks one at a time.
import { BroadcastChannel } from 'node:worker_threads';
import { UserError } from '../../support/user-error.js';
import { children } from '../../oracles/process/children.js';
import { openSides } from '../targets/open-sides.js';
import { closeSides, type Setup, type Sides } from '../targets/sides.js';
import type { Work } from '../tasks/tasks.js';
import { LocalExecutor } from './local-executor.js';

export interface Request {
  readonly setup: Setup;
  /** Where to announce child processes, so that the main thread can end them even if this one is stuck. */
  readonly channel: string;
  readonly method: keyof Work | 'open';
  readonly task: unknown;
}

/** An error's class does not cross between threads. */
export type Reply = { readonly result: unknown } | { readonly userError: string };

let opened: Promise<{ sides: Sides; executor: LocalExecutor }> | undefined;
let queue: Promise<unknown> = Promise.resolve();

async function open({ setup, channel }: Request): Promise<{ sides: Sides; executor: LocalExecutor }> {
  const announcements = new BroadcastChannel(channel);
  children.on('started', (id) => announcements.postMessage({ id, isAlive: true }));
  children.on('ended', (id) => announcements.postMessage({ id, isAlive: false }));
  const sides = await openSides(setup);
  return { sides, executor: new LocalExecutor(sides) };
}

async function perform(request: Request): Promise<Reply> {
  try {
    const { executor } = await (opened ??= open(request));
    return { result: request.method === 'open' ? undefined : await executor[request.method](request.task as never) };
  } catch (error) {
    if (error instanceof UserError) return { userError: error.message };
    throw error;
  }
}

export default function enqueue(request: Request): Promise<Reply> {
  const reply = queue.then(() => perform(request));
  queue = reply.catch(() => undefined);
  return reply;
}

export async function teardown(): Promise<void> {
  await opened?.then(
    ({ sides }) => closeSides(sides),
    () => undefined,
  );
}
