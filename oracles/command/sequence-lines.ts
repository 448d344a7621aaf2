// A sequence of calls on a user's classes, as lines. A call may need what an earlier one returned, so a sequence is
// asked in rounds, each from the start and as far as it can be written. A target thus never gets a slot that is empty,
// and one that is restarted between two rounds has lost nothing.
import type { Operation } from '../../engine/catalogue/operation.js';
import { isLink, type Call, type Link, type Value } from '../../engine/catalogue/types.js';
import { CaseFailure, SKIPPED, type Outcome } from '../../values/model/failure.js';
import type { Type } from '../../values/model/type.js';
import { WordReader, type Slots } from '../../values/model/words.js';
import { objectTypesIn } from '../../values/structure.js';
import { stepAnswer, type Sequence } from '../../values/types/sequence.js';
import { createAnswers, type Answers } from '../answers.js';
import { readCase, type Batch } from '../batch.js';
import { LACKING } from '../functions/sequence-runner.js';
import type { UserApi, UserMethod } from '../user-method.js';

/** Sends each case's lines, and gives the lines that came back, or how the target failed on them. */
export type Exchange = (cases: readonly (readonly string[])[]) => Promise<Answers>;

interface Step {
  readonly call: UserMethod;
  /** Undefined for a call that is not made. */
  readonly line?: number;
  readonly slot?: string;
  outcome?: Outcome;
}

const SLOTS = 256;
const NO_SLOT = new CaseFailure({ kind: 'unsupported', name: `more than ${SLOTS} calls that return objects` });
const NOT_YET = Symbol('an earlier call has no answer yet');

function objectsIn(type: Type, value: Value): number {
  if (type.kind === 'object') return value === null ? 0 : 1;
  return type.parts(value).reduce((count, part) => count + objectsIn(part.type, part.value), 0);
}

function readReply({ types: { result, answer } }: UserMethod, line: string): Outcome {
  try {
    const reader = new WordReader(line);
    if (result.kind === 'void') reader.literal('ok');
    const value = answer.readWords(reader);
    reader.finish();
    return { kind: 'value', value };
  } catch (thrown) {
    if (thrown instanceof CaseFailure) return thrown.failure;
    throw thrown;
  }
}

class SequenceLines implements Slots {
  readonly lines: string[] = [];
  private readonly steps: Step[] = [];
  private slots = 0;

  constructor(
    private readonly calls: readonly Call[],
    private readonly api: UserApi,
    private readonly numbers: ReadonlyMap<string, number>,
  ) {}

  /** Adds lines up to the first call that has to wait. False if there is nothing more to ask. */
  extend(): boolean {
    const before = this.lines.length;
    for (const { op, args } of this.calls.slice(this.steps.length)) {
      const call = this.api.call(op);
      try {
        this.steps.push(this.write(call, args));
      } catch (thrown) {
        if (thrown === NOT_YET) break;
        if (!(thrown instanceof CaseFailure)) throw thrown;
        this.steps.push({ call, outcome: thrown.failure });
      }
    }
    return this.lines.length > before;
  }

  /** A call keeps its first answer, which later lines have been made from. */
  read(replies: readonly string[]): void {
    for (const step of this.steps) step.outcome ??= readReply(step.call, replies[step.line as number]);
  }

  get answer(): Value {
    return this.steps.map(({ call, outcome }) => stepAnswer(call.id, outcome as Outcome));
  }

  build(): never {
    throw new Error("A user's member takes no mutable object of the catalogue's");
  }

  linked(link: Link): string {
    const value = this.resultOf(link);
    const { call, slot } = this.steps[link.step];
    const count = objectsIn(call.types.result, value);
    if (count === 0) throw new CaseFailure(SKIPPED);
    return call.types.result.kind === 'object' ? `${slot}` : `${slot}.${link.nth % count}`;
  }

  private resultOf({ step }: Link): Value {
    if (step >= this.steps.length) throw new CaseFailure(SKIPPED);
    const { outcome } = this.steps[step];
    if (outcome === undefined) throw NOT_YET;
    if (outcome.kind !== 'value' || outcome.value === null) throw new CaseFailure(SKIPPED);
    return outcome.value;
  }

  private passedOn(link: Link, type: Type): Value {
    const value = this.resultOf(link);
    // A stored sequence may be older than a change to the member that it links to.
    if (this.steps[link.step].call.types.answer !== type) throw new CaseFailure(SKIPPED);
    return value;
  }

  private write(call: UserMethod, args: readonly Value[]): Step {
    const { params, result } = call.types;
    const words = args.map((arg, at) =>
      params[at].words(isLink(arg) && params[at].kind !== 'object' ? this.passedOn(arg, params[at]) : arg, this),
    );
    const number = this.numbers.get(call.id);
    if (number === undefined) throw LACKING;
    const slot = objectTypesIn([result]).length > 0 ? `@${this.slots++}` : undefined;
    if (slot && this.slots > SLOTS) throw NO_SLOT;
    return { call, slot, line: this.lines.push([number, ...words, ...(slot ? [slot] : [])].join(' ')) - 1 };
  }
}

/** @param numbers The target's number for each member that it has. */
export async function askSequences(
  operation: Operation,
  batch: Batch,
  numbers: ReadonlyMap<string, number>,
  exchange: Exchange,
): Promise<Answers> {
  const answers = createAnswers(operation, batch.size);
  let open = Array.from({ length: batch.size }, (_, row) => {
    const [{ calls }] = readCase(operation, batch, row) as Sequence[];
    return { row, sequence: new SequenceLines(calls, (operation as UserMethod).api, numbers) };
  });
  for (;;) {
    open = open.filter(({ row, sequence }) => {
      if (sequence.extend()) return true;
      answers.set(row, { kind: 'value', value: sequence.answer });
      return false;
    });
    if (open.length === 0) return answers;
    const replies = await exchange(open.map(({ sequence }) => sequence.lines));
    open = open.filter(({ row, sequence }, at) => {
      const reply = replies.outcome(at);
      if (reply.kind === 'value') sequence.read(reply.value as string[]);
      else answers.fail(row, reply);
      return reply.kind === 'value';
    });
  }
}
