// The declarations that every box, or every boxed number, repeats under its own name.
import type { Jdk } from '../core/jdk.js';
import type { ComparableBox, NumberBox } from '../lang/box.js';
import type { JavaClass } from './java-class.js';
import { constant, instanceMethod, perJdk, staticMethod, type Constant, type EngineFunction } from './operation.js';
import { BOX_OF, type TypeName, type PrimitiveType } from './types.js';

type AnyBox = ComparableBox<number | bigint | boolean>;
type AnyNumber = NumberBox<number | bigint>;

/** A class's static methods, as its module exports them. */
export type Statics<Name extends string> = Readonly<Record<Name, EngineFunction>>;

export function boxClass(primitive: PrimitiveType, statics: (jdk: Jdk) => Statics<'valueOf'>): JavaClass {
  return {
    name: BOX_OF[primitive],
    package: 'java.lang',
    ...(primitive === 'boolean' || primitive === 'char' ? {} : { extends: 'Number' }),
    fromPlain: (value, jdk) => statics(jdk).valueOf(value),
    toPlain: (box: AnyBox) => box.value,
  };
}

export function boxOperations<Primitive extends PrimitiveType>(
  primitive: Primitive,
  statics: (jdk: Jdk) => Statics<'valueOf' | 'toString' | 'hashCode' | 'compare'>,
) {
  const box = BOX_OF[primitive];
  const printing = primitive === 'float' || primitive === 'double' ? { inputs: 'printed-number' } : {};
  return [
    staticMethod(
      `${box}.valueOf(${primitive})`,
      box,
      perJdk((jdk) => statics(jdk).valueOf),
    ),
    staticMethod(
      `${box}.toString(${primitive})`,
      'String',
      perJdk((jdk) => statics(jdk).toString),
      printing,
    ),
    staticMethod(`${box}.hashCode(${primitive})`, 'int', statics(17).hashCode),
    staticMethod(`${box}.compare(${primitive},${primitive})`, 'int', statics(17).compare),
    instanceMethod(`${box}.toString()`, 'String', (x: AnyBox) => x.toString(), printing),
    instanceMethod(`${box}.hashCode()`, 'int', (x: AnyBox) => x.hashCode()),
    instanceMethod(`${box}.equals(Object)`, 'boolean', (x: AnyBox, y: unknown) => x.equals(y), {
      inputs: 'equal-boxes',
    }),
    instanceMethod(`${box}.compareTo(${box})`, 'int', (x: AnyBox, y: AnyBox) => x.compareTo(y)),
  ];
}

export function numberOperations<Class extends string>(name: Class) {
  return [
    // BigInteger and BigDecimal inherit these two, which Number defines by way of intValue.
    instanceMethod(`${name}.byteValue()`, 'byte', (x: AnyNumber) => (x.intValue() << 24) >> 24),
    instanceMethod(`${name}.shortValue()`, 'short', (x: AnyNumber) => (x.intValue() << 16) >> 16),
    instanceMethod(`${name}.intValue()`, 'int', (x: AnyNumber) => x.intValue()),
    instanceMethod(`${name}.longValue()`, 'long', (x: AnyNumber) => x.longValue()),
    instanceMethod(`${name}.floatValue()`, 'float', (x: AnyNumber) => x.floatValue()),
    instanceMethod(`${name}.doubleValue()`, 'double', (x: AnyNumber) => x.doubleValue()),
  ];
}

export function constantsOf<Name extends string>(
  owner: string,
  statics: Readonly<Record<NoInfer<Name>, unknown>>,
  type: TypeName,
  names: readonly Name[],
  since?: number,
): Constant[] {
  return names.map((name) => constant(`${owner}.${name}`, type, statics[name], since));
}

export function limitsOf(
  primitive: PrimitiveType,
  statics: Readonly<Record<'MIN_VALUE' | 'MAX_VALUE' | 'SIZE' | 'BYTES', unknown>>,
): Constant[] {
  return [
    ...constantsOf(BOX_OF[primitive], statics, primitive, ['MIN_VALUE', 'MAX_VALUE']),
    ...constantsOf(BOX_OF[primitive], statics, 'int', ['SIZE', 'BYTES']),
  ];
}
