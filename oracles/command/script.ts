// Cases as lines of calls. A case with mutable objects takes several: those that build the objects, the call under
// test, then the probes that show their state. So a target only ever implements one plain call at a time.
import { findClass, findOperation } from '../../engine/catalogue/index.js';
import type { Operation } from '../../engine/catalogue/operation.js';
import type { Call, Recipe, Value } from '../../engine/catalogue/types.js';
import { CaseFailure, type Outcome, type Failure } from '../../values/model/failure.js';
import type { Type } from '../../values/model/type.js';
import { WordReader } from '../../values/model/words.js';
import { typesOf } from '../../values/operation-types.js';
import { tagged } from '../../values/types/dynamic.js';
import { isPassedOver, probeFailure } from '../functions/step-errors.js';
import { requireSomeProbe, UNASKED } from '../../values/model/unasked-probe.js';

/** Gives a value once the target has answered every line. Throws `CaseFailure`. */
type Reading<T = Value> = (replies: readonly string[]) => T;

/** @param instead Gives undefined for a failure that is the whole case's. */
function recovering(reading: Reading, instead: (failure: Failure) => Value | undefined): Reading {
  return (replies) => {
    try {
      return reading(replies);
    } catch (thrown) {
      const value = thrown instanceof CaseFailure ? instead(thrown.failure) : undefined;
      if (value === undefined) throw thrown;
      return value;
    }
  };
}

function outcomeOf(reading: Reading, replies: readonly string[]): Outcome {
  try {
    return { kind: 'value', value: reading(replies) };
  } catch (thrown) {
    if (thrown instanceof CaseFailure) return thrown.failure;
    throw thrown;
  }
}

export class Script {
  readonly lines: string[] = [];
  private readonly cases: Reading[] = [];
  private slots = 0;
  /** The steps that build the arguments of the case being written. */
  private building: Reading[] = [];

  /** @param numbers The target's number for each operation that it has. */
  constructor(private readonly numbers: ReadonlyMap<string, number>) {}

  addCase(operation: Operation, args: readonly Value[]): void {
    const firstLine = this.lines.length;
    const building = (this.building = [] as Reading[]);
    this.slots = 0;
    try {
      const answer = this.answer(operation, args);
      this.cases.push((replies) => {
        for (const step of building) step(replies);
        return answer(replies);
      });
    } catch (thrown) {
      this.lines.length = firstLine;
      this.cases.push(() => {
        throw thrown;
      });
    }
  }

  outcomes(replies: readonly string[]): Outcome[] {
    return this.cases.map((reading) => outcomeOf(reading, replies));
  }

  private answer(operation: Operation, args: readonly Value[]): Reading {
    const { reveals } = operation;
    const { params, result } = typesOf(operation);
    const words = this.argumentWords(params, args);
    const call = this.call(operation, words);
    const value = this.observe(result, call);
    if (reveals.length === 0) return value;
    const states = reveals.map((index) =>
      params[index].kind === 'recipe' ? this.probe(params[index], words[index]) : null,
    );
    return (replies) => {
      const [, ...arrays] = call.read(replies);
      const revealed = reveals.map((index, at) =>
        tagged(params[index], states[at]?.(replies) ?? arrays.shift() ?? null),
      );
      return result.kind === 'void' ? revealed : [tagged(result, value(replies)), ...revealed];
    };
  }

  private argumentWords(types: readonly Type[], args: readonly Value[]): string[] {
    return args.map((arg, index) => types[index].words(arg, { build: (recipe) => this.build(recipe) }));
  }

  /** Its reading gives the result, then the arrays that the call changed. */
  private call(operation: Operation, words: readonly string[]): { slot?: string; read: Reading<Value[]> } {
    const { id, reveals } = operation;
    const { params, result } = typesOf(operation);
    const number = this.numbers.get(id);
    if (number === undefined) throw new CaseFailure({ kind: 'unsupported', name: `lacks ${id}` });
    const slot = result.kind === 'recipe' ? `@${this.slots++}` : undefined;
    const line = this.lines.push([number, ...words, ...(slot ? [slot] : [])].join(' ')) - 1;
    const arrays = reveals.map((index) => params[index]).filter((type) => type.kind !== 'recipe');
    const read: Reading<Value[]> = (replies) => {
      const reader = new WordReader(replies[line]);
      if (slot || result.kind === 'void') reader.literal('ok');
      const values = [
        slot || result.kind === 'void' ? null : result.readWords(reader),
        ...arrays.map((type) => type.readWords(reader)),
      ];
      reader.finish();
      return values;
    };
    return { slot, read };
  }

  private step({ op, args }: Call, ...receiver: string[]): ReturnType<Script['call']> {
    const operation = findOperation(op) as Operation;
    return this.call(operation, [
      ...receiver,
      ...this.argumentWords(typesOf(operation).params.slice(receiver.length), args),
    ]);
  }

  /** The protocol has 256 slots, and a recipe may have more steps that each fill one. */
  private freeingSlots<T>(write: () => T): T {
    const { slots } = this;
    const written = write();
    this.slots = slots;
    return written;
  }

  private build({ calls: [creation, ...history] }: Recipe): string {
    const { slot, read } = this.step(creation);
    this.building.push(read);
    for (const call of history) {
      const step = this.freeingSlots(() => this.step(call, slot as string));
      this.building.push(recovering(step.read, (failure) => (isPassedOver(failure, call.args) ? null : undefined)));
    }
    return slot as string;
  }

  private observe(type: Type, { slot, read }: ReturnType<Script['call']>): Reading {
    const state = slot === undefined ? undefined : this.probe(type, slot);
    return (replies) => {
      const [value] = read(replies);
      return state ? state(replies) : value;
    };
  }

  private probe({ name }: Type, slot: string): Reading {
    const readings = (findClass(name)?.probes ?? []).map((probe): Reading => {
      if (!this.numbers.has(probe.op)) return () => UNASKED;
      const { result } = typesOf(findOperation(probe.op) as Operation);
      const seen = this.freeingSlots(() => this.observe(result, this.step(probe, slot)));
      return recovering((replies) => tagged(result, seen(replies)), probeFailure);
    });
    return (replies) =>
      requireSomeProbe(
        name,
        readings.map((reading) => reading(replies)),
      );
  }
}
