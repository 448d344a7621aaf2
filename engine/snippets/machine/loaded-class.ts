import { rawOf } from '../model/generics.js';
import { libraryClass } from '../model/library-classes.js';
import { bodyOf, SourceClass } from '../model/source-class.js';
import { isSubtype } from '../model/subtyping.js';
import type { Body } from '../model/tree.js';
import type { ClassType, Field, Library } from '../model/types.js';
import { defaultValue, Instance, Thrown } from './values.js';

/** What a class asks of the machine that loads it. */
interface Loader {
  readonly library: Library;
  load(type: ClassType): LoadedClass;
  runBody(body: Body): unknown;
  exceptionIn(error: unknown): Instance | undefined;
  newException(name: string, message?: string | null, cause?: Instance | null): Instance;
}

/** A class in one run: the layout of its objects, its static fields, and whether it is initialized (JLS 12.4). */
export class LoadedClass {
  readonly blankFields: unknown[];
  readonly statics: unknown[] = [];
  private readonly slots = new Map<Field, number>();
  private readonly libraryConstants = new Map<string, Instance>();
  private state: 'new' | 'started' | 'failed' = 'new';

  constructor(
    private readonly type: ClassType,
    private readonly machine: Loader,
  ) {
    this.blankFields = type.superclass ? [...machine.load(type.superclass).blankFields] : [];
    for (const field of type instanceof SourceClass ? type.fields.values() : []) {
      const values = field.isStatic ? this.statics : this.blankFields;
      this.slots.set(field, values.push(defaultValue(field.type)) - 1);
    }
  }

  slotOf(field: Field): number {
    return this.slots.get(field) as number;
  }

  initialize(): void {
    if (this.state === 'started') return;
    const { type, machine } = this;
    if (this.state === 'failed') throw new Thrown(machine.newException('NoClassDefFoundError'));
    this.state = 'started';
    if (!(type instanceof SourceClass)) return;
    try {
      const withDefaults = type.interfaces
        .map(rawOf)
        .filter((face) => face.declaredMethods(machine.library).some((m) => bodyOf(m) && !m.isStatic));
      const parents = type.superclass ? [type.superclass, ...withDefaults] : [];
      for (const parent of parents) machine.load(parent).initialize();
      machine.runBody(type.staticInitializer);
    } catch (error) {
      this.state = 'failed';
      const cause = machine.exceptionIn(error);
      if (!cause || isSubtype(cause.type, libraryClass('Error'))) throw error;
      throw new Thrown(machine.newException('ExceptionInInitializerError', null, cause));
    }
  }

  enumConstant(name: string): Instance {
    if (this.type instanceof SourceClass) {
      this.initialize();
      return this.statics[this.slotOf(this.type.fields.get(name) as Field)] as Instance;
    }
    let constant = this.libraryConstants.get(name);
    if (!constant) {
      constant = new Instance(this.type, []);
      constant.enumName = name;
      this.libraryConstants.set(name, constant);
    }
    return constant;
  }
}
