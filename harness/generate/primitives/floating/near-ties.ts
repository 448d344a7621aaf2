// Products and quotients that miss a rounding tie by the least possible, which chance would never give. The
// significands are solved for as whole numbers, modulo a power of two.
import type { RandomSource } from '../../random/random-source.js';
import { scaled, signOf, smallStep, type Relation } from '../../random/mix.js';
import { inverseModulo64 } from '../../random/modular-inverse.js';
import { two } from '../../../../values/model/powers.js';
import type { FloatingLane } from './lane.js';

function oddSignificand(random: RandomSource, precision: number): bigint {
  return random.bits(precision) | (1n << BigInt(precision - 1)) | 1n;
}

function place(random: RandomSource, lane: FloatingLane, row: number, significand: bigint): void {
  const bits = random.int32();
  lane.values[row] = signOf(bits) * Number(significand) * two(scaled(bits, 60) - 30 - lane.precision);
}

/** The bits that a product drops are a half or nothing, give or take a unit in the last of them. */
export const productNearTie: Relation<FloatingLane> = (random, given, derived, from, to) => {
  const { precision } = derived;
  const a = oddSignificand(random, precision);
  const inverse = inverseModulo64(a);
  for (let row = from; row < to; row++) {
    const bits = random.int32();
    const dropped = precision - (bits & 0x10 ? 1 : 0);
    const tail = (bits & 0x60 ? 1n << BigInt(dropped - 1) : 0n) + BigInt(smallStep(bits) * (1 + ((bits >> 8) & 7)));
    place(random, given, row, a);
    place(random, derived, row, BigInt.asUintN(dropped, tail * inverse) | (1n << BigInt(precision - 1)));
  }
};

/** The dividend is the divisor times a midpoint, but for a tiny remainder. */
export const quotientNearTie: Relation<FloatingLane> = (random, given, derived, from, to) => {
  const { precision } = derived;
  const divisor = oddSignificand(random, precision);
  const inverse = inverseModulo64(divisor);
  for (let row = from; row < to; row++) {
    const bits = random.int32();
    const remainder = BigInt(signOf(bits) * ((bits & 31) | 1));
    const midpoint = BigInt.asUintN(precision + 1, remainder * inverse);
    place(random, given, row, divisor);
    place(random, derived, row, (midpoint * divisor - remainder) >> BigInt(precision + 1));
  }
};
