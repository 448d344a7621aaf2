import { javac } from '../outcome/departures.js';
import type { Statement, StatementOf } from '../model/tree.js';
import type { Field } from '../model/types.js';
import type { Span } from '../outcome/problems.js';
import { follow, followCases, followCondition } from './expressions.js';
import { Flow, join, type Known, UNREACHED } from './state.js';

function followAll(statements: readonly Statement[], flow: Flow): void {
  for (const statement of statements) followStatement(statement, flow);
}

/**
 * Follows one pass of a loop, and a second if the first assigned a final. Gives what the first pass gave: javac leaves
 * a loop's test with that, and so overlooks an assignment in the body that cannot be reached, which JLS 16 counts.
 */
function followPasses<Result>(flow: Flow, pass: () => Result): Result {
  const { known: entry, declared } = flow;
  const result = pass();
  if (entry.unassigned & ~flow.known.unassigned & declared) {
    flow.known = { assigned: entry.assigned, unassigned: entry.unassigned & flow.known.unassigned };
    const second = pass();
    if (!javac('overlooks an unreachable assignment')) return second;
  }
  return result;
}

function followLoop({ test, testsFirst, body, update, next, exit }: StatementOf<'loop'>, flow: Flow): void {
  flow.known = followPasses(flow, () => {
    let leaving = UNREACHED;
    if (test && testsFirst) [flow.known, leaving] = followCondition(test, flow);
    followStatement(body, flow);
    flow.arrive(next);
    followAll(update, flow);
    if (test && !testsFirst) [flow.known, leaving] = followCondition(test, flow);
    return leaving;
  });
  flow.arrive(exit);
}

function followForEach({ source, body, next, exit }: StatementOf<'forEach'>, flow: Flow): void {
  follow(source, flow);
  const entry = flow.known;
  followPasses(flow, () => {
    followStatement(body, flow);
    flow.arrive(next);
  });
  flow.known = { assigned: entry.assigned, unassigned: entry.unassigned & flow.known.unassigned };
  flow.arrive(exit);
}

function followTry({ body, catches, cleanup }: StatementOf<'try'>, flow: Flow): void {
  const { known: entry, touched, jumps } = flow;
  const atAnyPoint = (): Known => ({ assigned: entry.assigned, unassigned: entry.unassigned & ~flow.touched });
  flow.touched = 0n;
  flow.jumps = [];
  followStatement(body, flow);
  flow.touched |= entry.unassigned & ~flow.known.unassigned;
  const [catching, ends] = [atAnyPoint(), [flow.known]];
  for (const clause of catches) {
    flow.known = catching;
    followStatement(clause.body, flow);
    ends.push(flow.known);
  }
  let leaving = flow.jumps;
  flow.known = join(...ends);
  flow.jumps = [];
  if (cleanup) {
    const end = flow.known;
    flow.known = atAnyPoint();
    followStatement(cleanup, flow);
    const { assigned, unassigned } = flow.known;
    const through = (known: Known): Known => ({
      assigned: known.assigned | assigned,
      unassigned: known.unassigned & unassigned,
    });
    leaving = cleanup.completes ? leaving.map((jump) => ({ ...jump, known: through(jump.known) })) : [];
    flow.known = cleanup.completes ? through(end) : UNREACHED;
  }
  flow.jumps = [...jumps, ...leaving, ...flow.jumps];
  flow.touched |= touched;
}

function followIf({ test, then, otherwise }: StatementOf<'if'>, flow: Flow): void {
  const ends = followCondition(test, flow).map((known, index) => {
    const branch = index === 0 ? then : otherwise;
    flow.known = known;
    if (branch) followStatement(branch, flow);
    return flow.known;
  });
  flow.known = join(...ends);
}

function followAssert({ test, detail }: StatementOf<'assert'>, flow: Flow): void {
  const before = flow.known;
  const [whenTrue, whenFalse] = followCondition(test, flow);
  flow.known = whenFalse;
  if (detail) follow(detail, flow);
  flow.known = { assigned: before.assigned, unassigned: before.unassigned & whenTrue.unassigned };
}

function followStatement(statement: Statement, flow: Flow): void {
  switch (statement.kind) {
    case 'evaluate':
      return follow(statement.expression, flow);
    case 'declare':
      flow.declare(statement.variable);
      if (!statement.value) return;
      follow(statement.value, flow);
      return flow.write(statement.variable, statement.at);
    case 'block':
      return followAll(statement.body, flow);
    case 'initialize':
      return followAll(statement.body.statements, flow);
    case 'if':
      return followIf(statement, flow);
    case 'loop':
      return followLoop(statement, flow);
    case 'forEach':
      return followForEach(statement, flow);
    case 'labeled':
      followStatement(statement.body, flow);
      return flow.arrive(statement.exit);
    case 'switch': {
      const selected = followCases(statement, flow);
      if (!statement.cases.some(({ isDefault }) => isDefault)) flow.known = join(flow.known, selected);
      return flow.arrive(statement.exit);
    }
    case 'jump':
      return flow.jump(statement.at, statement.target);
    case 'yield':
      return followCondition(statement.arm.value, flow).forEach((known, index) => {
        flow.known = known;
        flow.jump(statement.at, statement.target, index === 0);
      });
    case 'return':
      if (statement.value) follow(statement.value, flow);
      return flow.jump(statement.at);
    case 'throw':
      follow(statement.value, flow);
      flow.known = UNREACHED;
      return;
    case 'try':
      return followTry(statement, flow);
    case 'assert':
      return followAssert(statement, flow);
  }
}

/** The blank final fields that a constructor or a static initializer must assign exactly once. */
export interface Duty {
  readonly fields: readonly Field[];
  /** Whether another constructor has done so already. */
  readonly areAssigned: boolean;
  /** Where to report one that is left out, if not at its declaration. */
  readonly end?: Span;
}

/** Rejects code that may read a variable before it is assigned, or assign a final one twice. */
export function checkFlow(statements: readonly Statement[], duty?: Duty): void {
  const flow = new Flow(followAll);
  const fields = duty?.fields ?? [];
  const placeOf = (field: Field): Span => duty?.end ?? (field.declaredAt as Span);
  for (const field of fields) {
    flow.declare(field);
    if (duty?.areAssigned) flow.write(field, placeOf(field));
  }
  followAll(statements, flow);
  for (const field of fields) flow.read(field, placeOf(field));
  for (const { known, at } of flow.jumps) {
    flow.known = known;
    for (const field of fields) flow.read(field, at);
  }
}
