import type { Expression, ExpressionOf, Place, Switch, Variable } from '../model/tree.js';
import type { Field } from '../model/types.js';
import { type Flow, join, type Known, UNREACHED } from './state.js';

export type Outcomes = readonly [whenTrue: Known, whenFalse: Known];

/** The parts that are always evaluated, in order. */
function operandsOf(expression: Expression): readonly (Expression | undefined)[] {
  switch (expression.kind) {
    case 'field':
      return [expression.receiver];
    case 'element':
      return [expression.array, expression.index];
    case 'length':
    case 'arrayClone':
      return [expression.array];
    case 'operation':
      return expression.operands;
    case 'conversion':
    case 'instanceof':
      return [expression.operand];
    case 'identity':
      return [expression.left, expression.right];
    case 'concatenation':
      return expression.parts;
    case 'call':
      return [expression.receiver, ...expression.args];
    case 'new':
      return expression.args;
    case 'newArray':
      return expression.lengths;
    case 'arrayLiteral':
      return expression.elements;
    case 'lambda':
      return [expression.receiver?.value];
    default:
      return [];
  }
}

function variableOf(expression: Expression): Variable | Field | undefined {
  if (expression.kind === 'local') return expression.variable;
  return expression.kind === 'field' && expression.isBare ? expression.field : undefined;
}

function followOperands(expression: Expression, flow: Flow): void {
  for (const operand of operandsOf(expression)) if (operand) follow(operand, flow);
}

function followStore(place: Place, value: Expression, flow: Flow): void {
  follow(value, flow);
  const variable = variableOf(place);
  if (variable) flow.write(variable, place.at);
}

function followConditional({ test, arms }: ExpressionOf<'conditional'>, flow: Flow): Outcomes {
  const [first, second] = followCondition(test, flow).map((known, index) => {
    flow.known = known;
    return followCondition(arms[index].value, flow);
  });
  return [join(first[0], second[0]), join(first[1], second[1])];
}

function followLogical({ operator, left, right }: ExpressionOf<'logical'>, flow: Flow): Outcomes {
  const [leftTrue, leftFalse] = followCondition(left, flow);
  flow.known = operator === '&&' ? leftTrue : leftFalse;
  const [whenTrue, whenFalse] = followCondition(right, flow);
  return operator === '&&' ? [whenTrue, join(leftFalse, whenFalse)] : [join(leftTrue, whenTrue), whenFalse];
}

/** Gives what is known once the selector is evaluated. */
export function followCases({ selector, cases }: Switch, flow: Flow): Known {
  follow(selector, flow);
  const selected = flow.known;
  let entering = selected;
  flow.known = UNREACHED;
  for (const { body } of cases) {
    const before = join(entering, flow.known);
    flow.known = before;
    flow.followAll(body, flow);
    // A variable of one case is in scope in the next, which a jump enters with it unassigned.
    const after = flow.known;
    flow.known = entering;
    for (const statement of body) if (statement.kind === 'declare') flow.declare(statement.variable);
    entering = flow.known;
    flow.known = after;
  }
  return selected;
}

function followSwitch(expression: ExpressionOf<'switch'>, flow: Flow): Outcomes {
  followCases(expression, flow);
  const yields = flow.arrivals(expression.exit);
  const when = (outcome: boolean): Known =>
    join(...yields.filter((jump) => jump.outcome === outcome).map(({ known }) => known));
  return [when(true), when(false)];
}

/** What is known after the expression, for each value that it may have if it is a boolean. */
export function followCondition(expression: Expression, flow: Flow): Outcomes {
  if (expression.constant === true) return [flow.known, UNREACHED];
  if (expression.constant === false) return [UNREACHED, flow.known];
  if (expression.kind === 'logical') return followLogical(expression, flow);
  if (expression.kind === 'conditional') return followConditional(expression, flow);
  if (expression.kind === 'switch') return followSwitch(expression, flow);
  if (expression.kind === 'operation' && expression.operation.name === '!') {
    const [whenTrue, whenFalse] = followCondition(expression.operands[0], flow);
    return [whenFalse, whenTrue];
  }
  if (expression.kind === 'assignment' || expression.kind === 'update') {
    (expression.kind === 'update' ? follow : followOperands)(expression.place, flow);
    followStore(expression.place, expression.value, flow);
  } else followOperands(expression, flow);
  if (expression.kind === 'lambda') flow.apart(expression.statements);
  const variable = variableOf(expression);
  if (variable) flow.read(variable, expression.at);
  return [flow.known, flow.known];
}

export function follow(expression: Expression, flow: Flow): void {
  const [whenTrue, whenFalse] = followCondition(expression, flow);
  flow.known = whenTrue === whenFalse ? whenTrue : join(whenTrue, whenFalse);
}
