// The type parameters of classes and methods (JLS 8.1.2, 8.4.4).
import { rawOf, TypeVariable, variablesIn } from '../model/generics.js';
import { libraryClass } from '../model/library-classes.js';
import type { ClassType, Type } from '../model/types.js';
import { reject, type Span, unsupported } from '../outcome/problems.js';
import type { Node } from '../syntax/node.js';
import { declaredName, nested, type Scope } from './scope.js';
import { resolveClass } from './type-names.js';

export function newTypeVariables(declaration: Node, scope: Scope): TypeVariable[] {
  const names =
    declaration.find('TypeParameters')?.parts.map((node) => declaredName(node.get('Definition'), scope)) ?? [];
  if (new Set(names).size < names.length) reject(declaration, 'a type variable is already defined');
  return names.map((name) => Object.assign(new TypeVariable(name), { upperBounds: [libraryClass('Object')] }));
}

/** Reads their bounds, and gives the scope in which they are names of types. */
export function bindTypeVariables(declaration: Node, variables: readonly ClassType[], outer: Scope): Scope {
  if (variables.length === 0) return outer;
  const scope = nested(outer, { code: { ...outer.code, isStatic: false } });
  for (const variable of variables) scope.classes.set(variable.name, variable);
  declaration.get('TypeParameters').parts.forEach((node, index) => {
    const bounds = node
      .find('TypeBound')
      ?.parts.slice(1)
      .map((bound) => resolveClass(bound, scope));
    if (!bounds) return;
    const isUsual = (bound: ClassType, place: number): boolean =>
      bound instanceof TypeVariable
        ? variables.indexOf(bound) < index && bounds.length === 1
        : !bound.isFinal && (place === 0 || bound.kind === 'interface');
    if (!bounds.every(isUsual) || new Set(bounds.map(rawOf)).size < bounds.length)
      unsupported(node, 'this bound of a type variable');
    (variables[index] as TypeVariable).upperBounds = bounds;
  });
  return scope;
}

/** A static member has no object to give it its class's type arguments. */
export function requireNoTypeVariables(types: readonly Type[], owner: ClassType, at: Span): void {
  const used = types.flatMap(variablesIn).find((variable) => owner.generic?.parameters.includes(variable));
  if (used) reject(at, `non-static type variable ${used.name} cannot be referenced from a static context`);
}
