import { splitDouble, splitFloat, type Binary } from '../../../../engine/decimal/binary.js';
import type { Dice } from '../../dice.js';
import { drawDouble, drawFloat } from '../../primitives.js';
import type { CaseSource } from '../../source.js';
import { BLANKS, damage, drawNearNumeral, drawWord, inOtherScript } from './near-misses.js';

export interface Floating {
  readonly precision: number;
  readonly tiniestExponent: number;
  /** The exponent of the largest value's ulp. */
  readonly topExponent: number;
  readonly digits: number;
  /** Powers of ten beyond this overflow, and a little beyond its negative underflow. */
  readonly decades: number;
  readonly draw: (dice: Dice) => number;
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

export function drawDigits(dice: Dice, count: number): string {
  let digits = `${dice.between(1, 9)}`;
  while (digits.length < count) digits += `${dice.below(1e9)}`.padStart(9, '0');
  return digits.slice(0, count);
}

function withPoint(digits: string, whole: number): string {
  if (whole <= 0) return `0.${'0'.repeat(-whole)}${digits}`;
  return whole >= digits.length ? digits.padEnd(whole, '0') : `${digits.slice(0, whole)}.${digits.slice(whole)}`;
}

function exponentText(dice: Dice, exponent: number): string {
  return `${exponent < 0 ? '-' : dice.chance(0.2) ? '+' : ''}${dice.chance(0.03) ? '000000000000' : ''}${Math.abs(exponent)}`;
}

/** Spells `0.digits × 10^point`, with the point anywhere and an exponent to make up for it. */
function spell(dice: Dice, digits: string, point: number): string {
  if (dice.chance(Math.abs(point) < 25 ? 0.4 : 0.05)) return withPoint(digits, point);
  const far = dice.chance(0.02) ? dice.between(-1200, 1200) : dice.between(-3, digits.length + 3);
  const whole = dice.pick([1, 1, digits.length, far]);
  return withPoint(digits, whole) + dice.pick('eE') + exponentText(dice, point - whole);
}

/** `odd × 2^exponent` is midway between two neighbours, the extremes of zero and overflow included. */
function drawMidpoint(dice: Dice, type: Floating): { odd: bigint; exponent: number } {
  const top = 1n << BigInt(type.precision);
  if (dice.chance(0.02)) return { odd: 2n * top - BigInt(dice.pick([1, 1, 3])), exponent: type.topExponent - 1 };
  if (dice.chance(0.04)) {
    const below = dice.pick([0n, 0n, 1n, top / 2n - 1n, top / 2n, dice.bits(dice.below(type.precision))]);
    return { odd: 2n * below + 1n, exponent: type.tiniestExponent - 1 };
  }
  const value = Math.abs(type.draw(dice));
  if (value < Infinity && dice.chance(0.25)) {
    const { significand, exponent } = type.split(value);
    return { odd: 2n * BigInt(significand) + 1n, exponent: exponent - 1 };
  }
  const fraction = dice.chance(0.05) ? top - 1n : dice.bits(type.precision);
  return { odd: top | fraction | 1n, exponent: dice.chance(0.3) ? dice.between(-6, 12) : dice.between(-90, 50) };
}

function drawHairLength(dice: Dice): number {
  return dice.chance(0.9) ? dice.below(30) : dice.between(30, 1300);
}

function drawNearMidpoint(dice: Dice, type: Floating): string {
  const { odd, exponent } = drawMidpoint(dice, type);
  const exact = exponent >= 0 ? odd << BigInt(exponent) : odd * 5n ** BigInt(-exponent);
  const digits = `${exact}`;
  const point = digits.length + Math.min(exponent, 0);
  switch (dice.below(6)) {
    case 0:
      return spell(dice, digits + '0'.repeat(dice.chance(0.7) ? 0 : drawHairLength(dice)), point);
    case 1:
    case 2:
      return spell(dice, `${digits}${'0'.repeat(drawHairLength(dice))}1`, point);
    case 3:
      return spell(dice, `${exact - 1n}`.padStart(digits.length, '0') + '9'.repeat(1 + drawHairLength(dice)), point);
    default: {
      // The closest that a short numeral comes.
      const kept = digits.slice(0, dice.between(type.digits - 2, 24));
      const cut = `${BigInt(kept) + BigInt(dice.below(2))}`;
      return spell(dice, cut, point + cut.length - kept.length);
    }
  }
}

/** Few enough digits, and a small enough exponent, for a parser's shortcut; or just too many. */
function drawShortNumeral(dice: Dice, type: Floating): string {
  const count = dice.chance(0.5) ? dice.between(type.digits - 3, type.digits + 3) : dice.between(1, type.digits);
  const digits = dice.chance(0.1) ? dice.pick('09').repeat(count) : drawDigits(dice, count);
  const extreme = dice.pick([type.decades + dice.between(-1, 2), -type.decades - dice.between(-2, type.digits + 1)]);
  const anywhere = dice.between(-type.decades, type.decades);
  return spell(
    dice,
    digits,
    dice.pick([count + dice.between(-25, 40), count + dice.between(-25, 25), dice.between(-3, 8), anywhere, extreme]),
  );
}

function drawHexadecimal(dice: Dice, type: Floating): string {
  const { odd, exponent } = drawMidpoint(dice, type);
  const spare = dice.chance(0.6) ? dice.below(8) : dice.below(120);
  const hair = dice.pick([0n, 1n, -1n, 1n << BigInt(dice.below(spare + 1)), dice.bits(spare)]);
  const short = dice.chance(0.2) ? dice.bits(dice.below(12)) : undefined;
  const digits = (short ?? (odd << BigInt(spare)) + hair).toString(16);
  const whole = dice.pick([1, digits.length, dice.between(-20, digits.length + 20)]);
  const stray = dice.chance(0.15) ? dice.between(-3, 60) : 0;
  const power = exponentText(dice, exponent - spare + 4 * (digits.length - whole) + stray);
  const text = `0x${withPoint(digits, whole)}${dice.chance(0.02) ? '' : `p${power}`}`;
  return dice.chance(0.2) ? text.toUpperCase() : text;
}

function drawUnsigned(dice: Dice, type: Floating): string {
  const kind = dice.below(100);
  if (kind < 35) return drawNearMidpoint(dice, type);
  if (kind < 70) return drawShortNumeral(dice, type);
  if (kind < 80) return `${Math.abs(type.draw(dice))}`;
  if (kind < 98) return drawHexadecimal(dice, type);
  const mantissa = dice.pick(['1e', '0e', '0.001e', '1000e', '0.0E', '0x1p', '0x0p', '0x.01p', '0x100p']);
  return mantissa + dice.pick(['', '-', '+']) + dice.pick(HUGE_EXPONENTS);
}

export function drawFloatingNumeral(dice: Dice, type: Floating): string {
  if (dice.chance(0.03)) return drawNearNumeral(dice);
  let text = dice.chance(0.02) ? drawWord(dice) : dice.pick(['', '', '', '', '-', '-', '+']) + drawUnsigned(dice, type);
  if (dice.chance(0.7)) return text;
  if (dice.chance(0.2)) text = text.replace(/^([+-]?(?:0x)?)0\./, dice.pick(['$1.', '$01000.']));
  if (dice.chance(0.2)) text = text.replace(/^[+-]?\d+(?=e|$)/i, '$&.');
  if (dice.chance(0.3)) text += dice.pick('fFdD');
  if (dice.chance(0.15)) text = dice.pick(BLANKS) + text;
  if (dice.chance(0.15)) text += dice.pick(BLANKS);
  if (dice.chance(0.02)) text = inOtherScript(text, dice);
  return dice.chance(0.2) ? damage(text, dice) : text;
}

export const floatingNumeral: CaseSource = {
  draw: (dice, { owner }) => [drawFloatingNumeral(dice, floatingOf(owner))],
  batchSize: 4096,
};
