// Products and quotients that miss a rounding tie by the least possible, which chance would never give. The
// significands are solved for as whole numbers, modulo a power of two.
import type { Dice } from '../dice.js';
import { scaled, signOf, smallStep, type Relation } from '../mix.js';
import { inverseModulo64 } from '../modular-inverse.js';
import { two } from '../powers.js';
import type { FloatingLane } from './lane.js';

function oddSignificand(dice: Dice, precision: number): bigint {
  return dice.bits(precision) | (1n << BigInt(precision - 1)) | 1n;
}

function place(dice: Dice, lane: FloatingLane, row: number, significand: bigint): void {
  const bits = dice.int32();
  lane.values[row] = signOf(bits) * Number(significand) * two(scaled(bits, 60) - 30 - lane.precision);
}

/** The bits that a product drops are a half or nothing, give or take a unit in the last of them. */
export const productNearTie: Relation<FloatingLane> = (dice, given, derived, from, to) => {
  const { precision } = derived;
  const a = oddSignificand(dice, precision);
  const inverse = inverseModulo64(a);
  for (let row = from; row < to; row++) {
    const bits = dice.int32();
    const dropped = precision - (bits & 0x10 ? 1 : 0);
    const tail = (bits & 0x60 ? 1n << BigInt(dropped - 1) : 0n) + BigInt(smallStep(bits) * (1 + ((bits >> 8) & 7)));
    place(dice, given, row, a);
    place(dice, derived, row, BigInt.asUintN(dropped, tail * inverse) | (1n << BigInt(precision - 1)));
  }
};

/** The dividend is the divisor times a midpoint, but for a tiny remainder. */
export const quotientNearTie: Relation<FloatingLane> = (dice, given, derived, from, to) => {
  const { precision } = derived;
  const divisor = oddSignificand(dice, precision);
  const inverse = inverseModulo64(divisor);
  for (let row = from; row < to; row++) {
    const bits = dice.int32();
    const remainder = BigInt(signOf(bits) * ((bits & 31) | 1));
    const midpoint = BigInt.asUintN(precision + 1, remainder * inverse);
    place(dice, given, row, divisor);
    place(dice, derived, row, (midpoint * divisor - remainder) >> BigInt(precision + 1));
  }
};
