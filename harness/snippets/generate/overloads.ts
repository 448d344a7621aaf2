// Overload resolution (JLS 15.12.2): a handful of methods, each of which says that it was the one chosen. Whether the
// call is ambiguous, or fits none, is left to chance.
import { unboxed, type TypeName } from '../../../engine/catalogue/types.js';
import { call, primary, type Code } from './code.js';
import { anyExpression } from './conversions.js';
import type { Scope } from './scope.js';
import { boxed, NUMERIC, PRIMITIVES, wideningTo } from './types.js';

/** A parameter type that one of the three phases may find for an argument of this type. */
function nearby(scope: Scope, type: TypeName): TypeName {
  const primitive = unboxed(type);
  const wider = [primitive, ...NUMERIC.filter((each) => wideningTo(each).includes(primitive))];
  return scope.weighted([
    [6, scope.random.pick(wider)],
    [3, boxed(type)],
    [2, 'Object'],
    [1, 'Number'],
    [2, scope.scalar(PRIMITIVES)],
  ]);
}

function signature(scope: Scope, types: readonly TypeName[]): TypeName[] {
  const params = types.map((type) => nearby(scope, type));
  if (params.length > 0 && scope.random.chance(0.7)) return params;
  const fixed = scope.random.below(params.length + 1);
  return [...params.slice(0, fixed), `${params[fixed] ?? scope.scalar()}...`];
}

function overload(params: readonly TypeName[]): string {
  const declared = params.map((type, index) => `${type} p${index}`).join(', ');
  const last = `p${params.length - 1}`;
  const shown = params.at(-1)?.endsWith('...') ? `Arrays.toString(${last})` : last;
  return `static String pick(${declared}) { System.out.println(${shown}); return "${params.join()}"; }`;
}

export function overloads(scope: Scope): { members: string[]; result: Code } {
  const { random } = scope;
  const types = Array.from({ length: random.pick([0, 1, 1, 1, 1, 2, 2, 2, 3]) }, () => scope.scalar(PRIMITIVES));
  const signatures = new Map(
    scope.repeat(2, 4, () => signature(scope, types)).map((params) => [params.join(), params]),
  );
  const args = types.map((type) => {
    if (random.chance(0.05)) return primary('null');
    if (random.chance(0.04)) return primary(`new ${type}[] {${scope.expression(type, 0).text}}`);
    return random.chance(0.1) ? anyExpression(scope, 1) : scope.expression(type, random.below(2));
  });
  // An array that lands in an `Object` would print its address.
  const hasArray = args.some(({ text }) => text.startsWith('new ') && text.endsWith('}'));
  const members = [...signatures.values()].map(overload);
  return {
    members: hasArray ? members.map((member) => member.replace(/System\S* /, '')) : members,
    result: call('pick', ...args),
  };
}
