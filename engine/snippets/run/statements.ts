import type { Collection } from '../collections/collection.js';
import type { Evaluate, Execute } from '../machine/compiled.js';
import type { Machine } from '../machine/machine.js';
import { Instance, JavaArray, JavaString, Thrown } from '../machine/values.js';
import { isSubtype } from '../model/subtyping.js';
import type { Statement, StatementOf, Switch, Target } from '../model/tree.js';
import { guarded } from './lambdas.js';
import { compileEffect } from './operations.js';
import { compileBody } from './routines.js';

const RETURN: Target = { isReached: true };

function sequence(steps: readonly Execute[]): Execute {
  const [first, second] = steps;
  if (steps.length === 1) return first;
  if (steps.length === 2) return (frame) => first(frame) ?? second(frame);
  return (frame) => {
    for (let index = 0; index < steps.length; index++) {
      const jump = steps[index](frame);
      if (jump) return jump;
    }
    return undefined;
  };
}

export function compileStatements(statements: readonly Statement[], machine: Machine): Execute {
  return sequence(statements.map((statement) => compileStatement(statement, machine)));
}

function compileLoop(loop: StatementOf<'loop'>, machine: Machine): Execute {
  const { exit, next, testsFirst, at } = loop;
  const test: Evaluate = loop.test ? machine.compile(loop.test) : () => true;
  const body = compileStatement(loop.body, machine);
  const update = compileStatements(loop.update, machine);
  return (frame) => {
    if (testsFirst && !test(frame)) return undefined;
    do {
      const jump = body(frame);
      if (jump !== undefined && jump !== next) return jump === exit ? undefined : jump;
      update(frame);
      machine.tick(1, at);
    } while (test(frame));
    return undefined;
  };
}

function compileForEach(loop: StatementOf<'forEach'>, machine: Machine): Execute {
  const { exit, next, item, at } = loop;
  const source = machine.compile(loop.source);
  const element = guarded((frame) => frame[item.slot], item.type, machine);
  const body = compileStatement(loop.body, machine);
  return (frame) => {
    const values = machine.nonNull(source(frame) as JavaArray | Collection | null);
    const isArray = values instanceof JavaArray;
    for (const value of isArray ? values.items : values) {
      frame[item.slot] = value;
      if (!isArray) element(frame);
      const jump = body(frame);
      if (jump !== undefined && jump !== next) return jump === exit ? undefined : jump;
      machine.tick(1, at);
    }
    return undefined;
  };
}

export function compileSwitch({ selector, cases, exit }: Switch, machine: Machine): Execute {
  const select = machine.compile(selector);
  const bodies = cases.map((arm) => compileStatements(arm.body, machine));
  const starts = new Map<unknown, number>(cases.flatMap((arm, index) => arm.labels.map((label) => [label, index])));
  const fallback = cases.findIndex((arm) => arm.isDefault);
  return (frame) => {
    const value = machine.nonNull(select(frame));
    const key = value instanceof JavaString ? value.text : value instanceof Instance ? value.enumName : value;
    for (let index = starts.get(key) ?? fallback; index >= 0 && index < bodies.length; index++) {
      const jump = bodies[index](frame);
      if (jump) return jump === exit ? undefined : jump;
    }
    return undefined;
  };
}

function compileCatches({ body, catches }: StatementOf<'try'>, machine: Machine): Execute {
  const attempt = compileStatement(body, machine);
  if (catches.length === 0) return attempt;
  const handlers = catches.map((clause) => compileStatement(clause.body, machine));
  return (frame) => {
    const { depth } = machine;
    try {
      return attempt(frame);
    } catch (error) {
      const exception = machine.exceptionIn(error);
      const index = exception
        ? catches.findIndex(({ types }) => types.some((type) => isSubtype(exception.type, type)))
        : -1;
      if (index < 0) throw error;
      machine.depth = depth;
      frame[catches[index].variable.slot] = exception;
      return handlers[index](frame);
    }
  };
}

function compileTry(statement: StatementOf<'try'>, machine: Machine): Execute {
  const guarded = compileCatches(statement, machine);
  if (!statement.cleanup) return guarded;
  const cleanup = compileStatement(statement.cleanup, machine);
  return (frame) => {
    const { depth } = machine;
    let jump: Target | undefined;
    try {
      jump = guarded(frame);
    } catch (error) {
      if (!machine.exceptionIn(error)) throw error;
      machine.depth = depth;
      const instead = cleanup(frame);
      if (instead) return instead;
      throw error;
    }
    const { result } = machine;
    const instead = cleanup(frame);
    if (!instead) machine.result = result;
    return instead ?? jump;
  };
}

function compileDeclaration(declaration: StatementOf<'declare'>, machine: Machine): Execute {
  if (!declaration.value) return () => undefined;
  const { slot } = declaration.variable;
  const value = machine.compile(declaration.value);
  const { observer } = machine;
  return (frame) => {
    frame[slot] = value(frame);
    observer?.declared(declaration, frame[slot], machine);
    return undefined;
  };
}

function leaveWith(value: Evaluate, target: Target, machine: Machine): Execute {
  return (frame) => {
    machine.result = value(frame);
    return target;
  };
}

function compileStatement(statement: Statement, machine: Machine): Execute {
  switch (statement.kind) {
    case 'evaluate':
      return compileEffect(statement.expression, machine);
    case 'declare':
      return compileDeclaration(statement, machine);
    case 'block':
      return compileStatements(statement.body, machine);
    case 'if': {
      const test = machine.compile(statement.test);
      const then = compileStatement(statement.then, machine);
      const otherwise = statement.otherwise && compileStatement(statement.otherwise, machine);
      return (frame) => (test(frame) ? then(frame) : otherwise?.(frame));
    }
    case 'loop':
      return compileLoop(statement, machine);
    case 'forEach':
      return compileForEach(statement, machine);
    case 'labeled': {
      const body = compileStatement(statement.body, machine);
      return (frame) => {
        const jump = body(frame);
        return jump === statement.exit ? undefined : jump;
      };
    }
    case 'switch':
      return compileSwitch(statement, machine);
    case 'jump':
      return () => statement.target;
    case 'yield':
      return leaveWith(machine.compile(statement.arm.value), statement.target, machine);
    case 'return':
      return statement.value ? leaveWith(machine.compile(statement.value), RETURN, machine) : () => RETURN;
    case 'throw': {
      const value = machine.compile(statement.value);
      return (frame) => {
        throw new Thrown(machine.nonNull(value(frame) as Instance | null));
      };
    }
    case 'try':
      return compileTry(statement, machine);
    case 'assert':
      return () => undefined;
    case 'initialize': {
      const routine = compileBody(statement.body, machine);
      return (frame) => void routine([frame[0]]);
    }
  }
}
