// The numbers that Java's stand for, and what arithmetic on them would give without rounding or wrapping.

const DIGITS_OF_ENDLESS = 30;
const PLAIN_FROM = -3;
const PLAIN_TO = 30;

const magnitude = (value: bigint): bigint => (value < 0n ? -value : value);

export class Exact {
  /** The denominator is positive. */
  private constructor(
    readonly numerator: bigint,
    readonly denominator: bigint,
  ) {}

  /** The value must be finite. */
  static of(value: number | bigint): Exact {
    let denominator = 1n;
    let scaled = value;
    for (; typeof scaled === 'number' && !Number.isInteger(scaled); scaled *= 2) denominator *= 2n;
    return new Exact(BigInt(scaled), denominator);
  }

  /** A floating-point literal, decimal or hexadecimal, without underscores. */
  static ofLiteral(text: string): Exact {
    const isHex = /^-?0x/i.test(text);
    const pattern = isHex ? /0x([\da-f]*)\.?([\da-f]*)p([+-]?\d+)/i : /(?=[\d.])(\d*)\.?(\d*)(?:e([+-]?\d+))?/i;
    const [, whole, fraction, written = '0'] = pattern.exec(text) as RegExpExecArray;
    const digits = BigInt((isHex ? '0x' : '') + whole + fraction) * (text.startsWith('-') ? -1n : 1n);
    const exponent = digits === 0n ? 0 : Number(written) - fraction.length * (isHex ? 4 : 1);
    const power = (isHex ? 2n : 10n) ** BigInt(Math.abs(exponent));
    return exponent < 0 ? new Exact(digits, power) : new Exact(digits * power, 1n);
  }

  get isZero(): boolean {
    return this.numerator === 0n;
  }

  get truncated(): bigint {
    return this.numerator / this.denominator;
  }

  /** Undefined for a division by zero, and for an operator that loses nothing. */
  apply(operator: string, { numerator: c, denominator: d }: Exact): Exact | undefined {
    const { numerator: a, denominator: b } = this;
    if (operator === '+') return new Exact(a * d + c * b, b * d);
    if (operator === '-') return new Exact(a * d - c * b, b * d);
    if (operator === '*') return new Exact(a * c, b * d);
    return operator === '/' && c !== 0n ? new Exact(c < 0n ? -a * d : a * d, b * magnitude(c)) : undefined;
  }

  minus(other: Exact): Exact {
    return this.apply('-', other) as Exact;
  }

  /** Every digit if they end, or as many as asked for and then `…`. */
  toString(mostDigits = Infinity): string {
    if (this.isZero) return '0';
    const places = this.denominator.toString(2).length + DIGITS_OF_ENDLESS;
    const scaled = magnitude(this.numerator) * 10n ** BigInt(places);
    const isEndless = scaled % this.denominator !== 0n;
    const all = String(scaled / this.denominator);
    const digits = isEndless ? all : all.replace(/0+$/, '');
    const kept = digits.slice(0, Math.min(mostDigits, isEndless ? DIGITS_OF_ENDLESS : Infinity));
    return (
      (this.numerator < 0n ? '-' : '') + withPoint(kept, all.length - places, isEndless || kept !== digits ? '…' : '')
    );
  }
}

function withPoint(digits: string, point: number, tail: string): string {
  const isPlain = point > PLAIN_FROM && point <= PLAIN_TO && (tail === '' || point < digits.length);
  if (!isPlain) return `${digits[0]}.${digits.slice(1) || '0'}${tail}E${point - 1}`;
  if (point <= 0) return `0.${'0'.repeat(-point)}${digits}${tail}`;
  return point >= digits.length ? digits.padEnd(point, '0') : `${digits.slice(0, point)}.${digits.slice(point)}${tail}`;
}
