import { javac } from '../outcome/departures.js';
import type { Statement, Target } from '../model/tree.js';
import { nameOf } from '../model/types.js';
import { reject, unsupported } from '../outcome/problems.js';
import type { Node } from '../syntax/node.js';
import { alternativeOf } from './choices.js';
import { assign } from './conversions.js';
import { checkArgument } from './parts.js';
import type { Enclosure, Scope } from './scope.js';

function targetIn(enclosure: Enclosure, word: string, label: string | undefined): Target | undefined {
  if (word === 'continue') {
    if (enclosure.kind !== 'loop') return undefined;
    const place = label === undefined ? 0 : enclosure.labels.indexOf(label);
    return place === 0 || (place > 0 && !javac('continues only to the nearest label')) ? enclosure.next : undefined;
  }
  if (label !== undefined) return enclosure.kind === 'label' && enclosure.label === label ? enclosure.exit : undefined;
  return enclosure.kind === 'loop' || enclosure.kind === 'switch' ? enclosure.exit : undefined;
}

/** `break` or `continue`. */
export function checkJump(node: Node, scope: Scope): Statement {
  const word = node.text;
  const label = node.find('Label')?.text;
  let arrives = true;
  for (const enclosure of scope.enclosures) {
    if (enclosure.kind === 'switch expression') reject(node, `cannot ${word} out of a switch expression`);
    if (enclosure.kind === 'abrupt finally') arrives = false;
    const target = targetIn(enclosure, word, label);
    if (!target) continue;
    target.isReached ||= arrives;
    return { kind: 'jump', at: node, target, completes: false };
  }
  if (label !== undefined)
    reject(node, `no enclosing ${word === 'break' ? 'statement' : 'loop'} has the label ${label}`);
  reject(node, `${word} outside ${word === 'break' ? 'a switch or a loop' : 'a loop'}`);
}

export function checkYield(value: Node, scope: Scope): Statement {
  const owner = scope.enclosures.find((enclosure) => enclosure.kind === 'switch expression');
  if (!owner) reject(value, 'yield outside a switch expression');
  const alternative = alternativeOf(checkArgument(value, scope));
  owner.arms.push(alternative);
  return { kind: 'yield', at: value, target: owner.exit, arm: alternative.arm, completes: false };
}

export function checkReturn(node: Node, scope: Scope): Statement {
  const { kind, result } = scope.code;
  const value = node.parts.at(1);
  if (scope.enclosures.some((enclosure) => enclosure.kind === 'switch expression'))
    reject(node, 'cannot return out of a switch expression');
  if (scope.lambda) {
    const statement = { kind: 'return', at: node, completes: false } as const;
    if (value) scope.lambda.returns.push({ value: checkArgument(value, scope), statement });
    return statement;
  }
  if (kind === 'snippet') unsupported(node, 'return outside a method; end the snippet with the expression instead');
  if (kind === 'initializer' || kind === 'compact constructor') reject(node, `return is not allowed in this ${kind}`);
  if (value && result === 'void') reject(value, 'incompatible types: unexpected return value');
  if (!value && result !== 'void') reject(node, `missing return value of type ${nameOf(result)}`);
  return { kind: 'return', at: node, value: value && assign(checkArgument(value, scope), result), completes: false };
}
