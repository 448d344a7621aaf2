import { TimeUnit } from '../time/time-unit.js';
import type { JavaClass } from './java-class.js';
import { constant, instanceMethod, staticMethod } from './operation.js';

export const timeUnitClass: JavaClass = {
  name: 'TimeUnit',
  package: 'java.util.concurrent',
  constants: TimeUnit.values().map(String),
  fromPlain: TimeUnit.valueOf,
  toPlain: (unit: TimeUnit) => unit.name(),
};

export const timeUnitConstants = TimeUnit.values().map((unit) => constant(`TimeUnit.${unit}`, 'TimeUnit', unit));

export const timeUnitOperations = [
  instanceMethod('TimeUnit.convert(long,TimeUnit)', 'long', (unit: TimeUnit, duration: bigint, source: TimeUnit) =>
    unit.convert(duration, source),
  ),
  instanceMethod('TimeUnit.toNanos(long)', 'long', (unit: TimeUnit, duration: bigint) => unit.toNanos(duration)),
  instanceMethod('TimeUnit.toMicros(long)', 'long', (unit: TimeUnit, duration: bigint) => unit.toMicros(duration)),
  instanceMethod('TimeUnit.toMillis(long)', 'long', (unit: TimeUnit, duration: bigint) => unit.toMillis(duration)),
  instanceMethod('TimeUnit.toSeconds(long)', 'long', (unit: TimeUnit, duration: bigint) => unit.toSeconds(duration)),
  instanceMethod('TimeUnit.toMinutes(long)', 'long', (unit: TimeUnit, duration: bigint) => unit.toMinutes(duration)),
  instanceMethod('TimeUnit.toHours(long)', 'long', (unit: TimeUnit, duration: bigint) => unit.toHours(duration)),
  instanceMethod('TimeUnit.toDays(long)', 'long', (unit: TimeUnit, duration: bigint) => unit.toDays(duration)),
  instanceMethod('TimeUnit.name()', 'String', (unit: TimeUnit) => unit.name()),
  instanceMethod('TimeUnit.toString()', 'String', (unit: TimeUnit) => unit.toString()),
  instanceMethod('TimeUnit.ordinal()', 'int', (unit: TimeUnit) => unit.ordinal()),
  instanceMethod('TimeUnit.compareTo(TimeUnit)', 'int', (unit: TimeUnit, other: TimeUnit) => unit.compareTo(other)),
  staticMethod('TimeUnit.valueOf(String)', 'TimeUnit', TimeUnit.valueOf),
  staticMethod('TimeUnit.values()', 'TimeUnit[]', TimeUnit.values),
];
