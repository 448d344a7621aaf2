import { randomUUID } from 'node:crypto';
import { setTimeout as delay } from 'node:timers/promises';
import { pathToFileURL } from 'node:url';
import { setFlagsFromString } from 'node:v8';
import { BroadcastChannel } from 'node:worker_threads';
import Tinypool from 'tinypool';
import { isPrimitive } from '../../engine/catalogue/types.js';
import { UserError } from '../../support/user-error.js';
import { packageFile } from '../../support/package-root.js';
import { killChild } from '../../oracles/process/process-tree.js';
import type { Setup } from '../targets/sides.js';
import type { Description, Executor, Refinement, RefineTask, Task, TaskResult } from '../tasks/tasks.js';
import type { Reply, Request } from '../worker/worker.js';

/** A worker has its next task at hand while it does one. */
const TASKS_PER_WORKER = 2;
const CLOSING_PATIENCE_MS = 500;
/** Left to itself, V8 lets a heap grow to four times what is alive in it before it collects. */
const HEAP_GROWTH = '--heap-growing-percent=25';
/** In a brief run V8 would spend more on optimising than it wins back. Its later versions lack the last flag. */
const BRIEF_FLAGS = [
  '--max-inlined-bytecode-size-cumulative=150',
  ...(process.versions.node.startsWith('20.') ? ['--interrupt-budget=250000'] : []),
];
const FEW_OPERATIONS = 32;

/** A few loops over primitives are soon optimised, and twice as fast with full inlining. */
function isLittleCode({ operations }: Description): boolean {
  return operations.length <= FEW_OPERATIONS && operations.every(({ params = [] }) => params.every(isPrimitive));
}

function startWorker(): Tinypool {
  return new Tinypool({
    filename: pathToFileURL(packageFile('dist/cli/worker.js')).href,
    minThreads: 1,
    maxThreads: 1,
    concurrentTasksPerWorker: TASKS_PER_WORKER,
    // A worker that waits on an atomic cannot hear its child processes.
    useAtomics: false,
    teardown: 'teardown',
  });
}

/** An executor in each of several threads. */
export class PoolExecutor implements Executor {
  readonly capacity: number;
  /** A pool of one thread each, so that a task can be given to a certain worker. */
  private readonly threads: { readonly pool: Tinypool; tasks: number }[];
  private readonly channel = new BroadcastChannel(`samebits-${randomUUID()}`);
  private readonly childIds = new Set<number>();

  constructor(
    private readonly setup: Setup,
    jobs: number,
  ) {
    setFlagsFromString(HEAP_GROWTH);
    this.capacity = jobs * TASKS_PER_WORKER;
    this.threads = Array.from({ length: jobs }, () => ({ pool: startWorker(), tasks: 0 }));
    this.channel.onmessage = (message) => {
      const { id, isAlive } = (message as { data: { id: number; isAlive: boolean } }).data;
      if (isAlive) this.childIds.add(id);
      else this.childIds.delete(id);
    };
  }

  get workers(): { count: number; next: number } {
    const tasks = this.threads.map((thread) => thread.tasks);
    return { count: tasks.length, next: tasks.indexOf(Math.min(...tasks)) };
  }

  /** Has every worker open its sides now, rather than at its first task. An error is met by that task. */
  openAll(): void {
    for (const thread of this.threads.slice(1)) this.call('open', undefined, thread).catch(() => undefined);
  }

  async describe(selectors: readonly string[]): Promise<Description> {
    const description = await this.call<Description>('describe', selectors);
    if (this.setup.isBrief && !isLittleCode(description)) BRIEF_FLAGS.forEach(setFlagsFromString);
    return description;
  }

  run(task: Task): Promise<TaskResult> {
    return this.call('run', task);
  }

  refine(task: RefineTask): Promise<Refinement> {
    return this.call('refine', task);
  }

  /** Lets the workers end their processes, then ends any that a busy worker has left. */
  async close(): Promise<void> {
    await Promise.race([
      Promise.all(this.threads.map(({ pool }) => pool.destroy())),
      delay(CLOSING_PATIENCE_MS, undefined, { ref: false }),
    ]);
    await delay(0);
    this.childIds.forEach(killChild);
    this.channel.close();
  }

  private async call<Result>(
    method: Request['method'],
    task: unknown,
    worker = this.threads[this.workers.next],
  ): Promise<Result> {
    worker.tasks++;
    const request: Request = { setup: this.setup, channel: this.channel.name, method, task };
    const reply = (await worker.pool.run(request).finally(() => worker.tasks--)) as Reply;
    if ('userError' in reply) throw new UserError(reply.userError);
    return reply.result as Result;
  }
}
