// Keeps a child process answering. When it dies or hangs it is started again, and the batch is asked a case at a time:
// a passing fault loses nothing, and a case that is to blame gets the failure as its answer.
import type { Operation } from '../../engine/catalogue/operation.js';
import { UserError } from '../../support/user-error.js';
import type { Failure } from '../../values/model/failure.js';
import { createAnswers, type Answers } from '../answers.js';
import { sliceBatch, type Batch } from '../batch.js';
import { Connection, ConnectionLost, type Launch, type Protocol } from './connection.js';
import { ABANDONED, DEFAULT_TIMEOUT_SECONDS } from './limits.js';

export interface Supervision<Greeting> {
  /** What to call the process in an error: `The JVM`. */
  readonly label: string;
  readonly launch: Launch;
  readonly protocol: Protocol<Greeting>;
  /** How long one case may take. */
  readonly timeoutSeconds?: number;
  /** The restarts that one batch may cost before the rest of it is abandoned. A hang uses them all. */
  readonly restartBudget?: number;
}

const RESTART_BUDGET = 4;
const SINGLES_IN_FLIGHT = 256;
const START_ATTEMPTS = 3;

/** By SIGKILL, which usually comes from outside. A shell reports it as status 137. */
const wasKilled = ({ name }: Failure): boolean => name === 'killed by SIGKILL' || name === 'exit status 137';

export class Supervisor<Greeting> {
  private connection?: Connection<Greeting>;
  private hasStarted = false;
  private isClosed = false;
  private readonly endings = new Set<Promise<void>>();
  private readonly patienceMs: number;

  constructor(private readonly supervision: Supervision<Greeting>) {
    this.patienceMs = (supervision.timeoutSeconds ?? DEFAULT_TIMEOUT_SECONDS) * 1000;
  }

  /** Starts the process now rather than at the first batch. */
  async start(): Promise<Greeting> {
    return (await this.connect()).greeting;
  }

  async ask(operation: Operation, batch: Batch): Promise<Answers> {
    for (;;) {
      // A live process takes the request at once, so that it works while the caller does.
      const connection = this.connection?.isAlive && this.hasStarted ? this.connection : await this.connect();
      try {
        return await connection.request(operation, batch, this.patienceMs);
      } catch (error) {
        if (!(error instanceof ConnectionLost)) throw error;
        if (error.blamed) return this.askSingly(operation, batch, error.failure);
      }
    }
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await Promise.all([...this.endings, this.connection?.close()]);
  }

  private async connect(): Promise<Connection<Greeting>> {
    const { label, launch, protocol } = this.supervision;
    for (let attempt = 1; ; attempt++) {
      if (this.isClosed) throw new UserError(`${label} has been closed.`);
      if (!this.connection?.isAlive) {
        const ending = this.connection?.close();
        if (ending) this.endings.add(ending);
        void ending?.then(() => this.endings.delete(ending));
        this.connection = new Connection(launch, protocol);
      }
      const { connection } = this;
      try {
        await connection.greeting;
        this.hasStarted = true;
        return connection;
      } catch (error) {
        if ((this.hasStarted || wasKilled((error as ConnectionLost).failure)) && attempt < START_ATTEMPTS) continue;
        throw new UserError(`${label} did not start (${(error as Error).message})`);
      }
    }
  }

  private async askSingly(operation: Operation, batch: Batch, first: Failure): Promise<Answers> {
    const answers = createAnswers(operation, batch.size);
    let budget = this.supervision.restartBudget ?? RESTART_BUDGET;
    let row = 0;
    let killedOn = -1;
    const seen = new Set([first.name]);
    while (row < batch.size && budget > 0) {
      const connection = await this.connect();
      const window = Array.from({ length: Math.min(SINGLES_IN_FLIGHT, batch.size - row) }, (_, offset) =>
        connection.request(operation, sliceBatch(batch, row + offset, row + offset + 1), this.patienceMs),
      );
      for (const reply of await Promise.allSettled(window)) {
        if (reply.status === 'fulfilled') {
          answers.set(row++, reply.value.outcome(0));
          continue;
        }
        const { blamed, failure } = reply.reason as ConnectionLost;
        if (!blamed) break;
        // One failure may be the machine's: it has to come again in this batch, and a kill on this very case.
        const isRepeated = wasKilled(failure) ? killedOn === row : seen.has(failure.name);
        seen.add(failure.name);
        if (wasKilled(failure)) killedOn = row;
        if (isRepeated) {
          answers.fail(row++, failure);
          budget = failure.kind === 'hang' ? 0 : budget - 1;
        }
        break;
      }
    }
    while (row < batch.size) answers.fail(row++, ABANDONED);
    return answers;
  }
}
