// Static fields and methods, classes and records. Each is offered to the expressions that are written after it.
import type { TypeName } from '../../../engine/catalogue/types.js';
import { call, invoke, primary, type Code } from './code.js';
import { argument, assignable } from './conversions.js';
import { fresh } from './expressions.js';
import { literal, smallInt } from './literals.js';
import { anySideEffect } from './places.js';
import { NO_EXITS, Scope, type Variable } from './scope.js';
import { statements } from './statements.js';
import { PRIMITIVES } from './types.js';

const declarators = (variables: readonly Variable[]): string =>
  variables.map(({ type, name }) => `${type} ${name}`).join(', ');

function someVariables(scope: Scope, stem: string, least: number, most: number): Variable[] {
  return scope.repeat(least, most, () => ({
    name: scope.draft.name(stem),
    type: scope.scalar(PRIMITIVES),
    isWritable: true,
  }));
}

/** A method's own scope. It counts as being in a loop, since it may be called from one. */
function bodyScope(outer: Scope, variables: readonly Variable[], returns?: TypeName): Scope {
  return new Scope(outer.draft, [...outer.variables, ...variables], { ...NO_EXITS, returns, loops: 1 });
}

function argumentsFor(scope: Scope, params: readonly Variable[], depth: number): Code[] {
  return params.map(({ type }) => argument(scope, type, depth));
}

function modifiers(scope: Scope, choices: readonly string[]): string {
  return scope.random.chance(0.25) ? `${scope.random.pick(choices)} ` : '';
}

export function staticField(scope: Scope): string {
  const { random } = scope;
  const type = scope.scalar(PRIMITIVES);
  const name = scope.draft.name('s');
  const { text } = fresh(scope, type);
  const isFinal = random.chance(0.3);
  scope.declare(type, !isFinal, name);
  const start = `static ${isFinal ? 'final ' : ''}${type} ${name}`;
  if (random.chance(0.15)) return `${start}; static { ${name} = ${text}; }`;
  return isFinal || random.chance(0.8) || /^[A-Z]/.test(type) ? `${start} = ${text};` : `${start};`;
}

function recursiveMethod(scope: Scope): string {
  const [name, count] = [scope.draft.name('f'), scope.draft.name('n')];
  const [sum] = someVariables(scope, 'p', 1, 1);
  const body = bodyScope(scope, [sum, { name: count, type: 'int', isWritable: false }]);
  const step = `${name}(${count} - 1, ${body.expression(sum.type, 2).text})`;
  scope.draft.offers.push({
    type: sum.type,
    write: (caller, depth) => call(name, smallInt(caller, 0, 3), argument(caller, sum.type, depth)),
  });
  return `static ${sum.type} ${name}(int ${count}, ${sum.type} ${sum.name}) { return ${count} <= 0 ? ${sum.name} : ${step}; }`;
}

/** Prints its argument, and so shows the order of evaluation. */
function tracingMethod(scope: Scope): string {
  const name = scope.draft.name('trace');
  const type = scope.primitive(PRIMITIVES);
  scope.draft.offers.push({ type, write: (caller, depth) => call(name, argument(caller, type, depth)) });
  return `static ${type} ${name}(${type} x) { System.out.println(x); return x; }`;
}

interface Method {
  readonly name: string;
  readonly params: readonly Variable[];
  readonly result: TypeName;
  readonly text: string;
}

function method(scope: Scope): Method {
  const name = scope.draft.name('f');
  const params = someVariables(scope, 'p', 0, 2);
  const result = scope.scalar(PRIMITIVES);
  const body = bodyScope(scope, params, result);
  const text = `${statements(body, scope.random.below(3), 1)} return ${assignable(body, result, 2).text};`;
  return { name, params, result, text: `${result} ${name}(${declarators(params)}) { ${text.trim()} }` };
}

export function staticMethod(scope: Scope): string {
  if (scope.random.chance(0.15)) return recursiveMethod(scope);
  if (scope.random.chance(0.25)) return tracingMethod(scope);
  const { name, params, result, text } = method(scope);
  scope.draft.offers.push({
    type: result,
    write: (caller, depth) => call(name, ...argumentsFor(caller, params, depth)),
  });
  return `${modifiers(scope, ['strictfp', 'strictfp', 'private', 'public'])}static ${text}`;
}

function recordBody(scope: Scope, fields: readonly Variable[]): string {
  if (scope.random.chance(0.5)) return '';
  const body = bodyScope(scope, fields);
  const check = scope.random.chance(0.2) ? `if (${body.condition().text}) throw new IllegalArgumentException(); ` : '';
  return `{ ${check}${anySideEffect(body, 1)?.text ?? ''}; }`;
}

function classBody(scope: Scope, name: string, fields: readonly Variable[], isFinal: boolean): string {
  const declared = fields.map(({ type, name: field }) => {
    if (isFinal) return `final ${type} ${field};`;
    return `${type} ${field}${scope.random.chance(0.4) ? ` = ${assignable(scope, type, 0).text}` : ''};`;
  });
  const stores = fields
    .filter(() => isFinal || scope.random.chance(0.85))
    .map((field) => `this.${field.name} = ${field.name};`);
  const defaults = call('this', ...fields.map(({ type }) => fresh(scope, type)));
  const text = fields.map((field) => field.name).join(' + "/" + ');
  return [
    ...declared,
    `${name}(${declarators(fields)}) { ${stores.join(' ')} }`,
    `${name}() { ${defaults.text}; }`,
    `${modifiers(scope, ['@Override'])}public String toString() { return "" + ${text}; }`,
  ].join(' ');
}

export interface DeclaredType {
  readonly text: string;
  /** Declares a variable of the type, and puts its fields in scope. */
  instantiate(scope: Scope): string;
}

/** A class or a record in the manner of `Fraction`: fields, constructors, a method, and one that makes a new object. */
export function valueType(scope: Scope): DeclaredType {
  const { random, draft } = scope;
  const isRecord = random.chance(0.45);
  const isFinal = isRecord || random.chance(0.4);
  const name = draft.name(isRecord ? 'Rec' : 'Cls');
  const fields = someVariables(scope, 'x', 1, 2);
  const own = fields.map((field) => ({ ...field, isWritable: !isFinal }));
  const theirs = (owner: string): Variable[] => own.map((field) => ({ ...field, name: `${owner}.${field.name}` }));

  const compact = isRecord ? recordBody(scope, fields) : '';
  const start = isRecord
    ? `record ${name}(${declarators(fields)}) { ${compact && `${name} ${compact}`}`
    : `class ${name} { ${classBody(scope, name, fields, isFinal)}`;
  const reader = method(bodyScope(scope, own));
  const combined = call(`new ${name}`, ...argumentsFor(bodyScope(scope, [...own, ...theirs('that')]), fields, 1));
  const text = `${start} ${reader.text} ${name} with(${name} that) { return ${combined.text}; } }`;

  const create = (caller: Scope, depth: number): Code =>
    call(
      `new ${name}`,
      ...(!isRecord && random.chance(0.2) ? [] : fields.map(({ type }) => caller.expression(type, depth))),
    );
  const object = (caller: Scope, depth: number): Code => {
    const variable = caller.some(caller.variables.filter(({ type }) => type === name));
    const base = variable && random.chance(0.7) ? primary(variable.name) : create(caller, depth);
    return depth > 0 && random.chance(0.4) ? invoke(base, 'with', object(caller, depth - 1)) : base;
  };
  const read = (receiver: Code, field: string): Code => primary(`${receiver.text}.${field}${isRecord ? '()' : ''}`);
  draft.offers.push(
    {
      type: reader.result,
      write: (at, depth) => invoke(object(at, depth), reader.name, ...argumentsFor(at, reader.params, depth)),
    },
    { type: 'String', write: (at, depth) => invoke(object(at, depth), 'toString') },
    { type: 'boolean', write: (at, depth) => invoke(object(at, depth), 'equals', object(at, 0)) },
    ...fields.map(({ type, name: field }) => ({
      type,
      write: (at: Scope, depth: number) => read(object(at, depth), field),
    })),
  );
  return {
    text: modifiers(scope, ['final', 'strictfp']) + text,
    instantiate(at) {
      const value = object(at, 1);
      const variable = at.declare(name, false);
      if (!isRecord) at.variables.push(...theirs(variable));
      return `${name} ${variable} = ${value.text};`;
    },
  };
}

/** A checked exception of the program's own, thrown through a method and caught. */
export function ownException(scope: Scope): { members: string[]; use: string } {
  const [name, thrower, caught] = ['Failure', 'check', 'e'].map((stem) => scope.draft.name(stem));
  const type = scope.primitive();
  const test = bodyScope(scope, [{ name: 'x', type, isWritable: true }]).condition().text;
  const members = [
    `static class ${name} extends Exception { ${name}(String text) { super(text); } }`,
    `static ${type} ${thrower}(${type} x) throws ${name} { if (${test}) throw new ${name}("bad " + x); return x; }`,
  ];
  const attempt = `System.out.println(${thrower}(${literal(scope, type).text}));`;
  return {
    members,
    use: `try { ${attempt} } catch (${name} ${caught}) { System.out.println(${caught}.getMessage()); }`,
  };
}
