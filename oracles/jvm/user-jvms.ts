import type { Operation } from '../../engine/catalogue/operation.js';
import { UserError } from '../../support/user-error.js';
import type { Answers } from '../answers.js';
import type { Batch } from '../batch.js';
import type { Oracle } from '../oracle.js';

type Jvm = Pick<Oracle, 'ask' | 'close'>;

interface Slot {
  readonly opening: Promise<Jvm>;
  jvm?: Jvm;
  batchesInFlight: number;
}

const IDLE_JVMS_KEPT = 2;

/** A JVM for each classpath. A test suite may go through many, so the oldest idle ones end when another starts. */
export class UserJvms {
  private readonly slots = new Map<string, Slot>();
  private readonly endings: Promise<void>[] = [];
  private isClosed = false;

  constructor(private readonly open: (classpath: readonly string[]) => Promise<Jvm>) {}

  async ask(classpath: readonly string[], operation: Operation, batch: Batch): Promise<Answers> {
    if (this.isClosed) throw new UserError('The JVM has been closed.');
    const slot = this.slotFor(classpath);
    slot.batchesInFlight++;
    try {
      // A live JVM takes the request at once, so that it works while the caller does.
      return await (slot.jvm ??= await slot.opening).ask(operation, batch);
    } finally {
      slot.batchesInFlight--;
    }
  }

  async close(): Promise<void> {
    this.isClosed = true;
    for (const key of this.slots.keys()) this.end(key);
    await Promise.all(this.endings);
  }

  private slotFor(classpath: readonly string[]): Slot {
    const key = classpath.join('\0');
    const known = this.slots.get(key);
    if (known) return known;
    const idle = [...this.slots].filter(([, { batchesInFlight }]) => batchesInFlight === 0);
    for (const [other] of idle.slice(0, -IDLE_JVMS_KEPT)) this.end(other);
    const slot = { opening: this.open(classpath), batchesInFlight: 0 };
    this.slots.set(key, slot);
    return slot;
  }

  private end(key: string): void {
    const { opening } = this.slots.get(key) as Slot;
    this.slots.delete(key);
    this.endings.push(opening.then((jvm) => jvm.close()).catch(() => undefined));
  }
}
