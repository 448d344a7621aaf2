import { asInt } from '../../core/arguments.js';
import { IllegalArgumentException } from '../../core/exceptions.js';
import { readInt } from '../../lang/parse-whole.js';
import { notAn } from './arguments.js';
import { Printable } from './printable.js';
import { asRoundingMode, RoundingMode } from './rounding-mode.js';

function parseContext(text: string): [number, RoundingMode] {
  const [, precision = '', mode = ''] = /^precision=([^ ]*) roundingMode=(.*)$/s.exec(text) ?? [];
  try {
    return [readInt(precision, 10), RoundingMode.valueOf(mode)];
  } catch {
    throw new IllegalArgumentException('bad string format');
  }
}

/** `java.math.MathContext`: how many significant digits a result keeps, and how it is rounded to them. */
export class MathContext extends Printable {
  /** Exact arithmetic. */
  static readonly UNLIMITED = /* @__PURE__ */ new MathContext(0, RoundingMode.HALF_UP);
  /** 7 digits, HALF_EVEN. */
  static readonly DECIMAL32 = /* @__PURE__ */ new MathContext(7, RoundingMode.HALF_EVEN);
  /** 16 digits, HALF_EVEN. */
  static readonly DECIMAL64 = /* @__PURE__ */ new MathContext(16, RoundingMode.HALF_EVEN);
  /** 34 digits, HALF_EVEN. */
  static readonly DECIMAL128 = /* @__PURE__ */ new MathContext(34, RoundingMode.HALF_EVEN);

  private readonly precision: number;
  private readonly roundingMode: RoundingMode;

  /** A precision of 0 means exact. The mode is HALF_UP unless given. */
  constructor(precision: number, roundingMode?: RoundingMode);
  /** Reads what `toString` writes. */
  constructor(text: string);
  constructor(first: number | string, roundingMode = RoundingMode.HALF_UP) {
    super();
    if (first === null) notAn('String', first);
    const [precision, mode] = typeof first === 'string' ? parseContext(first) : [asInt(first), roundingMode];
    if (precision < 0) throw new IllegalArgumentException('Digits < 0');
    this.precision = precision;
    this.roundingMode = asRoundingMode(mode);
    Object.freeze(this);
  }

  get javaClass(): 'MathContext' {
    return 'MathContext';
  }

  /** The number of significant digits, or 0 for exact arithmetic. */
  getPrecision(): number {
    return this.precision;
  }

  /** How results are rounded. */
  getRoundingMode(): RoundingMode {
    return this.roundingMode;
  }

  /** True for a MathContext with the same precision and mode. */
  equals(other: unknown): boolean {
    return (
      other instanceof MathContext && other.precision === this.precision && other.roundingMode === this.roundingMode
    );
  }

  /** Equal for equal contexts. Java's own value hangs on an object's identity, and changes from run to run. */
  hashCode(): number {
    return (this.precision + this.roundingMode.ordinal() * 59) | 0;
  }

  /** Such as `precision=7 roundingMode=HALF_EVEN`. */
  toString(): string {
    return `precision=${this.precision} roundingMode=${this.roundingMode}`;
  }
}

export function asContext(context: unknown): MathContext {
  return context instanceof MathContext ? context : notAn('MathContext', context);
}
