// A port has one function for all the overloads of a name. It cannot tell an int from a double, or a date from text.
import type { UserMethod } from '../../oracles/user-method.js';
import type { Type } from '../../values/model/type.js';

/** Of overloads that look alike, the one with the earliest of these is taken to be the one that was ported. */
const WIDEST_FIRST = ['double', 'long', 'float', 'int', 'short', 'byte', 'char', 'String', 'BigDecimal'];

function lookOf(type: Type): string {
  switch (type.kind) {
    case 'primitive':
      return type.primitive === 'boolean'
        ? 'boolean'
        : type.primitive === 'long' && !type.isNumber
          ? 'bigint'
          : 'number';
    case 'bigInteger':
      return 'bigint';
    case 'string':
    case 'decimal':
    case 'textual':
    case 'enum':
      return 'string';
    case 'array':
    case 'list':
      return `${lookOf(type.element)}[]`;
    case 'optional':
      return lookOf(type.element);
    default:
      return type.name;
  }
}

function narrowness({ params }: UserMethod): number {
  const rankOf = (name: string): number =>
    WIDEST_FIRST.indexOf(name.replaceAll('[]', '')) + 1 || WIDEST_FIRST.length + 1;
  return params.reduce((sum, name) => sum + rankOf(name), 0);
}

/** Each call that its port cannot tell from another, with that other. */
export function lookalikes(calls: readonly UserMethod[]): Map<UserMethod, UserMethod> {
  const kept = new Map<string, UserMethod>();
  const doubles = new Map<UserMethod, UserMethod>();
  for (const call of calls.toSorted((a, b) => narrowness(a) - narrowness(b))) {
    const look = [call.owner, call.member.form, call.name, ...call.types.params.map(lookOf)].join();
    const other = kept.get(look);
    if (other) doubles.set(call, other);
    else kept.set(look, call);
  }
  return doubles;
}
