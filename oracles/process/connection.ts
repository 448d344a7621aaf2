// One life of a child process that answers requests in order.
import { availableParallelism, loadavg } from 'node:os';
import type { Writable } from 'node:stream';
import { execa, type Options } from 'execa';
import type { Operation } from '../../engine/catalogue/operation.js';
import type { Failure } from '../../values/model/failure.js';
import type { Answers } from '../answers.js';
import type { Batch } from '../batch.js';
import { children } from './children.js';
import { Inbox } from './inbox.js';
import { endTreeWithThisThread, HAS_PROCESS_GROUPS, killChild } from './process-tree.js';

/** The readers consume nothing and give undefined until a whole message is there, and throw on garbage. */
export interface Protocol<Greeting> {
  readGreeting(inbox: Inbox): Greeting | undefined;
  encode(operation: Operation, batch: Batch): Uint8Array[];
  readAnswers(inbox: Inbox, operation: Operation, size: number, batch: Batch): Answers | undefined;
  /** Any output shows that the child has finished a case, so a slow batch is not taken for a hang. */
  readonly outputIsProgress?: boolean;
}

export interface Launch {
  readonly file: string;
  readonly args: readonly string[];
  /** With `detached`, all that the child starts is ended with it, and none of it outlives this process. */
  readonly options?: Pick<Options, 'env' | 'extendEnv' | 'cwd' | 'shell' | 'detached'>;
}

/** The process ended, or had to be ended, before it answered. */
export class ConnectionLost extends Error {
  /** @param blamed Whether this is the request that it was working on. */
  constructor(
    readonly failure: Failure,
    readonly blamed: boolean,
  ) {
    super(failure.message ? `${failure.name}: ${failure.message}` : failure.name);
  }
}

/** What a reader throws when the child asks to be replaced. No request is to blame for that. */
export class Retirement extends Error {}

interface Pending {
  /** Settles the request if its answer has arrived. */
  read(): boolean;
  reject(error: ConnectionLost): void;
  readonly patienceMs: number;
}

const TICK_MS = 100;
const START_PATIENCE_MS = 60_000;
const STDERR_KEPT = 2000;
const NATIVE_FRAME = /^(?: ?\d+: 0x|-+ Native stack trace).*\n/gm;
const RETIRED: Failure = { kind: 'crash', name: 'retired' };
const OUT_OF_MEMORY: Failure = { kind: 'crash', name: 'out of memory' };

/** On a machine with more work than cores, a slow answer is no hang: time is counted as the child gets it. */
export function shareOfACore(): number {
  return Math.max(0.1, Math.min(1, (2 * availableParallelism()) / loadavg()[0]));
}

export class Connection<Greeting> {
  readonly greeting: Promise<Greeting>;
  private readonly inbox = new Inbox();
  private readonly pending: Pending[] = [];
  private readonly stdin: Writable;
  private readonly childId?: number;
  private readonly exited: Promise<void>;
  private readonly watchdog = setInterval(() => this.tick(), TICK_MS).unref();
  private waitedMs = 0;
  private stderr = '';
  private ranOutOfMemory = false;
  private loss?: Failure;

  constructor(
    { file, args, options }: Launch,
    private readonly protocol: Protocol<Greeting>,
  ) {
    const isTree = options?.detached === true;
    const leadsGroup = isTree && HAS_PROCESS_GROUPS;
    const child = execa(file, args, {
      ...options,
      detached: leadsGroup,
      buffer: false,
      reject: false,
      encoding: 'buffer',
    });
    const id = (this.childId = child.pid && (isTree ? -child.pid : child.pid));
    const stopWatching = isTree && child.pid ? endTreeWithThisThread(child.pid) : undefined;
    if (id) children.emit('started', id);
    this.stdin = child.stdin.on('error', () => undefined);
    child.stdout.on('data', (chunk: Buffer) => this.receive(chunk));
    child.stderr.on('data', (chunk: Buffer) => this.overhear(chunk.toString()));
    this.exited = child.then(({ exitCode, signal, originalMessage }) => {
      const name = signal ? `killed by ${signal}` : exitCode === undefined ? 'not started' : `exit status ${exitCode}`;
      const failure: Failure = { kind: 'crash', name, message: this.stderr.trim() || originalMessage };
      this.lose(this.ranOutOfMemory ? OUT_OF_MEMORY : failure, leadsGroup);
      stopWatching?.();
      if (id) children.emit('ended', id);
    });
    this.greeting = this.expect(() => protocol.readGreeting(this.inbox), START_PATIENCE_MS);
  }

  get isAlive(): boolean {
    return this.loss === undefined;
  }

  /** Rejects with `ConnectionLost`. `patienceMs` runs from when the requests before it are answered. */
  request(operation: Operation, batch: Batch, patienceMs: number): Promise<Answers> {
    if (this.loss) return Promise.reject(new ConnectionLost(this.loss, false));
    const parts = this.protocol.encode(operation, batch);
    this.stdin.cork();
    for (const part of parts) this.stdin.write(part);
    this.stdin.uncork();
    return this.expect(() => this.protocol.readAnswers(this.inbox, operation, batch.size, batch), patienceMs);
  }

  close(): Promise<void> {
    this.lose({ kind: 'crash', name: 'closed' });
    return this.exited;
  }

  private expect<T>(take: () => T | undefined, patienceMs: number): Promise<T> {
    return new Promise((resolve, reject) => {
      const read = (): boolean => {
        const message = take();
        if (message !== undefined) resolve(message);
        return message !== undefined;
      };
      this.pending.push({ read, reject, patienceMs });
    });
  }

  private overhear(text: string): void {
    this.stderr += text;
    // Node's last words, which a long stack trace follows.
    this.ranOutOfMemory ||= /JavaScript heap out of memory|Fatal JavaScript invalid size/.test(this.stderr);
    this.stderr = this.stderr.replace(NATIVE_FRAME, '').slice(-STDERR_KEPT);
  }

  private receive(chunk: Buffer): void {
    if (this.loss) return;
    this.inbox.receive(chunk);
    if (this.protocol.outputIsProgress) this.waitedMs = 0;
    try {
      while (this.pending[0]?.read()) {
        this.pending.shift();
        this.waitedMs = 0;
      }
    } catch (error) {
      if (error instanceof Retirement) return this.lose(RETIRED);
      this.lose({ kind: 'crash', name: 'unreadable output', message: (error as Error).message });
    }
  }

  // Counting ticks, not clock time, keeps this thread's own long pauses from passing for the child's.
  private tick(): void {
    if (this.pending.length === 0) return;
    this.waitedMs += TICK_MS * shareOfACore();
    const { patienceMs } = this.pending[0];
    if (this.waitedMs > patienceMs) this.lose({ kind: 'hang', name: `no answer in ${patienceMs / 1000} s` });
  }

  private lose(failure: Failure, kill = true): void {
    if (this.loss) return;
    this.loss = failure;
    clearInterval(this.watchdog);
    if (kill && this.childId) killChild(this.childId);
    this.stdin.destroy();
    const culprit = failure === RETIRED ? undefined : this.pending[0];
    for (const request of this.pending.splice(0)) request.reject(new ConnectionLost(failure, request === culprit));
  }
}
