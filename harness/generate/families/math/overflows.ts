// Whole arguments solved for a result at the very edge of its type.
import type { Operation } from '../../../../engine/catalogue/operation.js';
import type { TypeName, Value } from '../../../../engine/catalogue/types.js';
import { wholeRoot } from '../../../compare/ulps/fixed-point.js';
import type { RandomSource } from '../../random/random-source.js';
import { inverseModulo64 } from '../../random/modular-inverse.js';
import { smallStep } from '../../random/mix.js';
import { drawInt, drawLong } from '../../primitives/primitives.js';
import type { CaseSource } from '../../random/source.js';

type Solver = (random: RandomSource, width: number, operation: Operation) => bigint[];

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

const widthOf = (type: TypeName): number => (type === 'long' ? 64 : 32);
const step = (random: RandomSource): bigint => BigInt(smallStep(random.int32()));
const eitherSign = (random: RandomSource, x: bigint): bigint => (random.chance(0.5) ? x : -x);

function anyOf(random: RandomSource, type: TypeName): bigint {
  if (random.chance(0.5)) return eitherSign(random, random.bits(random.between(1, widthOf(type) - 1)));
  return type === 'long' ? drawLong(random) : BigInt(drawInt(random));
}

/** The first magnitude that overflows. */
function limitOf(width: number, { name }: Operation): bigint {
  return 1n << BigInt(name.startsWith('unsigned') ? width : width - 1);
}

const sum: Solver = (random, width, operation) => {
  const x = anyOf(random, operation.params[0]);
  const result = (x < 0n ? -1n : 1n) * limitOf(width, operation) + step(random);
  const y = operation.name === 'addExact' ? result - x : x - result;
  return random.chance(0.5) ? [x, y] : [y, x];
};

const product: Solver = (random, width, operation) => {
  const isUnsigned = operation.name.startsWith('unsigned');
  const signed = (x: bigint): bigint => (isUnsigned ? x : eitherSign(random, x));
  if (random.chance(0.25)) {
    const [share, sides] = [random.fraction(), [1n, 1n]];
    for (const factor of random.pick(FACTORS[width])) sides[Number(random.chance(share))] *= BigInt(factor);
    return sides.map(signed);
  }
  const drawn = anyOf(random, operation.params[1]) || 1n;
  const y = isUnsigned ? BigInt.asUintN(widthOf(operation.params[1]), drawn) : drawn;
  // A product that wraps to a harmless value fools a check of its sign or size.
  if (random.chance(0.2))
    return [(random.pick([0n, 1n << 31n, 1n << 32n, 1n << 63n]) + step(random)) * inverseModulo64(y | 1n), y | 1n];
  return [signed(limitOf(width, operation)) / y + step(random), y];
};

const power: Solver = (random, width, operation) => {
  if (random.chance(0.15))
    return [BigInt(random.between(-3, 3)), random.chance(0.5) ? BigInt(random.between(-2, 70)) : anyOf(random, 'int')];
  const exponent = BigInt(random.between(1, random.chance(0.5) ? 8 : width + 1));
  const largest = wholeRoot(limitOf(width, operation), exponent);
  const base = random.chance(0.7) ? largest + step(random) : random.bits(64) % (largest + 1n);
  return [eitherSign(random, base), exponent];
};

/** The quotient is an edge, and the remainder none, the least or the most. */
const quotient: Solver = (random, width, { params }) => {
  const whole = anyOf(random, params[0]) >> BigInt(random.chance(0.5) ? 0 : random.below(width));
  const room = (1n << BigInt(width - 1)) / (whole || 1n);
  const divisor = BigInt.asIntN(
    widthOf(params[1]),
    random.chance(0.3) ? room : anyOf(random, params[1]) % (room || 1n),
  );
  return [whole * divisor + step(random), divisor];
};

function solvedBy(solver: Solver, share: number): CaseSource {
  return {
    share,
    draw: (random, operation): Value[] =>
      solver(random, widthOf(operation.params[0]), operation).map((arg, place) =>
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
