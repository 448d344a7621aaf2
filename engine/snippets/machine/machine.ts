// The state of one run, and what compiled code and intrinsic methods ask of it.
import { BOX_OF } from '../../catalogue/types.js';
import { Throwable } from '../../core/exceptions.js';
import type { Jdk } from '../../core/jdk.js';
import { binaryName } from '../model/binary-names.js';
import { erasure, rawOf } from '../model/generics.js';
import { libraryClass } from '../model/library-classes.js';
import { haveSameErasure, methodsOf, overrideIn } from '../model/members.js';
import { type Callable, engineFunction } from '../model/operations.js';
import { remembered } from '../model/remembered.js';
import { SourceClass } from '../model/source-class.js';
import type { Body, Expression, Statement, StatementOf } from '../model/tree.js';
import {
  ArrayType,
  type ClassType,
  type Field,
  isClass,
  isPrimitive,
  type Library,
  type Method,
  type Type,
} from '../model/types.js';
import type { Limits } from '../outcome/limits.js';
import { exceed, type Span } from '../outcome/problems.js';
import type { Evaluate, Execute, Routine } from './compiled.js';
import { IdentityHashes } from './identity-hashes.js';
import { LoadedClass } from './loaded-class.js';
import {
  classOf,
  defaultValue,
  Instance,
  isInstance,
  JavaArray,
  JavaString,
  type Reference,
  stringText,
  Thrown,
} from './values.js';

const TICKS_BETWEEN_CLOCKS = 1024;
const OBJECT_OVERHEAD = 8;

/** Turns the checked tree into closures. Its parts call each other through this, since the tree is recursive. */
export interface Compiler {
  expression(expression: Expression, machine: Machine): Evaluate;
  method(method: Method, machine: Machine): Routine;
  body(body: Body, machine: Machine): Routine;
  statements(statements: readonly Statement[], machine: Machine): Execute;
}

/** Watches a run step by step. With one, constant expressions are evaluated rather than folded. */
export interface Observer {
  /** An expression has a value. `operands` are the parts evaluated for it, with theirs. */
  evaluated(expression: Expression, value: unknown, operands: readonly Operand[], machine: Machine): void;
  threw(expression: Expression, error: unknown, operands: readonly Operand[], machine: Machine): void;
  declared(declaration: StatementOf<'declare'>, value: unknown, machine: Machine): void;
  /** Whether it wants no more. */
  readonly isFull: boolean;
}

export interface Operand {
  readonly expression: Expression;
  readonly value: unknown;
}

export class Machine {
  readonly jdk: Jdk;
  output = '';
  /** The value on its way out of a `return` or a `yield`. */
  result: unknown = null;
  depth = 0;
  /** Objects known to be new, among the library's, which may otherwise be shared. */
  readonly fresh = new WeakSet<object>();
  readonly identityHashes = new IdentityHashes(this);
  private readonly boxers = new Map<Type, Callable>();
  private ticks = TICKS_BETWEEN_CLOCKS;
  private allocated = 0;
  private readonly deadline: number;
  private readonly routines = new Map<Method, Routine>();
  private readonly classes = new Map<ClassType, LoadedClass>();
  private readonly dispatchers = new Map<Method, Routine>();
  private readonly named = new Map<string, Routine>();

  constructor(
    readonly library: Library,
    readonly compiler: Compiler,
    readonly limits: Limits,
    readonly observer?: Observer,
  ) {
    this.jdk = library.jdk;
    this.deadline = Date.now() + limits.seconds * 1000;
  }

  /** Called for each loop pass and each call. Work that may be slow weighs more. */
  tick(weight = 1, at?: Span): void {
    if ((this.ticks -= weight) > 0) return;
    this.ticks = TICKS_BETWEEN_CLOCKS;
    if (Date.now() > this.deadline) exceed('seconds', this.limits, at);
  }

  checkLength(length: number): void {
    if (length > this.limits.length) exceed('length', this.limits);
  }

  reserve(cells: number): void {
    if ((this.allocated += cells) > this.limits.memory) exceed('memory', this.limits);
    this.tick(cells / 64);
  }

  print(text: string): void {
    this.checkLength(this.output.length + text.length);
    this.output += text;
  }

  compile(expression: Expression): Evaluate {
    return this.compiler.expression(expression, this);
  }

  runBody(body: Body): unknown {
    return this.compiler.body(body, this)([]);
  }

  engine(id: string): Callable {
    return engineFunction(id, this.jdk);
  }

  load(type: ClassType): LoadedClass {
    return remembered(this.classes, rawOf(type), () => new LoadedClass(rawOf(type), this));
  }

  slotOf(field: Field): number {
    return this.load(field.owner).slotOf(field);
  }

  enumConstant(type: ClassType, name: string): Instance {
    return this.load(type).enumConstant(name);
  }

  /** Exactly this method, with no search for an override. */
  routine(method: Method): Routine {
    return remembered(this.routines, method, () => this.compiler.method(method, this));
  }

  /** The method as a virtual call runs it. */
  dispatcher(method: Method): Routine {
    return remembered(this.dispatchers, method, () => {
      const overrides = new Map<Type, Routine>();
      let lastType: Type | undefined;
      let last: Routine;
      return (frame) => {
        const type = classOf(frame[0] as Reference);
        if (type !== lastType) {
          last = remembered(overrides, type, () =>
            this.bridge(method, isClass(type) ? overrideIn(type, method, this.library) : method),
          );
          lastType = type;
        }
        return last(frame);
      };
    });
  }

  /** An override of a generic method casts the arguments, which the caller has only as the variables' erasures. */
  private bridge(method: Method, override: Method): Routine {
    const routine = this.routine(override.declaration ?? override);
    if (haveSameErasure(method, override)) return routine;
    const types = override.params.map(erasure);
    return (frame) => {
      types.forEach((type, index) => isPrimitive(type) || this.checkCast(frame[index + 1] as Reference | null, type));
      return routine(frame);
    };
  }

  /** Calls a library method, named by its signature if it is overloaded. */
  invoke(owner: string, member: string, ...args: unknown[]): unknown {
    const id = `${owner}.${member}`;
    const routine = remembered(this.named, id, () => {
      const methods = methodsOf(libraryClass(owner), member.split('(')[0], this.library);
      const found = methods.find(({ operation }) => operation?.id === id) ?? methods[0];
      const method = found.declaration ?? found;
      return method.isStatic ? this.routine(method) : this.dispatcher(method);
    });
    return routine(args);
  }

  allocate(type: ClassType): Instance {
    const { blankFields } = this.load(type);
    this.reserve(OBJECT_OVERHEAD + blankFields.length);
    return new Instance(type, blankFields.slice());
  }

  newArray(type: ArrayType, length: number): JavaArray {
    if (length < 0) this.raise('NegativeArraySizeException', String(length));
    this.checkLength(length);
    this.reserve(OBJECT_OVERHEAD + length);
    return new JavaArray(type, new Array<unknown>(length).fill(defaultValue(type.element)));
  }

  newString(text: string): JavaString {
    this.checkLength(text.length);
    return new JavaString(text, true);
  }

  /** A string that the library may have had already. */
  libraryString(text: string): JavaString {
    this.checkLength(text.length);
    return new JavaString(text, false);
  }

  /** The first string to be interned becomes the interned one itself, unless a literal came before it. */
  intern(value: string | JavaString): string {
    if (typeof value !== 'string') this.interned.add(value);
    return stringText(value);
  }

  readonly interned = new WeakSet<JavaString>();

  boxed(value: unknown, type: Type): Reference | null {
    if (!isPrimitive(type)) return value as Reference | null;
    return remembered(this.boxers, type, () => this.engine(`${BOX_OF[type]}.valueOf(${type})`))(value) as Reference;
  }

  /** String conversion (JLS 5.1.11) of a reference. */
  textOf(value: Reference | null): string {
    if (value === null || typeof value === 'string' || value instanceof JavaString) return stringText(value ?? 'null');
    return stringText((this.invoke('Object', 'toString', value) as Reference | null) ?? 'null');
  }

  /** String conversion for a static type. */
  printer(type: Type): (value: unknown) => string {
    if (type === 'char') return (code) => String.fromCharCode(code as number);
    if (type === 'float' || type === 'double') return this.engine(`${BOX_OF[type]}.toString(${type})`) as () => string;
    return isPrimitive(type) ? String : (value) => this.textOf(value as Reference | null);
  }

  /** @param message Undefined if the JVM's wording is not known. */
  newException(name: string, message?: string | null, cause: Instance | null = null): Instance {
    const exception = new Instance(libraryClass(name), []);
    exception.message = typeof message === 'string' ? new JavaString(message, false) : message;
    exception.cause = cause;
    return exception;
  }

  raise(name: string, message?: string | null): never {
    throw new Thrown(this.newException(name, message));
  }

  /** The Java exception that a JavaScript one stands for, if any. */
  exceptionIn(error: unknown): Instance | undefined {
    this.tick(64);
    if (error instanceof Thrown) return error.exception;
    return error instanceof Throwable ? this.newException(error.name, error.message || undefined) : undefined;
  }

  nonNull<T>(value: T | null): T {
    return value ?? this.raise('NullPointerException');
  }

  checkCast(value: Reference | null, type: Type): Reference | null {
    if (value === null || isInstance(value, type)) return value;
    const types = [classOf(value), type];
    const isOwn = (part: Type): boolean =>
      part instanceof ArrayType ? isOwn(part.element) : part instanceof SourceClass;
    if (types.some(isOwn) || (classOf(value) as ClassType).isAbstract) this.raise('ClassCastException');
    const [from, to] = types.map(binaryName);
    const where = `${from} and ${to} are in module java.base of loader 'bootstrap'`;
    this.raise('ClassCastException', `class ${from} cannot be cast to class ${to} (${where})`);
  }

  checkStore(array: JavaArray, value: unknown): void {
    const { element } = array.type;
    if (value === null || isPrimitive(element)) return;
    const type = classOf(value as Reference);
    if (!isInstance(value as Reference, element))
      this.raise('ArrayStoreException', isClass(type) ? type.binaryName : undefined);
  }
}
