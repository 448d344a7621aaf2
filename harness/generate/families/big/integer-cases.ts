// Cases for BigInteger's arithmetic, bits and byte arrays.
import { abs, bitLength, lowestSetBit, sizeInBits } from '../../../../engine/big/integer/binary.js';
import { toTwosComplement } from '../../../../engine/big/integer/bytes.js';
import type { RandomSource } from '../../random/random-source.js';
import { drawInt } from '../../primitives/primitives.js';
import type { CaseSource } from '../../random/source.js';
import { drawRadix } from '../lang/whole-numerals.js';
import { isQuickPower, isQuickShift } from './cost.js';
import { drawEdge, drawInteger, drawStep, drawUnscaled, withSign } from './integers.js';
import { drawPrime } from './primes.js';

const MOST_MODULAR_BITS = 1100;
const EDGE_BYTES = [0, 0, -1, -1, -128, 127, 1];

/** Consecutive Fibonacci numbers take Euclid's algorithm longest. */
function drawFibonacciPair(random: RandomSource): [bigint, bigint] {
  let [a, b] = [1n, 1n];
  for (let steps = random.below(200); steps > 0; steps--) [a, b] = [b, a + b];
  return [a, b];
}

function drawRelated(random: RandomSource): [bigint, bigint] {
  const b = drawInteger(random);
  const edge = withSign(random, drawEdge(random));
  switch (random.below(12)) {
    case 0:
      return [withSign(random, b) + drawStep(random), b];
    case 1:
      return [edge + withSign(random, b), b];
    case 2:
      return [b === 0n ? edge : edge / b + drawStep(random), b];
    case 3:
      return [edge * b + drawStep(random), b];
    case 4:
    case 5:
      return [drawInteger(random) * b + drawStep(random), b];
    case 6: {
      const common = drawUnscaled(random);
      return [drawUnscaled(random) * common, b * common];
    }
    case 7:
      return random.chance(0.2) ? drawFibonacciPair(random) : [b ^ (1n << BigInt(random.below(sizeInBits(b) + 2))), b];
    default:
      return [drawInteger(random), b];
  }
}

export const integerPair: CaseSource = {
  draw(random, { name }) {
    const [a, b] = drawRelated(random);
    if (name.startsWith('mod')) return [a, random.chance(0.95) ? abs(b) : b];
    return random.chance(0.8) ? [a, b] : [b, a];
  },
};

export const modularPower: CaseSource = {
  batchSize: 128,
  draw(random) {
    const kind = random.below(10);
    const modulus =
      kind < 2 ? drawPrime(random) : kind < 3 ? 1n << BigInt(random.below(130)) : abs(drawInteger(random));
    const base = random.chance(0.2) ? modulus * BigInt(random.between(-2, 2)) + drawStep(random) : drawInteger(random);
    const exponent = random.pick([
      BigInt(random.between(-3, 20)),
      modulus + drawStep(random),
      drawUnscaled(random),
      abs(drawInteger(random)),
    ]);
    return [base, exponent, random.chance(0.02) ? -modulus : modulus];
  },
  admits: ([, exponent, modulus]) =>
    sizeInBits(exponent as bigint) * sizeInBits(modulus as bigint) <= MOST_MODULAR_BITS * 400,
};

export const integerPower: CaseSource = {
  batchSize: 512,
  draw(random) {
    const base = random.chance(0.4) ? BigInt(random.between(-12, 12)) : drawInteger(random);
    // The last choice reaches the end of a machine type.
    const toBoundary = Math.floor(random.pick([31, 53, 63, 64]) / Math.max(Math.log2(Math.abs(Number(base))), 1));
    return [
      base,
      random.chance(0.1)
        ? drawInt(random)
        : random.pick([random.between(-1, 5), random.below(70), toBoundary + random.below(2)]),
    ];
  },
  admits: ([base, exponent]) => isQuickPower(base as bigint, exponent as number),
};

export const integerSquare: CaseSource = {
  draw(random) {
    const root = drawInteger(random);
    if (random.chance(0.3)) return [random.chance(0.9) ? abs(root) : root];
    return [root * root + (random.chance(0.2) ? root : 0n) + drawStep(random)];
  },
};

export const integerBit: CaseSource = {
  draw(random, { name }) {
    const value = drawInteger(random);
    const near = random.pick([
      bitLength(value),
      lowestSetBit(value),
      32 * random.below(6),
      64 - bitLength(value),
      random.below(200),
    ]);
    const index = random.chance(0.05) ? drawInt(random) : near + random.between(-1, 1);
    return [value, name.startsWith('shift') && random.chance(0.3) ? -index | 0 : index];
  },
  admits([value, index], { name }) {
    if (name === 'testBit' || (value === 0n && name.startsWith('shift'))) return true;
    return isQuickShift(name === 'shiftRight' ? -(index as number) : (index as number));
  },
};

/** Runs of zeros or of the top digit, which printing in chunks gets wrong. */
export const integerInRadix: CaseSource = {
  draw(random) {
    const radix = drawRadix(random);
    if (random.chance(0.5) || radix < 2 || radix > 36) return [drawInteger(random), radix];
    const power = BigInt(radix) ** BigInt(random.below(random.chance(0.9) ? 45 : 300));
    return [drawUnscaled(random) * power + (random.chance(0.7) ? drawStep(random) : drawUnscaled(random)), radix];
  },
};

/** Puts the items amid others, and gives the range that holds them, or one that is slightly off. */
export function amid(random: RandomSource, items: number[], others: ArrayLike<number>): [number[], number, number] {
  const some = (): number[] => Array.from({ length: random.below(3) }, () => random.pick(others));
  const before = some();
  const all = [...before, ...items, ...some()];
  if (random.chance(0.85)) return [all, before.length, items.length];
  const offset = random.pick([before.length, random.between(-1, all.length + 1), all.length, drawInt(random)]);
  return [
    all,
    offset,
    random.pick([0, items.length, (all.length - offset + random.between(-1, 1)) | 0, drawInt(random)]),
  ];
}

export const integerBytes: CaseSource = {
  draw(random, { params }) {
    const padding = Array<number>(random.chance(0.7) ? 0 : random.below(9)).fill(random.pick([0, -1]));
    const body = random.chance(0.5)
      ? toTwosComplement(drawInteger(random))
      : Array.from({ length: random.below(14) }, () => random.pick(EDGE_BYTES));
    const bytes = [...padding, ...body];
    const signum =
      params[0] === 'int' ? [random.chance(0.03) ? drawInt(random) : random.pick([-1, -1, 0, 1, 1, 1])] : [];
    return [...signum, ...(params.length > 2 ? amid(random, bytes, EDGE_BYTES) : [bytes])];
  },
};
