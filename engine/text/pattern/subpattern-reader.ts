import { IllegalArgumentException } from '../../core/exceptions.js';
import type { Settings } from '../settings/settings.js';
import type { Syntax } from '../settings/syntax.js';

/** Java counts a group's digits and an exponent's in a byte. */
const MAX_BYTE = 127;

/**
 * Reads one subpattern: a prefix, a number and a suffix. Java goes on with the number wherever the suffix has an
 * unquoted digit or separator, so `0 kg.` is the number `0.` with the suffix ` kg`.
 */
export class SubpatternReader {
  prefix = '';
  suffix = '';
  multiplier = 1;
  /** The number's digits are `#`s, `0`s and `#`s again, in that order. */
  leadingHashes = 0;
  zeros = 0;
  trailingHashes = 0;
  /** How many digits stand before the decimal separator. */
  point: number | undefined;
  /** How many digits of the integer part follow the last grouping separator. */
  lastGroup: number | undefined;
  /** Where the next subpattern starts, if a separator ended this one. */
  next: number | undefined;

  /** @param settings Learns of currency signs and exponents at once: in Java they outlast a refused pattern. */
  constructor(
    private readonly pattern: string,
    private at: number,
    private readonly syntax: Syntax,
    private readonly settings: Settings,
  ) {}

  get digits(): number {
    return this.leadingHashes + this.zeros + this.trailingHashes;
  }

  refuse(problem: string): never {
    throw new IllegalArgumentException(`${problem} in pattern "${this.pattern}"`);
  }

  /** Of a negative subpattern only the affixes count. */
  read(sign: 'positive' | 'negative'): this {
    this.prefix = this.readAffix(false);
    while (this.next === undefined && this.at < this.pattern.length) {
      if (sign === 'positive') this.readNumber();
      else this.skipNumber();
      this.suffix += this.readAffix(sign === 'positive');
    }
    return this;
  }

  private take(text: string): boolean {
    const isThere = this.pattern.startsWith(text, this.at);
    if (isThere) this.at += text.length;
    return isThere;
  }

  private isOfNumber(char: string): boolean {
    const { digit, zeroDigit, groupingSeparator, decimalSeparator } = this.syntax;
    return char === digit || char === zeroDigit || char === groupingSeparator || char === decimalSeparator;
  }

  private readAffix(mayEndSubpattern: boolean): string {
    let template = '';
    while (this.at < this.pattern.length && !this.isOfNumber(this.pattern[this.at])) {
      const char = this.pattern[this.at++];
      if (char === '¤') {
        this.settings.isCurrency = true;
        template += this.take('¤') ? "'¤¤" : "'¤";
      } else if (char === "'") {
        template += this.take("'") ? "''" : this.readQuoted();
      } else if (char === this.syntax.patternSeparator) {
        if (!mayEndSubpattern) this.refuse(`Unquoted special character '${char}'`);
        this.next = this.at;
        break;
      } else {
        template += this.templateOf(char);
      }
    }
    return template;
  }

  private readQuoted(): string {
    for (let template = ''; ; template += "''") {
      const quote = this.pattern.indexOf("'", this.at);
      if (quote < 0) this.refuse('Unclosed quote');
      template += this.pattern.slice(this.at, quote);
      this.at = quote + 1;
      if (!this.take("'")) return template;
    }
  }

  private templateOf(char: string): string {
    const { percentText, perMillText, minusText } = this.syntax;
    if (char !== percentText && char !== perMillText) return char === minusText ? "'-" : char;
    if (this.multiplier !== 1) this.refuse('Too many percent or per mille characters');
    this.multiplier = char === percentText ? 100 : 1000;
    return char === percentText ? "'%" : "'‰";
  }

  private skipNumber(): void {
    const { exponentSeparator } = this.syntax;
    // With an empty exponent separator, Java never comes to an end here.
    do {
      while (this.isOfNumber(this.pattern[this.at])) this.at++;
    } while (exponentSeparator !== '' && this.take(exponentSeparator));
  }

  private readNumber(): void {
    const { digit, zeroDigit, groupingSeparator, exponentSeparator } = this.syntax;
    while (this.isOfNumber(this.pattern[this.at])) {
      const char = this.pattern[this.at++];
      if (char === digit || char === zeroDigit) this.countDigit(char !== digit);
      else if (char === groupingSeparator) this.lastGroup = 0;
      else if (this.point === undefined) this.point = this.digits;
      else this.refuse('Multiple decimal separators');
    }
    if (this.at < this.pattern.length && this.take(exponentSeparator)) this.readExponent();
  }

  private countDigit(isZero: boolean): void {
    if (isZero && this.trailingHashes > 0) this.refuse("Unexpected '0'");
    if (isZero) this.zeros++;
    else if (this.zeros > 0) this.trailingHashes++;
    else this.leadingHashes++;
    if (this.lastGroup === undefined || this.point !== undefined) return;
    this.lastGroup = this.lastGroup < MAX_BYTE ? this.lastGroup + 1 : undefined;
  }

  private readExponent(): void {
    const { settings } = this;
    if (settings.isScientific) this.refuse('Multiple exponential symbols');
    let zeros = 0;
    while (this.take(this.syntax.zeroDigit)) zeros++;
    settings.isScientific = true;
    settings.minExponentDigits = (zeros << 24) >> 24;
    if (this.digits === 0 || settings.minExponentDigits < 1) this.refuse('Malformed exponent');
  }
}
