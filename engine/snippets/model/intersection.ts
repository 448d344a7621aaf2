import { libraryClass } from './library-classes.js';
import { ancestry, arrayOf, ArrayType, type ClassType, isClass, isReference, isSubtype, type Type } from './types.js';

/** The type of an expression such as `b ? 1 : "one"`, which is several types at once (JLS 4.9). */
export class IntersectionType implements ClassType {
  readonly isLibrary = false;
  readonly binaryName = undefined;
  readonly kind = 'class';
  readonly isFinal = false;
  readonly isAbstract = true;
  readonly enumConstants = [];
  readonly name: string;
  readonly superclass: ClassType;
  readonly interfaces: readonly ClassType[];

  constructor(readonly bounds: readonly ClassType[]) {
    this.name = bounds.map(({ name }) => name).join(' & ');
    this.superclass = bounds.find(({ kind }) => kind !== 'interface') ?? libraryClass('Object');
    this.interfaces = bounds.filter(({ kind }) => kind === 'interface');
  }

  declaredMethods(): [] {
    return [];
  }

  declaredField(): undefined {
    return undefined;
  }
}

/** The least upper bound of reference types (JLS 4.10.4). */
export function commonSupertype(types: readonly Type[]): Type {
  const coversAll = (bound: Type): boolean => types.every((type) => isSubtype(type, bound));
  const widest = types.find(coversAll);
  if (widest) return widest;
  const objects = types.filter((type) => type !== 'null');
  const elements = objects.flatMap((type) =>
    type instanceof ArrayType && isReference(type.element) ? [type.element] : [],
  );
  if (elements.length === objects.length) return arrayOf(commonSupertype(elements));
  const [first] = objects;
  const shared = (isClass(first) ? ancestry(first) : ['Serializable', 'Cloneable'].map(libraryClass)).filter(coversAll);
  const least = shared.filter((bound) => !shared.some((other) => other !== bound && isSubtype(other, bound)));
  return least.length > 1 ? new IntersectionType(least) : (least[0] ?? libraryClass('Object'));
}
