import { splitDouble, splitFloat, type Binary } from '../../../../engine/decimal/binary.js';
import type { RandomSource } from '../../random/random-source.js';
import { drawDouble, drawFloat } from '../../primitives/primitives.js';
import type { CaseSource } from '../../random/source.js';
import { BLANKS, damage, drawNearNumeral, drawWord, inOtherScript } from './near-misses.js';

export interface Floating {
  readonly precision: number;
  readonly tiniestExponent: number;
  /** The exponent of the largest value's ulp. */
  readonly topExponent: number;
  readonly digits: number;
  /** Powers of ten beyond this overflow, and a little beyond its negative underflow. */
  readonly decades: number;
  readonly draw: (random: RandomSource) => number;
  readonly split: (value: number) => Binary;
}

const FLOAT: Floating = {
  precision: 24,
  tiniestExponent: -149,
  topExponent: 104,
  digits: 9,
  decades: 38,
  draw: drawFloat,
  split: splitFloat,
};
export const DOUBLE: Floating = {
  precision: 53,
  tiniestExponent: -1074,
  topExponent: 971,
  digits: 17,
  decades: 308,
  draw: drawDouble,
  split: splitDouble,
};

export function floatingOf(owner: string): Floating {
  return owner === 'Float' ? FLOAT : DOUBLE;
}

/** Exponents that overflow an int or a long, or wrap to something harmless. */
const HUGE_EXPONENTS = [
  '9999',
  '65537',
  '214748364',
  '2147483646',
  '2147483647',
  '2147483648',
  '4294967296',
  '4294967297',
  '99999999999',
  '18446744073709551617',
];

export function drawDigits(random: RandomSource, count: number): string {
  let digits = `${random.between(1, 9)}`;
  while (digits.length < count) digits += `${random.below(1e9)}`.padStart(9, '0');
  return digits.slice(0, count);
}

function withPoint(digits: string, whole: number): string {
  if (whole <= 0) return `0.${'0'.repeat(-whole)}${digits}`;
  return whole >= digits.length ? digits.padEnd(whole, '0') : `${digits.slice(0, whole)}.${digits.slice(whole)}`;
}

function exponentText(random: RandomSource, exponent: number): string {
  return `${exponent < 0 ? '-' : random.chance(0.2) ? '+' : ''}${random.chance(0.03) ? '000000000000' : ''}${Math.abs(exponent)}`;
}

/** Spells `0.digits × 10^point`, with the point anywhere and an exponent to make up for it. */
function spell(random: RandomSource, digits: string, point: number): string {
  if (random.chance(Math.abs(point) < 25 ? 0.4 : 0.05)) return withPoint(digits, point);
  const far = random.chance(0.02) ? random.between(-1200, 1200) : random.between(-3, digits.length + 3);
  const whole = random.pick([1, 1, digits.length, far]);
  return withPoint(digits, whole) + random.pick('eE') + exponentText(random, point - whole);
}

/** `odd × 2^exponent` is midway between two neighbours, the extremes of zero and overflow included. */
function drawMidpoint(random: RandomSource, type: Floating): { odd: bigint; exponent: number } {
  const top = 1n << BigInt(type.precision);
  if (random.chance(0.02)) return { odd: 2n * top - BigInt(random.pick([1, 1, 3])), exponent: type.topExponent - 1 };
  if (random.chance(0.04)) {
    const below = random.pick([0n, 0n, 1n, top / 2n - 1n, top / 2n, random.bits(random.below(type.precision))]);
    return { odd: 2n * below + 1n, exponent: type.tiniestExponent - 1 };
  }
  const value = Math.abs(type.draw(random));
  if (value < Infinity && random.chance(0.25)) {
    const { significand, exponent } = type.split(value);
    return { odd: 2n * BigInt(significand) + 1n, exponent: exponent - 1 };
  }
  const fraction = random.chance(0.05) ? top - 1n : random.bits(type.precision);
  return { odd: top | fraction | 1n, exponent: random.chance(0.3) ? random.between(-6, 12) : random.between(-90, 50) };
}

function drawHairLength(random: RandomSource): number {
  return random.chance(0.9) ? random.below(30) : random.between(30, 1300);
}

function drawNearMidpoint(random: RandomSource, type: Floating): string {
  const { odd, exponent } = drawMidpoint(random, type);
  const exact = exponent >= 0 ? odd << BigInt(exponent) : odd * 5n ** BigInt(-exponent);
  const digits = `${exact}`;
  const point = digits.length + Math.min(exponent, 0);
  switch (random.below(6)) {
    case 0:
      return spell(random, digits + '0'.repeat(random.chance(0.7) ? 0 : drawHairLength(random)), point);
    case 1:
    case 2:
      return spell(random, `${digits}${'0'.repeat(drawHairLength(random))}1`, point);
    case 3:
      return spell(
        random,
        `${exact - 1n}`.padStart(digits.length, '0') + '9'.repeat(1 + drawHairLength(random)),
        point,
      );
    default: {
      // The closest that a short numeral comes.
      const kept = digits.slice(0, random.between(type.digits - 2, 24));
      const cut = `${BigInt(kept) + BigInt(random.below(2))}`;
      return spell(random, cut, point + cut.length - kept.length);
    }
  }
}

/** Few enough digits, and a small enough exponent, for a parser's shortcut; or just too many. */
function drawShortNumeral(random: RandomSource, type: Floating): string {
  const count = random.chance(0.5) ? random.between(type.digits - 3, type.digits + 3) : random.between(1, type.digits);
  const digits = random.chance(0.1) ? random.pick('09').repeat(count) : drawDigits(random, count);
  const extreme = random.pick([
    type.decades + random.between(-1, 2),
    -type.decades - random.between(-2, type.digits + 1),
  ]);
  const anywhere = random.between(-type.decades, type.decades);
  return spell(
    random,
    digits,
    random.pick([
      count + random.between(-25, 40),
      count + random.between(-25, 25),
      random.between(-3, 8),
      anywhere,
      extreme,
    ]),
  );
}

function drawHexadecimal(random: RandomSource, type: Floating): string {
  const { odd, exponent } = drawMidpoint(random, type);
  const spare = random.chance(0.6) ? random.below(8) : random.below(120);
  const hair = random.pick([0n, 1n, -1n, 1n << BigInt(random.below(spare + 1)), random.bits(spare)]);
  const short = random.chance(0.2) ? random.bits(random.below(12)) : undefined;
  const digits = (short ?? (odd << BigInt(spare)) + hair).toString(16);
  const whole = random.pick([1, digits.length, random.between(-20, digits.length + 20)]);
  const stray = random.chance(0.15) ? random.between(-3, 60) : 0;
  const power = exponentText(random, exponent - spare + 4 * (digits.length - whole) + stray);
  const text = `0x${withPoint(digits, whole)}${random.chance(0.02) ? '' : `p${power}`}`;
  return random.chance(0.2) ? text.toUpperCase() : text;
}

function drawUnsigned(random: RandomSource, type: Floating): string {
  const kind = random.below(100);
  if (kind < 35) return drawNearMidpoint(random, type);
  if (kind < 70) return drawShortNumeral(random, type);
  if (kind < 80) return `${Math.abs(type.draw(random))}`;
  if (kind < 98) return drawHexadecimal(random, type);
  const mantissa = random.pick(['1e', '0e', '0.001e', '1000e', '0.0E', '0x1p', '0x0p', '0x.01p', '0x100p']);
  return mantissa + random.pick(['', '-', '+']) + random.pick(HUGE_EXPONENTS);
}

export function drawFloatingNumeral(random: RandomSource, type: Floating): string {
  if (random.chance(0.03)) return drawNearNumeral(random);
  let text = random.chance(0.02)
    ? drawWord(random)
    : random.pick(['', '', '', '', '-', '-', '+']) + drawUnsigned(random, type);
  if (random.chance(0.7)) return text;
  if (random.chance(0.2)) text = text.replace(/^([+-]?(?:0x)?)0\./, random.pick(['$1.', '$01000.']));
  if (random.chance(0.2)) text = text.replace(/^[+-]?\d+(?=e|$)/i, '$&.');
  if (random.chance(0.3)) text += random.pick('fFdD');
  if (random.chance(0.15)) text = random.pick(BLANKS) + text;
  if (random.chance(0.15)) text += random.pick(BLANKS);
  if (random.chance(0.02)) text = inOtherScript(text, random);
  return random.chance(0.2) ? damage(text, random) : text;
}

export const floatingNumeral: CaseSource = {
  draw: (random, { owner }) => [drawFloatingNumeral(random, floatingOf(owner))],
  batchSize: 4096,
};
