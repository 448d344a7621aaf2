// Cases for BigInteger's arithmetic, bits and byte arrays.
import { abs, bitLength, lowestSetBit, sizeInBits } from '../../../../engine/big/integer/binary.js';
import { toTwosComplement } from '../../../../engine/big/integer/bytes.js';
import type { Dice } from '../../dice.js';
import { drawInt } from '../../primitives.js';
import type { CaseSource } from '../../source.js';
import { drawRadix } from '../lang/whole-numerals.js';
import { isQuickPower, isQuickShift } from './cost.js';
import { drawEdge, drawInteger, drawStep, drawUnscaled, withSign } from './integers.js';
import { drawPrime } from './primes.js';

const MOST_MODULAR_BITS = 1100;
const EDGE_BYTES = [0, 0, -1, -1, -128, 127, 1];

/** Consecutive Fibonacci numbers take Euclid's algorithm longest. */
function drawFibonacciPair(dice: Dice): [bigint, bigint] {
  let [a, b] = [1n, 1n];
  for (let steps = dice.below(200); steps > 0; steps--) [a, b] = [b, a + b];
  return [a, b];
}

function drawRelated(dice: Dice): [bigint, bigint] {
  const b = drawInteger(dice);
  const edge = withSign(dice, drawEdge(dice));
  switch (dice.below(12)) {
    case 0:
      return [withSign(dice, b) + drawStep(dice), b];
    case 1:
      return [edge + withSign(dice, b), b];
    case 2:
      return [b === 0n ? edge : edge / b + drawStep(dice), b];
    case 3:
      return [edge * b + drawStep(dice), b];
    case 4:
    case 5:
      return [drawInteger(dice) * b + drawStep(dice), b];
    case 6: {
      const common = drawUnscaled(dice);
      return [drawUnscaled(dice) * common, b * common];
    }
    case 7:
      return dice.chance(0.2) ? drawFibonacciPair(dice) : [b ^ (1n << BigInt(dice.below(sizeInBits(b) + 2))), b];
    default:
      return [drawInteger(dice), b];
  }
}

export const integerPair: CaseSource = {
  draw(dice, { name }) {
    const [a, b] = drawRelated(dice);
    if (name.startsWith('mod')) return [a, dice.chance(0.95) ? abs(b) : b];
    return dice.chance(0.8) ? [a, b] : [b, a];
  },
};

export const modularPower: CaseSource = {
  batchSize: 128,
  draw(dice) {
    const kind = dice.below(10);
    const modulus = kind < 2 ? drawPrime(dice) : kind < 3 ? 1n << BigInt(dice.below(130)) : abs(drawInteger(dice));
    const base = dice.chance(0.2) ? modulus * BigInt(dice.between(-2, 2)) + drawStep(dice) : drawInteger(dice);
    const exponent = dice.pick([
      BigInt(dice.between(-3, 20)),
      modulus + drawStep(dice),
      drawUnscaled(dice),
      abs(drawInteger(dice)),
    ]);
    return [base, exponent, dice.chance(0.02) ? -modulus : modulus];
  },
  admits: ([, exponent, modulus]) =>
    sizeInBits(exponent as bigint) * sizeInBits(modulus as bigint) <= MOST_MODULAR_BITS * 400,
};

export const integerPower: CaseSource = {
  batchSize: 512,
  draw(dice) {
    const base = dice.chance(0.4) ? BigInt(dice.between(-12, 12)) : drawInteger(dice);
    // The last choice reaches the end of a machine type.
    const toBoundary = Math.floor(dice.pick([31, 53, 63, 64]) / Math.max(Math.log2(Math.abs(Number(base))), 1));
    return [
      base,
      dice.chance(0.1) ? drawInt(dice) : dice.pick([dice.between(-1, 5), dice.below(70), toBoundary + dice.below(2)]),
    ];
  },
  admits: ([base, exponent]) => isQuickPower(base as bigint, exponent as number),
};

export const integerSquare: CaseSource = {
  draw(dice) {
    const root = drawInteger(dice);
    if (dice.chance(0.3)) return [dice.chance(0.9) ? abs(root) : root];
    return [root * root + (dice.chance(0.2) ? root : 0n) + drawStep(dice)];
  },
};

export const integerBit: CaseSource = {
  draw(dice, { name }) {
    const value = drawInteger(dice);
    const near = dice.pick([
      bitLength(value),
      lowestSetBit(value),
      32 * dice.below(6),
      64 - bitLength(value),
      dice.below(200),
    ]);
    const index = dice.chance(0.05) ? drawInt(dice) : near + dice.between(-1, 1);
    return [value, name.startsWith('shift') && dice.chance(0.3) ? -index | 0 : index];
  },
  admits([value, index], { name }) {
    if (name === 'testBit' || (value === 0n && name.startsWith('shift'))) return true;
    return isQuickShift(name === 'shiftRight' ? -(index as number) : (index as number));
  },
};

/** Runs of zeros or of the top digit, which printing in chunks gets wrong. */
export const integerInRadix: CaseSource = {
  draw(dice) {
    const radix = drawRadix(dice);
    if (dice.chance(0.5) || radix < 2 || radix > 36) return [drawInteger(dice), radix];
    const power = BigInt(radix) ** BigInt(dice.below(dice.chance(0.9) ? 45 : 300));
    return [drawUnscaled(dice) * power + (dice.chance(0.7) ? drawStep(dice) : drawUnscaled(dice)), radix];
  },
};

/** Puts the items amid others, and gives the range that holds them, or one that is slightly off. */
export function amid(dice: Dice, items: number[], others: ArrayLike<number>): [number[], number, number] {
  const some = (): number[] => Array.from({ length: dice.below(3) }, () => dice.pick(others));
  const before = some();
  const all = [...before, ...items, ...some()];
  if (dice.chance(0.85)) return [all, before.length, items.length];
  const offset = dice.pick([before.length, dice.between(-1, all.length + 1), all.length, drawInt(dice)]);
  return [all, offset, dice.pick([0, items.length, (all.length - offset + dice.between(-1, 1)) | 0, drawInt(dice)])];
}

export const integerBytes: CaseSource = {
  draw(dice, { params }) {
    const padding = Array<number>(dice.chance(0.7) ? 0 : dice.below(9)).fill(dice.pick([0, -1]));
    const body = dice.chance(0.5)
      ? toTwosComplement(drawInteger(dice))
      : Array.from({ length: dice.below(14) }, () => dice.pick(EDGE_BYTES));
    const bytes = [...padding, ...body];
    const signum = params[0] === 'int' ? [dice.chance(0.03) ? drawInt(dice) : dice.pick([-1, -1, 0, 1, 1, 1])] : [];
    return [...signum, ...(params.length > 2 ? amid(dice, bytes, EDGE_BYTES) : [bytes])];
  },
};
