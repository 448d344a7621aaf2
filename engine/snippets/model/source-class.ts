import { erasedMethod, erasure } from './generics.js';
import { libraryClass } from './library-classes.js';
import type { Body } from './tree.js';
import type { Access, ClassKind, ClassType, Field, GenericClass, Library, Method } from './types.js';

/** A class that the snippet declares, or the wrapper that holds its top-level members. The checker fills it in. */
export class SourceClass implements ClassType {
  readonly isLibrary = false;
  isFinal = false;
  isAbstract = false;
  /** Whether it is declared in a block. */
  isLocal = false;
  /** Whether it is a class inside another that is not static. */
  isInner = false;
  access: Access = 'package';
  superclass: ClassType | undefined = libraryClass('Object');
  interfaces: readonly ClassType[] = [];
  generic?: GenericClass;
  readonly enumConstants: string[] = [];
  /** A record's. */
  readonly components: Field[] = [];
  /** In the order of their declarations. */
  readonly fields = new Map<string, Field>();
  readonly methods: Method[] = [];
  /** The code of those methods that have any. */
  readonly bodies = new Map<Method, Body>();
  readonly nested = new Map<string, SourceClass>();
  readonly staticInitializer: Body = { statements: [], size: 0 };
  readonly instanceInitializer: Body = { statements: [], size: 1 };

  constructor(
    readonly name: string,
    readonly kind: ClassKind,
    readonly outer?: SourceClass,
    readonly binaryName: string | undefined = undefined,
  ) {}

  get outermost(): SourceClass {
    return this.outer?.outermost ?? this;
  }

  /** Sets its type parameters and supertypes. A generic class by itself is the raw type, with erased supertypes. */
  define(parameters: readonly ClassType[], superclass = this.superclass, interfaces = this.interfaces): void {
    const isGeneric = parameters.length > 0;
    if (isGeneric)
      this.generic = { parameters, superclass, interfaces, declaredMethods: (_, name) => this.named(name) };
    this.superclass = isGeneric ? superclass && erasure(superclass) : superclass;
    this.interfaces = isGeneric ? interfaces.map(erasure) : interfaces;
  }

  declaredMethods(_library: Library, name?: string): readonly Method[] {
    return this.generic ? this.named(name).map(erasedMethod) : this.named(name);
  }

  declaredField(name: string): Field | undefined {
    return this.fields.get(name);
  }

  private named(name?: string): Method[] {
    return this.methods.filter((method) => name === undefined || method.name === name);
  }
}

export function bodyOf(method: Method): Body | undefined {
  return method.owner instanceof SourceClass ? method.owner.bodies.get(method.declaration ?? method) : undefined;
}
