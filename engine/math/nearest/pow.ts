// x^y = e^(y ln x). Unlike the other functions, it can be exactly halfway between two doubles: 10^23 is.
import { lowestSetBit } from '../../big/integer/binary.js';
import { decompose, DOUBLE_FORMAT, roundToFormat } from '../../core/binary-format.js';
import { powerOfAnyBase } from '../elementary/power-rules.js';
import { estimate, IS_LOST, multiplyBy, roundScaled, TWO_TO_MINUS_74 } from './estimate.js';
import { estimateExp, EXP_OVERFLOWS, EXP_UNDERFLOWS } from './exp.js';
import { estimateLog } from './log.js';
import * as precise from './precise.js';

/** A value halfway between two doubles is an odd number of at most 54 bits times a power of two, and 3^35 has 56. */
const LAST_EXPONENT_WITH_TIES = 34;

function oddAndTwos(x: number): { odd: bigint; twos: number } {
  const { significand, exponent } = decompose(x);
  const zeros = lowestSetBit(significand);
  return { odd: significand >> BigInt(zeros), twos: exponent + zeros };
}

/** Rounds the exact power, if it could be a tie. The base is not 1. */
function roundPossibleTie(x: number, y: number): number | undefined {
  const { odd, twos } = oddAndTwos(x);
  if (!Number.isInteger(y)) {
    // The exponent's denominator is a power of two, so the power is irrational unless the base is a square.
    const root = oddAndTwos(Math.sqrt(x));
    const isSquare = root.odd * root.odd === odd && 2 * root.twos === twos;
    return isSquare ? roundPossibleTie(Math.sqrt(x), 2 * y) : undefined;
  }
  if (odd === 1n) return roundToFormat(1n, twos * y, DOUBLE_FORMAT);
  return y > 0 && y <= LAST_EXPONENT_WITH_TIES ? roundToFormat(odd ** BigInt(y), twos * y, DOUBLE_FORMAT) : undefined;
}

function powerOfPositive(x: number, y: number): number {
  estimateLog(x);
  const exponent = y * estimate.head;
  if (exponent > EXP_OVERFLOWS) return Infinity;
  if (exponent < EXP_UNDERFLOWS) return 0;
  if (Math.abs(exponent) < IS_LOST / 2) return 1;
  // An amount of error in the exponent is that share of the power. The logarithm and the product each add 2^-75.
  const error = Math.abs(y) * estimate.error + (Math.abs(exponent) + 1) * TWO_TO_MINUS_74;
  multiplyBy(y, 0);
  estimateExp(estimate.head, estimate.tail);
  const rounded = roundScaled(error);
  return Number.isNaN(rounded) ? (roundPossibleTie(x, y) ?? precise.roundPrecisely(precise.pow, x, y)) : rounded;
}

/** `a` raised to the power `b`. */
export function pow(a: number, b: number): number {
  return powerOfAnyBase(a, b, powerOfPositive);
}
