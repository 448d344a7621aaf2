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

const timed = { inputs: 'duration' };

export const timeUnitOperations = [
  instanceMethod(
    'TimeUnit.convert(long,TimeUnit)',
    'long',
    (unit: TimeUnit, duration: bigint, source: TimeUnit) => unit.convert(duration, source),
    timed,
  ),
  instanceMethod('TimeUnit.toNanos(long)', 'long', (unit: TimeUnit, duration: bigint) => unit.toNanos(duration), timed),
  instanceMethod(
    'TimeUnit.toMicros(long)',
    'long',
    (unit: TimeUnit, duration: bigint) => unit.toMicros(duration),
    timed,
  ),
  instanceMethod(
    'TimeUnit.toMillis(long)',
    'long',
    (unit: TimeUnit, duration: bigint) => unit.toMillis(duration),
    timed,
  ),
  instanceMethod(
    'TimeUnit.toSeconds(long)',
    'long',
    (unit: TimeUnit, duration: bigint) => unit.toSeconds(duration),
    timed,
  ),
  instanceMethod(
    'TimeUnit.toMinutes(long)',
    'long',
    (unit: TimeUnit, duration: bigint) => unit.toMinutes(duration),
    timed,
  ),
  instanceMethod('TimeUnit.toHours(long)', 'long', (unit: TimeUnit, duration: bigint) => unit.toHours(duration), timed),
  instanceMethod('TimeUnit.toDays(long)', 'long', (unit: TimeUnit, duration: bigint) => unit.toDays(duration), timed),
  instanceMethod('TimeUnit.name()', 'String', (unit: TimeUnit) => unit.name()),
  instanceMethod('TimeUnit.toString()', 'String', (unit: TimeUnit) => unit.toString()),
  instanceMethod('TimeUnit.ordinal()', 'int', (unit: TimeUnit) => unit.ordinal()),
  instanceMethod('TimeUnit.compareTo(TimeUnit)', 'int', (unit: TimeUnit, other: TimeUnit) => unit.compareTo(other)),
  instanceMethod('TimeUnit.equals(Object)', 'boolean', (unit: TimeUnit, other: unknown) => unit.equals(other), {
    inputs: 'two-units',
  }),
  staticMethod('TimeUnit.valueOf(String)', 'TimeUnit', TimeUnit.valueOf, { inputs: 'unit-name' }),
  staticMethod('TimeUnit.values()', 'TimeUnit[]', TimeUnit.values),
];
