// The variables of `instanceof` patterns are in scope wherever the match is certain (JLS 6.3.1).
import type { Expression, Variable } from '../model/tree.js';
import { reject } from '../outcome/problems.js';
import { nested, type Scope } from './scope.js';

function bindingsOf(test: Expression, outcome: boolean): Variable[] {
  if (test.kind === 'instanceof') return outcome && test.binding ? [test.binding] : [];
  if (test.kind === 'operation' && test.operation.name === '!') return bindingsOf(test.operands[0], !outcome);
  if (test.kind !== 'logical' || outcome !== (test.operator === '&&')) return [];
  return [...bindingsOf(test.left, outcome), ...bindingsOf(test.right, outcome)];
}

export function introduceBindings(scope: Scope, test: Expression, outcome: boolean): void {
  for (const binding of bindingsOf(test, outcome)) scope.variables.set(binding.name, binding);
}

/** The scope of code that runs only if the test has that outcome. */
export function withBindings(scope: Scope, test: Expression, outcome: boolean): Scope {
  const inner = nested(scope);
  introduceBindings(inner, test, outcome);
  return inner;
}

/** Either operand may decide the outcome, so they may not bind the same name for it. */
export function rejectRivalBindings(left: Expression, right: Expression, outcome: boolean): void {
  for (const { name } of bindingsOf(right, outcome)) {
    if (bindingsOf(left, outcome).some((other) => other.name === name))
      reject(right.at, `variable ${name} is already defined`);
  }
}
