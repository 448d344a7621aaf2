// Gives JavaScript its probes. An operand is wrapped in a call that hands it back: `a < b` becomes
// `hold(7, a) < against(7, b)`. Nothing is moved or removed, so the order of evaluation, `this`, coercion and line
// numbers all stay as they were.
import type { AnyNode, CallExpression } from 'acorn';
import { PROBES, type Probes } from './probes.js';
import { childrenOf } from './syntax.js';

type Probe = keyof Probes;

const COMPARISONS = new Set(['<', '<=', '>', '>=', '==', '===', '!=', '!==']);

const table = (probes: Partial<Record<Probe, string>>): Map<string, Probe> =>
  new Map(Object.entries(probes).flatMap(([probe, names]) => names.split(' ').map((name) => [name, probe as Probe])));

/** The probe of a method's first argument. Its receiver is held. */
const METHODS = table({
  against: 'compareTo equals min max cmp comparedTo eq lt lte gt gte lessThan greaterThan localeCompare',
  startsWith: 'startsWith',
  endsWith: 'endsWith',
  lookUp: 'includes indexOf lastIndexOf has get set add delete',
  property: 'hasOwnProperty',
  match: 'test exec match search split',
  roundTo: 'toFixed setScale toDecimalPlaces',
});

/** The probe of a function's last argument. If it has two, the first is held. */
const FUNCTIONS = table({
  against: 'Math.min/2 Math.max/2 Object.is/2 Long.compare/2 Integer.compare/2 Double.compare/2',
  property: 'Object.hasOwn/2',
  sign: 'Math.abs/1 Math.sign/1',
  round: 'Math.round/1',
});

/** A call around part of `a?.b.c` would keep the rest from being skipped. */
function mayShortCircuit(node: AnyNode): boolean {
  if (node.type === 'MemberExpression') return node.optional || mayShortCircuit(node.object);
  return node.type === 'CallExpression' && (node.optional || mayShortCircuit(node.callee));
}

const canBeHeld = (node: AnyNode): boolean => node.type !== 'Super' && !mayShortCircuit(node);

/** Whether its own probes already tell how it came out. */
function isProbed(node: AnyNode): boolean {
  if (node.type === 'UnaryExpression') return node.operator === '!';
  return node.type === 'BinaryExpression' && COMPARISONS.has(node.operator);
}

class Instrumenter {
  /** Of those at one place, the endings come first, innermost first, then the openings, outermost first. */
  private readonly insertions: { at: number; rank: number; text: string }[] = [];
  private readonly constructed = new Set<AnyNode>();

  constructor(private readonly siteAt: (line: number) => number) {}

  visit(node: AnyNode, isInFunction: boolean): void {
    const isInside = isInFunction || /Function/.test(node.type);
    // What runs while a module loads belongs to no case.
    if (isInside) this.probe(node);
    for (const child of childrenOf(node)) this.visit(child, isInside);
  }

  applyTo(source: string): string {
    let copied = 0;
    const parts = this.insertions
      .sort((a, b) => a.at - b.at || a.rank - b.rank)
      .map(({ at, text }) => source.slice(copied, (copied = at)) + text);
    return parts.join('') + source.slice(copied);
  }

  private probe(node: AnyNode): void {
    switch (node.type) {
      case 'BinaryExpression':
        if (COMPARISONS.has(node.operator)) this.pair(node.left, 'against', node.right);
        else if (!node.operator.startsWith('in')) this.wrap(node, 'value');
        if (node.operator === 'in' && node.left.type !== 'PrivateIdentifier')
          this.pair(node.left, 'within', node.right);
        return;
      case 'LogicalExpression':
        return node.operator === '??' ? undefined : this.condition(node.left);
      case 'UnaryExpression':
        return node.operator === '!' ? this.condition(node.argument) : undefined;
      case 'ConditionalExpression':
        return this.condition(node.test);
      case 'IfStatement':
        for (const arm of [node.consequent, node.alternate]) if (arm) this.body(arm);
        return this.condition(node.test);
      case 'WhileStatement':
      case 'DoWhileStatement':
      case 'ForStatement':
        if (node.test) this.condition(node.test);
        return this.body(node.body);
      case 'ForOfStatement':
        return this.body(node.body);
      case 'SwitchStatement': {
        const holder = this.wrap(node.discriminant, 'hold');
        for (const { test } of node.cases) if (test) this.wrap(test, 'against', undefined, `,${holder}`);
        return;
      }
      case 'BlockStatement':
        return this.lines(node.body);
      case 'SwitchCase':
        return this.lines(node.consequent);
      case 'ArrowFunctionExpression':
        return node.expression ? this.surround(node.body, `(${this.reach(node.body)},`, ')') : undefined;
      case 'NewExpression':
        // In `new a[b]()`, a call around `a` would be taken for the constructor.
        for (let part: AnyNode = node.callee; part.type === 'MemberExpression'; part = part.object) {
          this.constructed.add(part);
        }
        return;
      case 'MemberExpression':
        if (!node.computed || node.property.type === 'Literal' || this.constructed.has(node)) return;
        return canBeHeld(node.object) ? this.pair(node.object, 'property', node.property) : undefined;
      case 'ReturnStatement':
        return node.argument?.type === 'MemberExpression' ? void this.wrap(node.argument, 'value') : undefined;
      case 'AssignmentExpression':
        return node.operator === '=' ? undefined : void this.wrap(node, 'value');
      case 'CallExpression':
        // In a chain over several lines, a call's line is that of its method's name.
        if (canBeHeld(node)) this.wrap(node, 'value', this.siteAt(node.callee.loc?.end.line ?? 0));
        return this.call(node);
    }
  }

  private call({ callee, arguments: args }: CallExpression): void {
    if (callee.type !== 'MemberExpression' || callee.computed || callee.property.type !== 'Identifier') return;
    if (args.some(({ type }) => type === 'SpreadElement') || !canBeHeld(callee.object)) return;
    const { name } = callee.property;
    const owner = callee.object.type === 'Identifier' ? callee.object.name : '';
    const ofFunction = FUNCTIONS.get(`${owner}.${name}/${args.length}`);
    const ofMethod = METHODS.get(name);
    if (ofFunction && args.length === 2) this.pair(args[0], ofFunction, args[1]);
    else if (ofFunction) this.wrap(args[0], ofFunction);
    else if (ofMethod && args.length > 0) this.pair(callee.object, ofMethod, args[0], lineOf(callee.property));
    else if (name === 'signum' && args.length === 0) this.wrap(callee.object, 'sign');
  }

  private condition(node: AnyNode): void {
    if (!isProbed(node)) this.wrap(node, 'test');
  }

  private pair(first: AnyNode, probe: Probe, second: AnyNode, line = lineOf(first)): void {
    this.wrap(second, probe, this.wrap(first, 'hold', this.siteAt(line)));
  }

  private wrap(node: AnyNode, probe: Probe, site = this.siteAt(lineOf(node)), more = ''): number {
    this.surround(node, ` ${PROBES}.${probe}(${site},(`, `)${more})`);
    return site;
  }

  private reach(node: AnyNode): string {
    return `${PROBES}.reach(${this.siteAt(lineOf(node))})`;
  }

  private lines(statements: readonly AnyNode[]): void {
    for (const statement of statements) {
      if (statement.type === 'ExpressionStatement' && statement.directive !== undefined) continue;
      if (statement.type !== 'FunctionDeclaration') this.surround(statement, `;${this.reach(statement)};`, '');
    }
  }

  private body(node: AnyNode): void {
    if (!/Block|If|Declaration/.test(node.type)) this.surround(node, `{${this.reach(node)};`, '}');
  }

  private surround({ start, end }: AnyNode, opening: string, ending: string): void {
    const rank = this.insertions.length + 1;
    this.insertions.push({ at: start, rank, text: opening }, { at: end, rank: -rank, text: ending });
  }
}

const lineOf = (node: AnyNode): number => node.loc?.start.line ?? 0;

/** @param siteAt Makes a site on that line, and gives its number. */
export function instrument(source: string, program: AnyNode, siteAt: (line: number) => number): string {
  const instrumenter = new Instrumenter(siteAt);
  instrumenter.visit(program, false);
  return instrumenter.applyTo(source);
}
