// A worker thread: one workbench, with sides of its own, that takes its tasks one at a time.
import { BroadcastChannel } from 'node:worker_threads';
import { UserError } from '../../engine/core/user-error.js';
import { children } from '../../oracles/process/children.js';
import { openSides } from '../sides/open-sides.js';
import { closeSides, type Setup, type Sides } from '../sides/sides.js';
import type { Work } from './tasks.js';
import { Workbench } from './workbench.js';

export interface Request {
  readonly setup: Setup;
  /** Where to announce child processes, so that the main thread can end them even if this one is stuck. */
  readonly channel: string;
  readonly method: keyof Work;
  readonly task: unknown;
}

/** An error's class does not cross between threads. */
export type Reply = { readonly result: unknown } | { readonly refusal: string };

let opened: Promise<{ sides: Sides; workbench: Workbench }> | undefined;
let queue: Promise<unknown> = Promise.resolve();

async function open({ setup, channel }: Request): Promise<{ sides: Sides; workbench: Workbench }> {
  const announcements = new BroadcastChannel(channel);
  children.on('started', (id) => announcements.postMessage({ id, isAlive: true }));
  children.on('ended', (id) => announcements.postMessage({ id, isAlive: false }));
  const sides = await openSides(setup);
  return { sides, workbench: new Workbench(sides) };
}

async function perform(request: Request): Promise<Reply> {
  try {
    const { workbench } = await (opened ??= open(request));
    return { result: await workbench[request.method](request.task as never) };
  } catch (error) {
    if (error instanceof UserError) return { refusal: error.message };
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
