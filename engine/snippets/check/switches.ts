// Switch statements (JLS 14.11) and expressions (JLS 15.28), on whole numbers, strings and enums.
import * as has from '../../core/behaviours.js';
import { isSubtype } from '../model/subtyping.js';
import type { Expression, Statement, Switch, SwitchCase, Target } from '../model/tree.js';
import {
  type ClassType,
  type ConstantValue,
  isClass,
  isNamed,
  isPrimitive,
  nameOf,
  type Type,
  unboxed,
} from '../model/types.js';
import { reject, unsupported } from '../outcome/problems.js';
import type { Node } from '../syntax/node.js';
import { choiceAmong } from './choices.js';
import { assign, convert } from './conversions.js';
import { checkYield } from './jumps.js';
import { checkStatement, checkStatements, checkValue, completes } from './parts.js';
import type { Argument } from './poly.js';
import { type Alternative, enclosed, nested, type Scope } from './scope.js';

function isEnum(type: Type): type is ClassType {
  return isClass(type) && type.kind === 'enum';
}

function checkSelector(statement: Node, scope: Scope): Expression {
  const node = statement.get('ParenthesizedExpression');
  const selector = checkValue(node, scope);
  const { type } = selector;
  if (isEnum(type) || isNamed(type, 'String') || isSubtype(unboxed(type), 'int')) return selector;
  const hasConstants = groupsOf(statement.get('SwitchBlock')).some(
    ({ label }) => label.find('Literal') ?? label.find('BooleanLiteral'),
  );
  if (has.patternSwitches(scope.jdk) && !isPrimitive(type) && !hasConstants)
    unsupported(node, `a switch on ${nameOf(type)}`);
  reject(node, `selector type ${nameOf(type)} is not allowed`);
}

function enumLabel(node: Node, type: ClassType, scope: Scope): string {
  if (node.kind === 'Identifier' && type.enumConstants.includes(node.text)) return node.text;
  const value = node.kind === 'FieldAccess' && has.patternSwitches(scope.jdk) ? checkValue(node, scope) : undefined;
  if (value?.kind === 'field' && value.field.owner === type && type.enumConstants.includes(value.field.name))
    return value.field.name;
  reject(node, `a case label must be the name of a constant of ${type.name}`);
}

function checkLabel(node: Node, type: Type, scope: Scope): ConstantValue {
  if (node.kind === 'null' && has.patternSwitches(scope.jdk) && !isPrimitive(type)) unsupported(node, 'case null');
  if (isEnum(type)) return enumLabel(node, type, scope);
  const value = checkValue(node, scope);
  assign(value, type);
  return value.constant ?? reject(node, 'a case label must be a constant expression');
}

interface Group {
  readonly label: Node;
  readonly body: Node[];
  readonly isRule: boolean;
}

function groupsOf(switchBlock: Node): Group[] {
  const groups: Group[] = [];
  for (const child of switchBlock.children.slice(1, -1)) {
    const last = groups.at(-1);
    if (child.kind === 'SwitchRule') groups.push({ label: child.children[0], body: [child.children[1]], isRule: true });
    else if (child.kind === 'SwitchLabel') groups.push({ label: child, body: [], isRule: false });
    else if (!last || last.isRule) reject(child, 'case, default or } expected');
    else if (child.kind !== ':') last.body.push(child);
  }
  const odd = groups.find(({ isRule }) => isRule !== groups[0].isRule);
  return odd ? reject(odd.label, 'a switch cannot mix -> with :') : groups;
}

function checkRule(node: Node, scope: Scope, exit: Target, yields: boolean): Statement[] {
  if (yields && node.kind === 'ExpressionStatement') return [checkYield(node.children[0], scope)];
  const body = checkStatement(node, scope);
  if (!body.completes) return [body];
  if (yields) reject(node, 'this switch rule can complete without yielding a value');
  exit.isReached = true;
  return [body, { kind: 'jump', at: node, target: exit, completes: false }];
}

/** A group's variables stay in scope in later groups, but those of its patterns do not. */
function checkGroup(nodes: readonly Node[], scope: Scope): Statement[] {
  const own = nested(scope);
  const body = checkStatements(nodes, own);
  for (const statement of body)
    if (statement.kind === 'declare') scope.variables.set(statement.variable.name, statement.variable);
  return body;
}

function checkSwitch(node: Node, scope: Scope, arms?: Alternative[]): Switch {
  const selector = checkSelector(node, scope);
  const exit: Target = { isReached: false };
  const inner = enclosed(scope, arms ? { kind: 'switch expression', exit, arms } : { kind: 'switch', exit });
  const seen = new Set<ConstantValue | undefined>();
  const once = <Label extends ConstantValue | undefined>(label: Label, at: Node): Label => {
    if (seen.has(label)) reject(at, `duplicate ${label === undefined ? 'default' : 'case'} label`);
    seen.add(label);
    return label;
  };
  const cases = groupsOf(node.get('SwitchBlock')).map(({ label, body, isRule }): SwitchCase => {
    const isDefault = label.text === 'default';
    if (isDefault) once(undefined, label);
    const labels = label.parts.slice(1).map((part) => once(checkLabel(part, selector.type, inner), part));
    return {
      labels,
      isDefault,
      body: isRule ? checkRule(body[0], nested(inner), exit, arms !== undefined) : checkGroup(body, inner),
    };
  });
  return { selector: convert(selector, unboxed(selector.type), 'promotion'), cases, exit };
}

export function checkSwitchStatement(node: Node, scope: Scope): Statement {
  const checked = checkSwitch(node, scope);
  const { cases, exit } = checked;
  const runsThrough = !cases.some(({ isDefault }) => isDefault) || completes(cases[cases.length - 1].body);
  return { kind: 'switch', at: node, ...checked, completes: runsThrough || exit.isReached };
}

export function checkSwitchExpression(node: Node, scope: Scope): Argument {
  const alternatives: Alternative[] = [];
  const checked = checkSwitch(node, scope, alternatives);
  const arms = alternatives.map(({ arm }) => arm);
  const { cases, selector } = checked;
  if (arms.length === 0) reject(node, 'the switch expression has no result');
  if (completes(cases[cases.length - 1].body))
    reject(node, 'the switch expression can complete without yielding a value');
  const namesAll =
    isEnum(selector.type) && cases.flatMap(({ labels }) => labels).length === selector.type.enumConstants.length;
  if (!namesAll && !cases.some(({ isDefault }) => isDefault))
    reject(node, 'the switch expression does not cover all possible values');
  return choiceAmong(alternatives, node, (type) => ({
    kind: 'switch',
    type,
    at: node,
    ...checked,
    arms,
    isPoly: true,
  }));
}
