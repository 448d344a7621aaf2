// Reads the digits, separators and exponent between a prefix and a suffix.
import * as has from '../../core/behaviours.js';
import { digitValue } from '../../lang/digit.js';
import { MAX_INT } from '../settings/limits.js';
import { decimalSeparatorOf, groupingSeparatorOf, type Settings } from '../settings/settings.js';

const LONG_DIGITS = 19;
const TWO_TO_63 = 1n << 63n;

export interface Numeral {
  /** With no leading zero, but with any trailing ones. The value is `0.digits × 10^point`. */
  readonly digits: string;
  readonly point: number;
  readonly end: number;
  /** Where its decimal separator is, if it has one. */
  readonly separatorAt?: number;
}

export function hasAt(text: string, part: string, at: number): boolean {
  return at >= 0 && at <= text.length && text.startsWith(part, at);
}

const significant = (digits: string): string => digits.replace(/^0+/, '');

export class NumeralScanner {
  private at: number;
  private lastGroupingAt: number | undefined;
  /** Whether no digit has followed the last grouping separator. */
  private isDangling = false;
  /** Where a strict format found the grouping wrong. The numeral ends there, so that its suffix is missed. */
  private flawAt: number | undefined;

  constructor(
    private readonly text: string,
    private readonly start: number,
    private readonly settings: Settings,
    private readonly mayHaveExponent = true,
  ) {
    this.at = start;
  }

  /** Undefined if there is no digit. */
  scan(): Numeral | undefined {
    const { settings } = this;
    const integer = this.readInteger();
    if (this.isAtDecimalSeparator()) this.checkGroup(this.at);
    if (this.flawAt !== undefined) return { digits: significant(integer), point: 0, end: this.flawAt };

    // JDK 25 reads on past a fraction that it ignores, to find the suffix.
    const mayHaveFraction = !settings.parseIntegerOnly || has.suffixAfterIgnoredFraction(settings.jdk);
    const separatorAt = mayHaveFraction && this.isAtDecimalSeparator() ? this.at++ : undefined;
    const fraction = separatorAt === undefined ? '' : this.readDigits();
    const ignoresFraction = separatorAt !== undefined && settings.parseIntegerOnly;
    if (ignoresFraction && separatorAt === this.start) return undefined;
    const digits = significant(ignoresFraction ? integer : integer + fraction);
    // While it has no digit, Java moves the point for each zero, even in a fraction that it ignores.
    const leadingZeros = (integer + (ignoresFraction ? fraction.replace(/[1-9]/g, '') : fraction)).search(/[1-9]|$/);
    const point = integer.length - leadingZeros;

    const exponent = this.readTail(separatorAt !== undefined);
    if (this.flawAt !== undefined) {
      return { digits, point: separatorAt === undefined ? 0 : point, end: this.flawAt, separatorAt };
    }
    if (integer + fraction === '') return undefined;
    const end = this.isDangling ? (this.lastGroupingAt as number) : this.at;
    return { digits, point: ignoresFraction ? point : this.shift(point, exponent), end, separatorAt };
  }

  private isAtDecimalSeparator(): boolean {
    return this.text[this.at] === decimalSeparatorOf(this.settings);
  }

  private isAtGroupingSeparator(): boolean {
    const { settings } = this;
    return (
      settings.groupingUsed && this.text[this.at] === groupingSeparatorOf(settings) && !this.isAtDecimalSeparator()
    );
  }

  /** The digit at an index, in the format's own script or in any that Unicode knows; -1 if there is none. */
  private digitAt(at: number): number {
    if (at >= this.text.length) return -1;
    const own = this.text.charCodeAt(at) - this.settings.symbols.zeroDigit.charCodeAt(0);
    const digit = own >= 0 && own <= 9 ? own : digitValue(this.text.charCodeAt(at));
    return digit <= 9 ? digit : -1;
  }

  private readDigits(most = Infinity): string {
    const from = this.at;
    let isAscii = true;
    for (let digit; this.at - from < most && (digit = this.digitAt(this.at)) >= 0; this.at++) {
      isAscii &&= this.text.charCodeAt(this.at) === 0x30 + digit;
      this.isDangling = false;
    }
    if (isAscii) return this.text.slice(from, this.at);
    return Array.from({ length: this.at - from }, (_, offset) => this.digitAt(from + offset)).join('');
  }

  private readFirstGroup(): string {
    const { strict, groupingUsed, groupingSize } = this.settings;
    const digits = this.readDigits(strict && groupingUsed ? groupingSize : Infinity);
    if (this.digitAt(this.at) >= 0) this.flawAt = this.at;
    return digits;
  }

  /** In a strict format, a group that ends here must be full. A short one is blamed at `blamed`. */
  private checkGroup(blamed: number): void {
    if (!this.settings.strict || this.lastGroupingAt === undefined) return;
    const fullAt = this.lastGroupingAt + this.settings.groupingSize + 1;
    if (this.at !== fullAt) this.flawAt ??= Math.min(blamed, fullAt);
  }

  /** A lenient format takes grouping separators anywhere in it. */
  private readInteger(): string {
    let digits = this.readFirstGroup();
    while (this.flawAt === undefined && this.isAtGroupingSeparator()) {
      if (this.settings.strict && this.at === this.start) this.flawAt = this.at;
      this.checkGroup(this.at);
      if (this.flawAt !== undefined) break;
      this.lastGroupingAt = this.at++;
      this.isDangling = true;
      digits += this.readDigits();
    }
    return digits;
  }

  /** Reads what follows the digits, and returns the exponent. */
  private readTail(hasFraction: boolean): bigint {
    if (this.isAtDecimalSeparator()) {
      this.checkGroup(this.at);
      return 0n;
    }
    if (this.isAtGroupingSeparator()) {
      const { strict, groupingSize } = this.settings;
      if (strict) this.flawAt = Math.min(this.at, (this.lastGroupingAt ?? -groupingSize) + groupingSize + 1);
      return 0n;
    }
    const exponent = this.mayHaveExponent ? this.readExponent() : 0n;
    if (!hasFraction) this.checkGroup(this.at - 1);
    return exponent;
  }

  /** It may have a minus sign, but no plus sign. One that cannot be read is left to the suffix. */
  private readExponent(): bigint {
    const { text, settings } = this;
    const { exponentSeparator, minusText } = settings.symbols;
    if (this.at >= text.length || !hasAt(text, exponentSeparator, this.at)) return 0n;
    const signAt = this.at + exponentSeparator.length;
    const isNegative = hasAt(text, minusText, signAt);
    const reader = new NumeralScanner(text, signAt + (isNegative ? minusText.length : 0), settings);
    const written = reader.readFirstGroup();
    if (written === '' && (reader.flawAt === undefined || !isNegative)) return 0n;
    const magnitude = BigInt(significant(written).slice(0, LONG_DIGITS + 1));
    const exponent = (isNegative ? -1n : 1n) * (reader.flawAt !== undefined && magnitude > 0n ? TWO_TO_63 : magnitude);
    if (!has.saturatingExponents(settings.jdk) && (exponent >= TWO_TO_63 || exponent < -TWO_TO_63)) return 0n;
    this.at = reader.at;
    return exponent;
  }

  /** Before JDK 25 the sum wraps round as an int does. */
  private shift(point: number, exponent: bigint): number {
    if (exponent === 0n) return point;
    const sum = BigInt(point) + exponent;
    if (!has.saturatingExponents(this.settings.jdk)) return Number(BigInt.asIntN(32, sum));
    return Math.min(Math.max(Number(sum), -MAX_INT - 1), MAX_INT);
  }
}
