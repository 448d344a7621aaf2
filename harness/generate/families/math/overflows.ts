// Whole arguments solved for a result at the very edge of its type.
import type { Operation } from '../../../../engine/catalogue/operation.js';
import type { JavaType, Value } from '../../../../engine/catalogue/types.js';
import { wholeRoot } from '../../../compare/ulps/fixed-point.js';
import type { Dice } from '../../dice.js';
import { inverseModulo64 } from '../../modular-inverse.js';
import { smallStep } from '../../mix.js';
import { drawInt, drawLong } from '../../primitives.js';
import type { CaseSource } from '../../source.js';

type Solver = (dice: Dice, width: number, operation: Operation) => bigint[];

/** The prime factors of 2^31 + 1 and 2^32 ± 1, and of 2^63 ± 1 and 2^64 ± 1. 2^31 - 1 is prime. */
const FACTORS: Readonly<Record<number, readonly (readonly number[])[]>> = {
  32: [[3, 715827883], [3, 5, 17, 257, 65537], [641, 6700417], Array<number>(31).fill(2), Array<number>(32).fill(2)],
  64: [
    [7, 7, 73, 127, 337, 92737, 649657],
    [3, 3, 3, 19, 43, 5419, 77158673929],
    [3, 5, 17, 257, 641, 65537, 6700417],
    [274177, 67280421310721],
    Array<number>(63).fill(2),
    Array<number>(64).fill(2),
  ],
};

const widthOf = (type: JavaType): number => (type === 'long' ? 64 : 32);
const step = (dice: Dice): bigint => BigInt(smallStep(dice.int32()));
const eitherSign = (dice: Dice, x: bigint): bigint => (dice.chance(0.5) ? x : -x);

function anyOf(dice: Dice, type: JavaType): bigint {
  if (dice.chance(0.5)) return eitherSign(dice, dice.bits(dice.between(1, widthOf(type) - 1)));
  return type === 'long' ? drawLong(dice) : BigInt(drawInt(dice));
}

/** The first magnitude that overflows. */
function limitOf(width: number, { name }: Operation): bigint {
  return 1n << BigInt(name.startsWith('unsigned') ? width : width - 1);
}

const sum: Solver = (dice, width, operation) => {
  const x = anyOf(dice, operation.params[0]);
  const result = (x < 0n ? -1n : 1n) * limitOf(width, operation) + step(dice);
  const y = operation.name === 'addExact' ? result - x : x - result;
  return dice.chance(0.5) ? [x, y] : [y, x];
};

const product: Solver = (dice, width, operation) => {
  const isUnsigned = operation.name.startsWith('unsigned');
  const signed = (x: bigint): bigint => (isUnsigned ? x : eitherSign(dice, x));
  if (dice.chance(0.25)) {
    const [share, sides] = [dice.fraction(), [1n, 1n]];
    for (const factor of dice.pick(FACTORS[width])) sides[Number(dice.chance(share))] *= BigInt(factor);
    return sides.map(signed);
  }
  const drawn = anyOf(dice, operation.params[1]) || 1n;
  const y = isUnsigned ? BigInt.asUintN(widthOf(operation.params[1]), drawn) : drawn;
  // A product that wraps to a harmless value fools a check of its sign or size.
  if (dice.chance(0.2))
    return [(dice.pick([0n, 1n << 31n, 1n << 32n, 1n << 63n]) + step(dice)) * inverseModulo64(y | 1n), y | 1n];
  return [signed(limitOf(width, operation)) / y + step(dice), y];
};

const power: Solver = (dice, width, operation) => {
  if (dice.chance(0.15))
    return [BigInt(dice.between(-3, 3)), dice.chance(0.5) ? BigInt(dice.between(-2, 70)) : anyOf(dice, 'int')];
  const exponent = BigInt(dice.between(1, dice.chance(0.5) ? 8 : width + 1));
  const largest = wholeRoot(limitOf(width, operation), exponent);
  const base = dice.chance(0.7) ? largest + step(dice) : dice.bits(64) % (largest + 1n);
  return [eitherSign(dice, base), exponent];
};

/** The quotient is an edge, and the remainder none, the least or the most. */
const quotient: Solver = (dice, width, { params }) => {
  const whole = anyOf(dice, params[0]) >> BigInt(dice.chance(0.5) ? 0 : dice.below(width));
  const room = (1n << BigInt(width - 1)) / (whole || 1n);
  const divisor = BigInt.asIntN(widthOf(params[1]), dice.chance(0.3) ? room : anyOf(dice, params[1]) % (room || 1n));
  return [whole * divisor + step(dice), divisor];
};

function solvedBy(solver: Solver, share: number): CaseSource {
  return {
    share,
    draw: (dice, operation): Value[] =>
      solver(dice, widthOf(operation.params[0]), operation).map((arg, place) =>
        operation.params[place] === 'long' ? BigInt.asIntN(64, arg) : Number(BigInt.asIntN(32, arg)),
      ),
  };
}

export const overflowCases = {
  'sum-at-limit': solvedBy(sum, 0.2),
  'product-at-limit': solvedBy(product, 0.4),
  'power-at-limit': solvedBy(power, 0.5),
  'exact-quotient': solvedBy(quotient, 0.25),
};
