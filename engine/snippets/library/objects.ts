// What every object has. These are the implementations that a class inherits; a call finds any override first.
import { construction, instanceMethod, type Operation, staticMethod } from '../../catalogue/operation.js';
import { BOX_OF } from '../../catalogue/types.js';
import type { Machine } from '../machine/machine.js';
import { Native } from '../machine/native.js';
import { areEqual, hashAll, hashOf } from '../machine/objects.js';
import {
  classOf,
  ClassValue,
  exactClassOf,
  Instance,
  type JavaArray,
  JavaString,
  Lambda,
  type Reference,
  stringText,
} from '../machine/values.js';
import { binaryName } from '../model/binary-names.js';
import { jdkDeclares, libraryClass } from '../model/library-classes.js';
import type { SourceClass } from '../model/source-class.js';
import { ancestry, type Field, isClass, isNamed, nameOf } from '../model/types.js';
import { unsupported } from '../outcome/problems.js';

/** A library object's own method, where its class overrides Object's. */
function ownMethod(
  { jdk }: Machine,
  value: Reference,
  name: 'toString' | 'hashCode' | 'equals',
): ((other?: unknown) => unknown) | undefined {
  const type = classOf(value);
  const member = name === 'equals' ? 'equals(Object)' : `${name}()`;
  if (!isClass(type) || value instanceof Instance) return undefined;
  const method = (value as unknown as Record<string, unknown>)[name];
  if (value instanceof Native)
    return typeof method === 'function' && method !== Object.prototype.toString ? method.bind(value) : undefined;
  if (!ancestry(type).some((owner) => !isNamed(owner, 'Object') && jdkDeclares(owner, member, jdk))) return undefined;
  if (typeof method !== 'function' || method === Object.prototype.toString)
    unsupported(undefined, `${type.name}.${name}`);
  return method.bind(value);
}

function components(machine: Machine, record: Instance): [Field, Reference | null][] {
  return (record.type as SourceClass).components.map((field) => [
    field,
    machine.boxed(record.fields[machine.slotOf(field)], field.type),
  ]);
}

function recordOperations(): Operation[] {
  const values = (machine: Machine, record: Instance): (Reference | null)[] =>
    components(machine, record).map(([, value]) => value);
  return [
    instanceMethod('Record.toString()', 'String', function (this: Machine, record: Instance) {
      const parts = components(this, record).map(([field, value]) => `${field.name}=${this.textOf(value)}`);
      return this.newString(`${record.type.name}[${parts.join(', ')}]`);
    }),
    instanceMethod('Record.hashCode()', 'int', function (this: Machine, record: Instance) {
      return hashAll(this, values(this, record), 0);
    }),
    instanceMethod('Record.equals(Object)', 'boolean', function (this: Machine, record: Instance, other: unknown) {
      if (!(other instanceof Instance) || other.type !== record.type) return false;
      const theirs = values(this, other);
      return values(this, record).every((value, index) => areEqual(this, value, theirs[index]));
    }),
  ];
}

function objectsOperations(): Operation[] {
  function requireNonNull(this: Machine, value: unknown, message?: Reference | null): unknown {
    return value ?? this.raise('NullPointerException', message ? stringText(message) : null);
  }
  return [
    staticMethod('Objects.equals(Object,Object)', 'boolean', function (this: Machine, a: Reference, b: Reference) {
      return areEqual(this, a, b);
    }),
    staticMethod('Objects.hashCode(Object)', 'int', function (this: Machine, value: Reference | null) {
      return hashOf(this, value);
    }),
    staticMethod('Objects.hash(Object...)', 'int', function (this: Machine, values: JavaArray | null) {
      return values === null ? 0 : hashAll(this, values.items as Reference[], 1);
    }),
    staticMethod('Objects.toString(Object)', 'String', function (this: Machine, value: Reference | null) {
      return value === null ? 'null' : this.invoke('Object', 'toString', value);
    }),
    staticMethod('Objects.isNull(Object)', 'boolean', (value: unknown) => value === null),
    staticMethod('Objects.nonNull(Object)', 'boolean', (value: unknown) => value !== null),
    staticMethod('Objects.requireNonNull(Object)', 'Object', requireNonNull),
    staticMethod('Objects.requireNonNull(Object,String)', 'Object', requireNonNull),
  ];
}

/** `new Integer(5)`, which is deprecated but shows that `==` compares identities. */
function boxConstructors(): Operation[] {
  return Object.entries(BOX_OF).flatMap(([primitive, box]) =>
    [primitive, ...(primitive === 'char' ? [] : ['String']), ...(primitive === 'float' ? ['double'] : [])].map(
      (param) =>
        construction(`new ${box}(${param})`, box, function (this: Machine, _self: null, value: unknown) {
          const shared =
            param === 'String'
              ? this.invoke(box, 'valueOf(String)', value)
              : this.engine(`${box}.valueOf(${primitive})`)(param === primitive ? value : Math.fround(value as number));
          return Object.create(shared as object, {});
        }),
    ),
  );
}

export function objectOperations(): Operation[] {
  return [
    construction('new Object()', 'Object', function (this: Machine, self: Instance | null) {
      return self ?? this.allocate(libraryClass('Object'));
    }),
    instanceMethod('Object.toString()', 'String', function (this: Machine, value: Reference) {
      const own = ownMethod(this, value, 'toString');
      if (own) return this.libraryString(own() as string);
      if (value instanceof Lambda || value instanceof Native) exactClassOf(value);
      return this.newString(`${binaryName(classOf(value))}@${(hashOf(this, value) >>> 0).toString(16)}`);
    }),
    instanceMethod('Object.hashCode()', 'int', function (this: Machine, value: Reference) {
      return ownMethod(this, value, 'hashCode')?.() ?? this.identityHashes.of(value);
    }),
    instanceMethod('Object.equals(Object)', 'boolean', function (this: Machine, value: Reference, other: unknown) {
      return value === other || (ownMethod(this, value, 'equals')?.(other) ?? false);
    }),
    instanceMethod('Object.getClass()', 'Class', (value: Reference) => ClassValue.of(exactClassOf(value))),
    instanceMethod('Class.getSimpleName()', 'String', ({ type }: ClassValue) => new JavaString(nameOf(type), false)),
    instanceMethod('Class.getName()', 'String', ({ type }: ClassValue) => binaryName(type)),
    instanceMethod(
      'Class.toString()',
      'String',
      ({ type }: ClassValue) => new JavaString(`class ${binaryName(type)}`, true),
    ),
    instanceMethod('String.intern()', 'String', function (this: Machine, value: Reference) {
      return this.intern(value as string | JavaString);
    }),
    instanceMethod('Comparable.compareTo(Object)', 'int', (value: Reference) =>
      unsupported(undefined, `${nameOf(classOf(value))}.compareTo`),
    ),
    ...recordOperations(),
    construction('new Number()', 'Number', (self: Instance) => self),
    ...objectsOperations(),
    ...boxConstructors(),
  ];
}
