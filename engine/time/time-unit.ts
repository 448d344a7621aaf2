import { asLong, asString, wrongType } from '../core/arguments.js';
import { IllegalArgumentException } from '../core/exceptions.js';
import type { JavaObject } from '../core/java-object.js';

const MAX_LONG = 0x7fffffffffffffffn;
const MIN_LONG = -0x8000000000000000n;

function asTimeUnit(unit: TimeUnit): TimeUnit {
  return unit instanceof TimeUnit ? unit : wrongType('TimeUnit', unit);
}

/** `java.util.concurrent.TimeUnit`. Conversions round toward zero, and saturate where a long would overflow. */
export class TimeUnit implements JavaObject {
  static readonly NANOSECONDS = /* @__PURE__ */ new TimeUnit('NANOSECONDS', 1n);
  static readonly MICROSECONDS = /* @__PURE__ */ new TimeUnit('MICROSECONDS', 1_000n);
  static readonly MILLISECONDS = /* @__PURE__ */ new TimeUnit('MILLISECONDS', 1_000_000n);
  static readonly SECONDS = /* @__PURE__ */ new TimeUnit('SECONDS', 1_000_000_000n);
  static readonly MINUTES = /* @__PURE__ */ new TimeUnit('MINUTES', 60_000_000_000n);
  static readonly HOURS = /* @__PURE__ */ new TimeUnit('HOURS', 3_600_000_000_000n);
  static readonly DAYS = /* @__PURE__ */ new TimeUnit('DAYS', 86_400_000_000_000n);

  readonly javaClass = 'TimeUnit';

  private constructor(
    private readonly constantName: string,
    private readonly nanoseconds: bigint,
  ) {}

  /** Every unit, the shortest first. */
  static values(): TimeUnit[] {
    const { NANOSECONDS, MICROSECONDS, MILLISECONDS, SECONDS, MINUTES, HOURS, DAYS } = TimeUnit;
    return [NANOSECONDS, MICROSECONDS, MILLISECONDS, SECONDS, MINUTES, HOURS, DAYS];
  }

  /** The unit of this name. Throws IllegalArgumentException if there is none. */
  static valueOf(name: string): TimeUnit {
    const unit = TimeUnit.values().find((candidate) => candidate.constantName === asString(name));
    if (unit === undefined)
      throw new IllegalArgumentException(`No enum constant java.util.concurrent.TimeUnit.${name}`);
    return unit;
  }

  /** A duration in `sourceUnit`, expressed in this unit. */
  convert(sourceDuration: bigint, sourceUnit: TimeUnit): bigint {
    const converted = (asLong(sourceDuration) * asTimeUnit(sourceUnit).nanoseconds) / this.nanoseconds;
    if (converted > MAX_LONG) return MAX_LONG;
    return converted < MIN_LONG ? MIN_LONG : converted;
  }

  /** A duration in this unit, expressed in nanoseconds. */
  toNanos(duration: bigint): bigint {
    return TimeUnit.NANOSECONDS.convert(duration, this);
  }

  /** A duration in this unit, expressed in microseconds. */
  toMicros(duration: bigint): bigint {
    return TimeUnit.MICROSECONDS.convert(duration, this);
  }

  /** A duration in this unit, expressed in milliseconds. */
  toMillis(duration: bigint): bigint {
    return TimeUnit.MILLISECONDS.convert(duration, this);
  }

  /** A duration in this unit, expressed in seconds. */
  toSeconds(duration: bigint): bigint {
    return TimeUnit.SECONDS.convert(duration, this);
  }

  /** A duration in this unit, expressed in minutes. */
  toMinutes(duration: bigint): bigint {
    return TimeUnit.MINUTES.convert(duration, this);
  }

  /** A duration in this unit, expressed in hours. */
  toHours(duration: bigint): bigint {
    return TimeUnit.HOURS.convert(duration, this);
  }

  /** A duration in this unit, expressed in days. */
  toDays(duration: bigint): bigint {
    return TimeUnit.DAYS.convert(duration, this);
  }

  /** The constant's name, such as `SECONDS`. */
  name(): string {
    return this.constantName;
  }

  /** Its position in `values()`. */
  ordinal(): number {
    return TimeUnit.values().indexOf(this);
  }

  /** Negative if this unit is shorter than the other, positive if it is longer. */
  compareTo(other: TimeUnit): number {
    return this.ordinal() - asTimeUnit(other).ordinal();
  }

  equals(other: unknown): boolean {
    return this === other;
  }

  toString(): string {
    return this.constantName;
  }
}
