// The places in a bundle's libraries where one small change can be made, and the bundle with a switch at each.
import type { AnyNode } from 'acorn';
import { childrenOf, parseJavaScript } from '../../../oracles/feedback/javascript/syntax.js';

/** What the rewritten source calls its table of switches, or of functions entered. */
export const TABLE = '$mutants';

export interface Mutation {
  readonly kind: 'comparison' | 'constant' | 'rounding';
  readonly node: AnyNode;
  /** Where the innermost function's body starts. */
  readonly within: number;
  /** The token that changes, and where it stands. */
  readonly token: { readonly at: number; readonly right: string; readonly wrong: string };
  /** Its function and its line, with the change marked. */
  readonly name: string;
}

const OPERATORS = new Map(
  ['< <=', '> >=', '== !=', '=== !=='].flatMap((pair) => {
    const [one, other] = pair.split(' ');
    return [[one, other] as const, [other, one] as const];
  }),
);
const ROUNDINGS = new Map(
  Object.entries({
    ...{ floor: 'trunc', trunc: 'floor', ceil: 'floor', round: 'floor' },
    ...{ floorDiv: 'intDiv', intDiv: 'floorDiv', floorMod: 'intMod', intMod: 'floorMod' },
  }),
);

function changeOf(source: string, node: AnyNode, parent: AnyNode): Pick<Mutation, 'kind' | 'token'> | undefined {
  if (node.type === 'BinaryExpression') {
    const [right, wrong] = [node.operator, OPERATORS.get(node.operator)];
    return wrong
      ? { kind: 'comparison', token: { at: source.indexOf(right, node.left.end), right, wrong } }
      : undefined;
  }
  if (node.type === 'Literal' && typeof node.value === 'number') {
    const isNoNumber =
      parent.type === 'UnaryExpression' ? parent.operator === 'void' : 'key' in parent && parent.key === node;
    const wrong = node.value + 1 === node.value ? node.value * 2 : node.value + 1;
    const token = { at: node.start, right: source.slice(node.start, node.end), wrong: String(wrong) };
    return isNoNumber ? undefined : { kind: 'constant', token };
  }
  if (node.type !== 'CallExpression' || node.callee.type !== 'MemberExpression') return undefined;
  const { start: at, end } = node.callee.property;
  const wrong = ROUNDINGS.get(source.slice(at, end));
  return wrong ? { kind: 'rounding', token: { at, right: source.slice(at, end), wrong } } : undefined;
}

function nameOf(source: string, owners: readonly string[], { at, right, wrong }: Mutation['token']): string {
  const before = source.slice(source.lastIndexOf('\n', at) + 1, at);
  const after = source.slice(at + right.length, source.indexOf('\n', at));
  return `${owners.slice(-2).join('.')}: ${before.trimStart().slice(-60)}«${right} → ${wrong}»${after.slice(0, 40)}`;
}

/** The name that a node gives to the class or function in it. */
function ownerNamedBy(node: AnyNode): string[] {
  const id = node.type === 'MethodDefinition' ? node.key : 'id' in node ? node.id : undefined;
  const holdsCode = node.type !== 'VariableDeclarator' || /Class|Call/.test(node.init?.type ?? '');
  const isRepeated = node.type === 'ClassExpression';
  return id?.type === 'Identifier' && holdsCode && !isRepeated ? [id.name.replace(/\d+$/, '')] : [];
}

/** Outer ones come before those inside them. */
export function mutationsIn(source: string): Mutation[] {
  const found: Mutation[] = [];
  const visit = (node: AnyNode, parent: AnyNode, within: number | undefined, owners: readonly string[]): void => {
    const change = within === undefined ? undefined : changeOf(source, node, parent);
    if (change) found.push({ ...change, node, within: within as number, name: nameOf(source, owners, change.token) });
    const body = /Function/.test(node.type) && 'body' in node ? (node.body as AnyNode) : undefined;
    const inner = body?.type === 'BlockStatement' ? body.start : within;
    const named = node.type === 'VariableDeclarator' && within !== undefined ? [] : ownerNamedBy(node);
    for (const child of childrenOf(node)) visit(child, node, inner, [...owners, ...named]);
  };
  const program = parseJavaScript(source) as AnyNode;
  visit(program, program, undefined, []);
  return found;
}

/** Each function that has a mutation adds its `within` to the table, a set, when it is entered. */
export function withEntriesNoted(source: string, mutations: readonly Mutation[]): string {
  const starts = [...new Set(mutations.map(({ within }) => within))].sort((a, b) => a - b);
  const parts = starts.map(
    (start, at) => `${TABLE}.add(${start});${source.slice(start + 1, starts[at + 1] + 1 || undefined)}`,
  );
  return source.slice(0, starts[0] + 1) + parts.join('');
}

/** The table, an array, says which of the mutations is on. */
export function withSwitches(source: string, mutations: readonly Mutation[]): string {
  const ordered = mutations.toSorted((a, b) => a.node.start - b.node.start || b.node.end - a.node.end);
  const render = (from: number, to: number, inside: readonly Mutation[]): string => {
    if (inside.length === 0) return source.slice(from, to);
    const [first, ...rest] = inside;
    const { start, end } = first.node;
    const { at, right, wrong } = first.token;
    const changed = source.slice(start, at) + wrong + source.slice(at + right.length, end);
    const [nested, later] = [rest.filter(({ node }) => node.start < end), rest.filter(({ node }) => node.start >= end)];
    const either = `(${TABLE}[${mutations.indexOf(first)}] ? ${changed} : ${render(start, end, nested)})`;
    return source.slice(from, start) + either + render(end, to, later);
  };
  return render(0, source.length, ordered);
}
