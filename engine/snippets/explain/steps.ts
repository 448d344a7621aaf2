// What each kind of expression did, in words.
import type { Machine, Operand } from '../machine/machine.js';
import { isSubtype } from '../model/subtyping.js';
import type { Expression, ExpressionOf, Reason } from '../model/tree.js';
import { isClass, isIntegral, isNumeric, isPrimitive, nameOf, unboxed } from '../model/types.js';
import type { Step } from '../outcome/evaluation.js';
import { Exact } from './exact.js';
import { conversionRemark, lossOf, type Numeric, operationRemark, type Remark } from './losses.js';
import { show } from './show.js';

export type Deed = Pick<Step, 'kind' | 'action' | 'implicit'> & Remark;

export interface Occasion {
  /** Undefined if the expression threw. */
  readonly value: unknown;
  readonly operands: readonly Operand[];
  readonly machine: Machine;
  readonly sourceOf: (expression: Expression) => string;
}

const REASONS: Record<Reason, string> = {
  cast: 'as the cast says',
  assignment: 'to suit where it goes',
  argument: "to suit the method's parameter",
  promotion: 'as the operator needs',
  choice: 'since all the alternatives must have one type',
  compound: 'by the cast hidden in the assignment',
};

const RADIXES: readonly (readonly [RegExp, string])[] = [
  [/^-?0x/i, 'This is hexadecimal.'],
  [/^-?0b/i, 'This is binary.'],
  [/^-?0\d/, 'A leading 0 makes a whole number octal.'],
];

/** Only a literal that may not be what it seems is worth a step. */
function literalDeed(literal: Expression, { value, sourceOf }: Occasion): Deed | undefined {
  const action = sourceOf(literal);
  const text = action.replace(/[_\s]/g, '');
  if (!isNumeric(literal.type) || !/^-?[\d.][\w.+-]*$/.test(text)) return undefined;
  const remark = isIntegral(literal.type)
    ? { note: RADIXES.find(([pattern]) => pattern.test(text))?.[1] }
    : lossOf(Exact.ofLiteral(text), value as number, literal.type);
  return remark.note === undefined ? undefined : { kind: 'literal', action, ...remark };
}

function conversionDeed(
  { operand, type, reason }: ExpressionOf<'conversion'>,
  { value, operands, machine }: Occasion,
): Deed | undefined {
  const from = operand.type;
  if (from === type || (!isPrimitive(from) && isSubtype(from, type))) return undefined;
  const given = operands[0].value;
  const verb = isPrimitive(from) === isPrimitive(type) ? '' : isPrimitive(from) ? 'box ' : 'unbox ';
  const action = `${verb}${nameOf(from)} ${show(given, from, machine)} to ${nameOf(type)}`;
  const remark =
    isNumeric(from) && isNumeric(type) ? conversionRemark(given as Numeric, from, value as Numeric, type) : {};
  const isImplicit = reason !== 'cast';
  const note = [isImplicit ? `Java converts it ${REASONS[reason]}.` : '', remark.note].join(' ').trim();
  return { kind: 'conversion', action, implicit: isImplicit, ...remark, ...(note !== '' && { note }) };
}

function identityNote({ left, right }: ExpressionOf<'identity'>): Remark {
  if (left.type === 'null' || right.type === 'null') return {};
  const sharing =
    isClass(left.type) && isIntegral(unboxed(left.type)) ? ' Java shares boxes only from -128 to 127.' : '';
  return { note: `On objects, this asks whether they are one and the same, not whether they are equal.${sharing}` };
}

function callDeed(call: ExpressionOf<'call' | 'new'>, { operands, machine }: Occasion): Deed | undefined {
  const shown = (part: Expression): string | undefined => {
    const operand = operands.find(({ expression }) => expression === part);
    return operand && show(operand.value, part.type, machine);
  };
  const { method } = call;
  if (call.kind === 'call' && method.name === 'new') return undefined;
  const owner =
    call.kind === 'call' && call.receiver && !method.isStatic
      ? `(${shown(call.receiver)}).`
      : method.owner.isLibrary
        ? `${method.owner.name}.`
        : '';
  const name =
    call.kind === 'new' ? `new ${method.owner.name}` : (method.owner.name === 'PrintStream' ? '' : owner) + method.name;
  return { kind: 'call', action: `${name}(${call.args.map((arg) => shown(arg) ?? '…').join(', ')})` };
}

/** Undefined where there is nothing to tell, as in reading a variable. */
export function deedOf(expression: Expression, occasion: Occasion): Deed | undefined {
  const { value, operands, machine, sourceOf } = occasion;
  const shown = (): string[] => operands.map((operand) => show(operand.value, operand.expression.type, machine));
  switch (expression.kind) {
    case 'literal':
      return literalDeed(expression, occasion);
    case 'conversion':
      return conversionDeed(expression, occasion);
    case 'operation': {
      const { name } = expression.operation;
      const action = operands.length === 1 ? `${name}(${shown()[0]})` : shown().join(` ${name} `);
      const remark =
        value === undefined
          ? {}
          : operationRemark(
              name,
              operands.map((operand) => operand.value),
              value,
              expression.type,
            );
      return { kind: 'operation', action, ...remark };
    }
    case 'concatenation':
      return { kind: 'operation', action: shown().join(' + ') };
    case 'identity': {
      const [left, right] = operands.length === 2 ? shown() : [expression.left, expression.right].map(sourceOf);
      return {
        kind: 'operation',
        action: `${left} ${expression.isNegated ? '!=' : '=='} ${right}`,
        ...identityNote(expression),
      };
    }
    case 'call':
    case 'new':
      return callDeed(expression, occasion);
    case 'assignment':
    case 'update': {
      const stored = operands.find((operand) => operand.expression === expression.value);
      const isPostfix = expression.kind === 'update' && expression.isPostfix;
      const action = `${sourceOf(expression.place)} = ${stored ? show(stored.value, expression.type, machine) : '…'}`;
      return { kind: 'assignment', action, ...(isPostfix && { note: 'The expression gives the old value.' }) };
    }
    default:
      return value === undefined ? { kind: 'operation', action: sourceOf(expression) } : undefined;
  }
}
