// The arguments of a generator's methods, without the receiver. Most are valid; the rest are any values of their types.
import type { Operation } from '../../../../engine/catalogue/operation.js';
import type { PrimitiveType, Value } from '../../../../engine/catalogue/types.js';
import { floatBits, floatFromBits } from '../../../../engine/core/bits.js';
import type { RandomSource } from '../../random/random-source.js';
import { smallStep } from '../../random/mix.js';
import { primitiveSources } from '../../primitives/primitives.js';
import { nudged } from '../math/doubles.js';
import { anySeed } from './seeds.js';

/** Small, a power of two, or so large that up to half of the candidates are rejected. */
function width(random: RandomSource, bits: number): bigint {
  const step = BigInt(smallStep(random.int32()));
  switch (random.below(5)) {
    case 0:
      return BigInt(random.between(1, 100));
    case 1:
      return (1n << BigInt(random.below(bits + 1))) + step;
    case 2:
      return (1n << BigInt(bits)) / BigInt(random.between(1, 6)) + step;
    case 3:
      return random.bits(bits);
    default:
      return random.bits(random.between(1, bits));
  }
}

function wholeLimits(random: RandomSource, type: 'int' | 'long', count: number): Value[] {
  const bits = type === 'int' ? 32 : 64;
  const plain = (x: bigint): Value => (type === 'int' ? Number(BigInt.asIntN(32, x)) : BigInt.asIntN(64, x));
  if (count === 1) return [plain(width(random, bits - 1))];
  const span = width(random, random.chance(0.6) ? bits - 1 : bits);
  const lowest = -(1n << BigInt(bits - 1));
  const highest = -lowest - 1n - span;
  const origin = random.pick([lowest, highest, -span / 2n, 0n, BigInt(primitiveSources[type](random))]);
  const fitting = origin > highest ? highest : origin;
  return [plain(fitting), plain(fitting + span)];
}

function floatingLimits(random: RandomSource, type: 'float' | 'double', count: number): Value[] {
  const draw = (): number =>
    random.chance(0.2) ? random.between(-10, 100) : (primitiveSources[type](random) as number);
  const x = draw();
  if (count === 1) return [Math.abs(x)];
  // In a range of a few values, a result often rounds up to the bound.
  const steps = random.between(1, 4);
  const near = type === 'float' ? floatFromBits(floatBits(x) + steps) : nudged(x, steps);
  const y = random.pick([near, near, -x, 0, draw(), draw()]);
  return x < y ? [x, y] : [y, x];
}

export function drawCallArguments(random: RandomSource, { name, params: [, ...types] }: Operation): Value[] {
  if (types.length === 0) return [];
  if (name === 'setSeed') return [anySeed(random)];
  if (name === 'nextBytes')
    return [Array<number>(random.below(random.chance(0.9) ? 18 : 70)).fill(random.between(-1, 1))];
  const type = types[0] as PrimitiveType;
  if (random.chance(0.1)) return types.map(() => primitiveSources[type](random));
  if (type === 'int' || type === 'long') return wholeLimits(random, type, types.length);
  return floatingLimits(random, type as 'float' | 'double', types.length);
}
