// Byte, Short, Integer and Long.
import { ByteBox, IntegerBox, LongBox, ShortBox } from '../lang/boxes.js';
import * as Byte from '../lang/byte.js';
import * as Integer from '../lang/jdk21/integer.js';
import * as Long from '../lang/jdk21/long.js';
import * as Short from '../lang/short.js';
import type { Section } from './java-class.js';
import { construction, staticMethod, type EngineFunction } from './operation.js';
import { BOX_OF } from './types.js';
import { boxClass, boxOperations, limitsOf, numberOperations, type Statics } from './boxes.js';

const numeral = { inputs: 'whole-numeral' };
const inRadix = { inputs: 'number-and-radix' };

function wholeOperations<Primitive extends 'byte' | 'short' | 'int' | 'long'>(
  primitive: Primitive,
  statics: Statics<'valueOf' | 'toString' | 'hashCode' | 'compare' | 'compareUnsigned' | 'decode'>,
) {
  const box = BOX_OF[primitive];
  return [
    ...boxOperations(primitive, () => statics),
    ...numberOperations(box),
    staticMethod(`${box}.valueOf(String)`, box, statics.valueOf, numeral),
    staticMethod(`${box}.valueOf(String,int)`, box, statics.valueOf, numeral),
    staticMethod(`${box}.decode(String)`, box, statics.decode, numeral),
    staticMethod(`${box}.compareUnsigned(${primitive},${primitive})`, 'int', statics.compareUnsigned),
  ];
}

function parsers<Method extends string, Result extends string>(method: Method, result: Result, parse: EngineFunction) {
  return [
    staticMethod(`${method}(String)`, result, parse, numeral),
    staticMethod(`${method}(String,int)`, result, parse, numeral),
  ];
}

function rangeParsers<Method extends string, Result extends string>(
  method: Method,
  result: Result,
  parse: EngineFunction,
) {
  return [
    ...parsers(method, result, parse),
    staticMethod(`${method}(CharSequence,int,int,int)`, result, parse, numeral),
  ];
}

/** What Integer and Long have, and Byte and Short lack. */
function wideOperations<Primitive extends 'int' | 'long'>(type: Primitive, statics: typeof Integer | typeof Long) {
  const box = BOX_OF[type];
  const division = { inputs: 'unsigned-division' };
  return [
    staticMethod(`${box}.toString(${type},int)`, 'String', statics.toString, inRadix),
    staticMethod(`${box}.toUnsignedString(${type})`, 'String', statics.toUnsignedString, inRadix),
    staticMethod(`${box}.toUnsignedString(${type},int)`, 'String', statics.toUnsignedString, inRadix),
    staticMethod(`${box}.toHexString(${type})`, 'String', statics.toHexString),
    staticMethod(`${box}.toOctalString(${type})`, 'String', statics.toOctalString),
    staticMethod(`${box}.toBinaryString(${type})`, 'String', statics.toBinaryString),
    staticMethod(`${box}.divideUnsigned(${type},${type})`, type, statics.divideUnsigned, division),
    staticMethod(`${box}.remainderUnsigned(${type},${type})`, type, statics.remainderUnsigned, division),
    staticMethod(`${box}.sum(${type},${type})`, type, statics.sum),
    staticMethod(`${box}.max(${type},${type})`, type, statics.max),
    staticMethod(`${box}.min(${type},${type})`, type, statics.min),
    staticMethod(`${box}.signum(${type})`, 'int', statics.signum),
    staticMethod(`${box}.bitCount(${type})`, 'int', statics.bitCount),
    staticMethod(`${box}.highestOneBit(${type})`, type, statics.highestOneBit),
    staticMethod(`${box}.lowestOneBit(${type})`, type, statics.lowestOneBit),
    staticMethod(`${box}.numberOfLeadingZeros(${type})`, 'int', statics.numberOfLeadingZeros),
    staticMethod(`${box}.numberOfTrailingZeros(${type})`, 'int', statics.numberOfTrailingZeros),
    staticMethod(`${box}.rotateLeft(${type},int)`, type, statics.rotateLeft),
    staticMethod(`${box}.rotateRight(${type},int)`, type, statics.rotateRight),
    staticMethod(`${box}.reverse(${type})`, type, statics.reverse),
    staticMethod(`${box}.reverseBytes(${type})`, type, statics.reverseBytes),
    staticMethod(`${box}.compress(${type},${type})`, type, statics.compress, { since: 19 }),
    staticMethod(`${box}.expand(${type},${type})`, type, statics.expand, { since: 19 }),
  ];
}

const operations = [
  ...wholeOperations('byte', Byte),
  ...parsers('Byte.parseByte', 'byte', Byte.parseByte),
  staticMethod('Byte.toUnsignedInt(byte)', 'int', Byte.toUnsignedInt),
  staticMethod('Byte.toUnsignedLong(byte)', 'long', Byte.toUnsignedLong),
  construction('new Byte(byte)', 'Byte', (value: number) => new ByteBox(value)),

  ...wholeOperations('short', Short),
  ...parsers('Short.parseShort', 'short', Short.parseShort),
  staticMethod('Short.toUnsignedInt(short)', 'int', Short.toUnsignedInt),
  staticMethod('Short.toUnsignedLong(short)', 'long', Short.toUnsignedLong),
  staticMethod('Short.reverseBytes(short)', 'short', Short.reverseBytes),
  construction('new Short(short)', 'Short', (value: number) => new ShortBox(value)),

  ...wholeOperations('int', Integer),
  ...wideOperations('int', Integer),
  ...rangeParsers('Integer.parseInt', 'int', Integer.parseInt),
  ...rangeParsers('Integer.parseUnsignedInt', 'int', Integer.parseUnsignedInt),
  staticMethod('Integer.toUnsignedLong(int)', 'long', Integer.toUnsignedLong),
  construction('new Integer(int)', 'Integer', (value: number) => new IntegerBox(value)),

  ...wholeOperations('long', Long),
  ...wideOperations('long', Long),
  ...rangeParsers('Long.parseLong', 'long', Long.parseLong),
  ...rangeParsers('Long.parseUnsignedLong', 'long', Long.parseUnsignedLong),
  construction('new Long(long)', 'Long', (value: bigint) => new LongBox(value)),

  construction('new Byte(String)', 'Byte', (s: string) => new ByteBox(Byte.parseByte(s)), numeral),
  construction('new Short(String)', 'Short', (s: string) => new ShortBox(Short.parseShort(s)), numeral),
  construction('new Integer(String)', 'Integer', (s: string) => new IntegerBox(Integer.parseInt(s)), numeral),
  construction('new Long(String)', 'Long', (s: string) => new LongBox(Long.parseLong(s)), numeral),
];

export const wholeSection = {
  classes: [
    boxClass('byte', () => Byte),
    boxClass('short', () => Short),
    boxClass('int', () => Integer),
    boxClass('long', () => Long),
  ],
  operations,
  constants: [
    ...limitsOf('byte', Byte),
    ...limitsOf('short', Short),
    ...limitsOf('int', Integer),
    ...limitsOf('long', Long),
  ],
} satisfies Section;
