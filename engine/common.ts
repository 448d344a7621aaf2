// The part of the public API that is the same in every JDK profile.
export * from './core/exceptions.js';
export * as byte from './primitives/byte.js';
export * as short from './primitives/short.js';
export * as char from './primitives/char.js';
export * as int from './primitives/int.js';
export * as long from './primitives/long.js';
export * as float from './primitives/float.js';
export * as double from './primitives/double.js';
export * as boolean from './primitives/boolean.js';
export * as Boolean from './lang/boolean.js';
export * as Byte from './lang/byte.js';
export * as Short from './lang/short.js';
export type { Box } from './core/java-object.js';
export type {
  BooleanBox,
  ByteBox,
  CharacterBox,
  DoubleBox,
  FloatBox,
  IntegerBox,
  LongBox,
  ShortBox,
} from './lang/boxes.js';
export * as Collections from './random/collections.js';
export type { RandomGenerator } from './random/random-generator.js';
export { TimeUnit } from './time/time-unit.js';
export { Locale } from './text/locale/built-in.js';
export { LocaleDataError } from './text/locale/locale-data.js';
export { BigInteger } from './big/big-integer.js';
export { MathContext } from './big/base/math-context.js';
export { RoundingMode } from './big/base/rounding-mode.js';
export * from './format/exceptions.js';
export type { FormatArgument } from './format/argument.js';
export { ParsePosition } from './text/parse/parse-position.js';
export * as Arrays from './collections/arrays.js';
export * as List from './collections/list.js';
export * as HashMap from './collections/hash-map.js';
export * as IntStream from './collections/int-stream.js';
export * as LongStream from './collections/long-stream.js';
export * as DoubleStream from './collections/double-stream.js';
export { UnknownOrderError } from './collections/hash-table.js';
