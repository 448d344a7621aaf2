import { findClass } from '../../engine/catalogue/index.js';
import type { Operation } from '../../engine/catalogue/operation.js';
import type { TypeName } from '../../engine/catalogue/types.js';

const IMPORTED_BY_JSHELL = ['java.lang', 'java.math', 'java.util', 'java.util.concurrent'];

/** A type's name as jshell understands it or, if `fully`, as any source file does. */
export function qualifiedName(type: TypeName, fully = false): string {
  const simple = type.replace(/(\[\])+$/, '');
  if (simple.includes('.') || !/^[A-Z]/.test(simple)) return type;
  const home = findClass(simple)?.package ?? (simple === 'List' ? 'java.util' : 'java.lang');
  const isImported = fully ? home === 'java.lang' : IMPORTED_BY_JSHELL.includes(home);
  return isImported ? type : `${home}.${type}`;
}

/** Parentheses where an operand starts with a sign or a cast. */
function operand(expression: string): string {
  return /^[-(]/.test(expression) ? `(${expression})` : expression;
}

/** The Java expression that applies an operation to these argument expressions. */
export function invocation(operation: Operation, args: readonly string[], fully = false): string {
  const { kind, name, java } = operation;
  if (java !== undefined) return java.replace(/\$(\d)/g, (_, place: string) => args[Number(place)]);
  const owner = qualifiedName(operation.owner, fully);
  switch (kind) {
    case 'operator':
      return args.length === 1 ? `${name}${operand(args[0])}` : `${args[0]} ${name} ${args[1]}`;
    case 'cast':
      return `(${name}) ${args[0]}`;
    case 'constructor':
      return `new ${owner}(${args.join(', ')})`;
    case 'static':
      return `${owner}.${name}(${args.join(', ')})`;
    case 'instance':
      return `${operand(args[0])}.${name}(${args.slice(1).join(', ')})`;
  }
}

/** Without its package, its outer classes and its type arguments. */
export function simpleName(type: TypeName): string {
  return type.replace(/<.*>/, '').replace(/^.*\./, '');
}
