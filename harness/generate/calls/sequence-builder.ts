// Writes a sequence of calls from its start: each call's objects are made before it, by calls of their own.
import type { Call, Link, Value } from '../../../engine/catalogue/types.js';
import type { Type } from '../../../values/model/type.js';
import { objectTypesIn } from '../../../values/structure.js';
import type { Drawing } from '../domains/domain.js';
import { passesAs, type Callee, type Repertoire } from './repertoire.js';

export const MOST_CALLS = 80;
const HISTORY_LENGTHS = [0, 0, 1, 1, 1, 2, 2, 3, 3, 4, 5, 6, 8, 12, 24];
/** Objects are made from other objects at most this deep. */
const DEEPEST = 2;
const EXAMPLE_SHARE = 0.6;
const MOST_GETTERS = 16;
const READS_OWN_TEXT = /^(new|parse|valueOf|of|from|read|decode)/;

export class SequenceBuilder {
  private depth = 0;
  /** The object that the calls so far have been about. */
  private subject?: number;

  constructor(
    private readonly repertoire: Repertoire,
    private readonly drawing: Drawing,
    readonly calls: Call[] = [],
  ) {
    drawing.objectOf = (type) => this.objectOf(type);
  }

  /** Some use of an object, the call itself, and then what shows its work if it returns no value that does. */
  leadUpTo(last: Callee, example?: readonly Value[]): void {
    const { random } = this.drawing;
    const receiver = last.call.types.params.find(({ kind }) => kind === 'object');
    if (receiver) {
      this.subject = this.objectOf(receiver).step;
      for (let left = random.pick(HISTORY_LENGTHS); left > 0 && this.calls.length < MOST_CALLS / 2; left--)
        this.use(receiver);
    }
    const step = this.add(last, example);
    const changed = last.call.result === 'void' ? this.subject : undefined;
    if (last.makes || changed !== undefined) this.show(last.makes ? step : (changed as number));
  }

  /** One more call on an object of the sequence. */
  use(wanted: Type): void {
    const { random } = this.drawing;
    this.subject ??= this.objectOf(wanted).step;
    const type = this.madeAt(this.subject) as Type;
    const changers = this.repertoire.changers(type);
    const callee = this.choose(changers.length > 0 && random.chance(0.9) ? changers : this.repertoire.takers(type));
    const step = callee && this.add(callee);
    if (callee?.call.types.result.kind === 'object' && passesAs(callee.makes, wanted) && random.chance(0.6))
      this.subject = step;
  }

  /** Gives the call's place. */
  add(callee: Callee, example?: readonly Value[]): number {
    const { call, inputs } = callee;
    const first = call.types.params.findIndex(({ kind }) => kind === 'object');
    const drawOne = (at: number): Value => {
      const isSubject = at === first && this.depth === 0 && passesAs(this.madeAt(this.subject), call.types.params[at]);
      if (isSubject) return this.linkTo(this.subject as number);
      return (
        (inputs.isNarrowed[at] ? undefined : this.earlierResult(callee, at)) ?? inputs.domains[at].draw(this.drawing)
      );
    };
    return this.calls.push({ op: call.id, args: inputs.draw(this.drawing, drawOne, example) }) - 1;
  }

  private show(step: number): void {
    const { random } = this.drawing;
    const type = this.madeAt(step) as Type;
    const getters = this.repertoire.getters(type);
    const link = this.linkTo((this.subject = step));
    for (const { call } of getters) {
      if (getters.length <= MOST_GETTERS || random.chance(MOST_GETTERS / getters.length))
        this.calls.push({ op: call.id, args: [link] });
    }
    const query = getters.length === 0 || random.chance(0.5) ? this.choose(this.repertoire.queries(type)) : undefined;
    if (query) this.add(query);
  }

  private objectOf(type: Type): Link {
    const { random } = this.drawing;
    const steps = this.stepsOf(({ makes }) => passesAs(makes, type));
    if (steps.length > 0 && (random.chance(0.4) || this.calls.length >= MOST_CALLS / 2))
      return this.linkTo(random.pick(steps));
    const isDirect =
      this.depth >= DEEPEST || this.drawing.mustEnd || this.calls.length >= MOST_CALLS / 2 || random.chance(0.75);
    this.depth++;
    const maker = this.choose(this.repertoire.makers(type, isDirect)) as Callee;
    // A parser refuses most of what is near its examples, and then the calls that need its object are never made.
    const { examples } = maker.inputs;
    const step = this.add(
      maker,
      examples.length > 0 && random.chance(EXAMPLE_SHARE) ? random.pick(examples) : undefined,
    );
    this.depth--;
    return this.linkTo(step);
  }

  /** What an earlier call returned, such as an id; or for text, what the class's own `toString` gives. */
  private earlierResult({ call, inputs }: Callee, at: number): Value | undefined {
    const { random } = this.drawing;
    const type = call.types.params[at];
    if (type.kind === 'object' || type.name === 'boolean') return undefined;
    const texts = type.kind === 'string' ? this.repertoire.texts.get(call.owner) : undefined;
    if (
      texts &&
      random.chance(call.kind !== 'instance' && call.params.length === 1 && READS_OWN_TEXT.test(call.name) ? 0.75 : 0.1)
    ) {
      return random.chance(0.5) ? random.pick(texts) : inputs.domains[at].mutate(random.pick(texts), this.drawing);
    }
    if (this.calls.length === 0 || !random.chance(0.35)) return undefined;
    // An answer shows only that its objects are there, so they are passed on one by one.
    if (objectTypesIn([type]).length > 0) return undefined;
    const steps = this.stepsOf((earlier) => earlier.call.types.answer === type);
    return steps.length > 0 ? { step: random.pick(steps), nth: 0 } : undefined;
  }

  private stepsOf(holds: (callee: Callee) => boolean): number[] {
    const steps: number[] = [];
    this.calls.forEach(({ op }, step) => holds(this.repertoire.callee(op)) && steps.push(step));
    return steps;
  }

  private linkTo(step: number): Link {
    const isNested = this.repertoire.callee(this.calls[step].op).call.types.result.kind !== 'object';
    return { step, nth: isNested ? this.drawing.random.below(8) : 0 };
  }

  private madeAt(step: number | undefined): Type | undefined {
    return step === undefined ? undefined : this.repertoire.callee(this.calls[step].op).makes;
  }

  private choose(callees: readonly Callee[]): Callee | undefined {
    let left = this.drawing.random.fraction() * callees.reduce((sum, { weight }) => sum + weight, 0);
    return callees.find(({ weight }) => (left -= weight) < 0) ?? callees.at(-1);
  }
}
