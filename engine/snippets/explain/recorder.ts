import type { Machine, Observer, Operand } from '../machine/machine.js';
import type { Expression, StatementOf } from '../model/tree.js';
import { nameOf, type Type } from '../model/types.js';
import type { Step } from '../outcome/evaluation.js';
import { positionOf, type Span } from '../outcome/problems.js';
import { Exact } from './exact.js';
import { isFinite } from './losses.js';
import { shortened, show } from './show.js';
import { type Deed, deedOf } from './steps.js';

function exactValueOf(value: unknown, type: Type, shown: string): Pick<Step, 'exactValue'> {
  if ((type !== 'float' && type !== 'double') || !isFinite(value)) return {};
  const exact = Exact.of(value);
  return exact.minus(Exact.ofLiteral(shown)).isZero ? {} : { exactValue: exact.toString() };
}

/** Writes down the steps of a run, up to a limit. */
export class Recorder implements Observer {
  readonly steps: Step[] = [];
  isFull = false;
  private lastError: unknown;

  constructor(
    private readonly source: string,
    private readonly limit: number,
  ) {}

  evaluated(expression: Expression, value: unknown, operands: readonly Operand[], machine: Machine): void {
    const deed = deedOf(expression, { value: value ?? null, operands, machine, sourceOf: ({ at }) => this.textAt(at) });
    if (deed) this.record(deed, expression.at, expression.type, this.outcome(value, expression.type, machine));
  }

  /** Only the innermost expression that throws is a step. */
  threw(expression: Expression, error: unknown, operands: readonly Operand[], machine: Machine): void {
    if (error === this.lastError) return;
    this.lastError = error;
    const exception = machine.exceptionIn(error);
    const deed =
      exception && deedOf(expression, { value: undefined, operands, machine, sourceOf: ({ at }) => this.textAt(at) });
    if (deed) this.record({ ...deed, note: `This throws ${exception.type.name}.` }, expression.at, expression.type, {});
  }

  declared({ variable: { name, type }, at }: StatementOf<'declare'>, value: unknown, machine: Machine): void {
    if (this.isFull) return;
    this.record(
      { kind: 'assignment', action: `${name} = ${show(value, type, machine)}` },
      at,
      type,
      this.outcome(value, type, machine),
    );
  }

  private textAt({ from, to }: Span): string {
    return shortened(this.source.slice(from, to).replace(/\s*[\r\n]\s*/g, ' '));
  }

  private outcome(value: unknown, type: Type, machine: Machine): Pick<Step, 'value' | 'exactValue'> {
    const shown = type === 'void' ? '' : show(value, type, machine);
    return { value: shown, ...exactValueOf(value, type, shown) };
  }

  private record(deed: Deed, at: Span, type: Type, outcome: Partial<Step>): void {
    this.isFull = this.steps.length >= this.limit;
    if (!this.isFull)
      this.steps.push({
        ...deed,
        source: this.textAt(at),
        ...positionOf(this.source, at.from),
        type: nameOf(type),
        ...outcome,
      });
  }
}
