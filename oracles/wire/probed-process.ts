// A process with probes speaks the ordinary protocol, with an order before each request and a report after each response.
//
// Order: a count, that many doubles, then text. With no text, the doubles are the cases' watches and the report is the
// batch's feedback. With text, which names the entry methods a line each, the doubles are the sites that were reached,
// the batch is empty, and the report is a survey in JSON.
import type { Operation } from '../../engine/catalogue/operation.js';
import type { Answers } from '../answers.js';
import { createBatch, type Batch } from '../batch.js';
import { decodeFeedback } from '../feedback/encoding.js';
import { NO_FEEDBACK, type Feedback } from '../feedback/events.js';
import { EMPTY_SURVEY, type Survey } from '../feedback/survey.js';
import type { Oracle } from '../oracle.js';
import type { ProbedAnswers, ProbedOracle } from '../probed-oracle.js';
import type { Protocol } from '../process/connection.js';
import { frame, takeFrame } from './frames.js';

export interface Order {
  readonly numbers: readonly number[] | Float64Array;
  readonly entries: string;
}

/** A batch that had to be asked again a case at a time has no report. */
interface OrderedBatch extends Batch {
  readonly order?: Order;
  feedback?: Feedback;
  survey?: Survey;
}

export function decodeOrder(body: Buffer): Order {
  const numbers = new Float64Array(body.readInt32LE());
  body.copy(new Uint8Array(numbers.buffer), 0, 4);
  return { numbers, entries: body.toString('utf8', 4 + numbers.byteLength) };
}

function encodeOrder({ numbers, entries }: Order): Uint8Array[] {
  const parts = [Int32Array.of(numbers.length), new Float64Array(numbers)].map(({ buffer }) => new Uint8Array(buffer));
  return frame([...parts, Buffer.from(entries)]);
}

export function probedProtocol<Greeting>(plain: Protocol<Greeting>): Protocol<Greeting> {
  const answered = new WeakMap<Batch, Answers>();
  return {
    ...plain,
    encode(operation, batch: OrderedBatch) {
      answered.delete(batch);
      return [...encodeOrder(batch.order ?? { numbers: [], entries: '' }), ...plain.encode(operation, batch)];
    },
    readAnswers(inbox, operation, size, batch: OrderedBatch) {
      const answers = answered.get(batch) ?? plain.readAnswers(inbox, operation, size, batch);
      if (answers === undefined) return undefined;
      answered.set(batch, answers);
      const report = takeFrame(inbox);
      if (report === undefined) return undefined;
      if (batch.order?.entries) batch.survey = JSON.parse(report.toString()) as Survey;
      else batch.feedback = decodeFeedback(report);
      return answers;
    },
  };
}

type Process = Pick<Oracle, 'ask' | 'close'>;

export class ProbedProcess implements ProbedOracle {
  private opening?: Promise<Process>;

  /** @param open Starts a process that speaks `probedProtocol`. */
  constructor(private readonly open: () => Promise<Process>) {}

  async ask(operation: Operation, batch: Batch, watches: readonly number[]): Promise<ProbedAnswers> {
    const ordered: OrderedBatch = { ...batch, order: { numbers: watches, entries: '' } };
    const answers = await (await (this.opening ??= this.open())).ask(operation, ordered);
    return { answers, feedback: ordered.feedback ?? NO_FEEDBACK };
  }

  async survey(operation: Operation, entries: readonly string[], reached: readonly number[]): Promise<Survey> {
    const order = { numbers: reached, entries: `${entries.join('\n')}\n` };
    const ordered: OrderedBatch = { ...createBatch(operation, 0), order };
    await (await (this.opening ??= this.open())).ask(operation, ordered);
    return ordered.survey ?? { ...EMPTY_SURVEY, notes: ['its code could not be read'] };
  }

  async reset(): Promise<void> {
    const { opening } = this;
    this.opening = undefined;
    await opening?.then((process) => process.close()).catch(() => undefined);
  }
}
