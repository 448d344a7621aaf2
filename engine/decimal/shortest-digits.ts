// The digits that Double.toString specifies since JDK 19: of the shortest decimals that read back as the value, the
// closest, where a decimal of one digit counts as having two.
import { digitsOf, isPowerOfTwo, positivePowers, type Binary, type Digits } from './binary.js';
import { chooseLower, scale, spell, unitFor } from './scaled.js';

/** The value as the fraction `value / one`, in units of `10^unit`, with a quarter of its ulp. */
function inUnits({ significand, exponent }: Binary, unit: number): { value: bigint; quarter: bigint; one: bigint } {
  const quarter = positivePowers(exponent - unit, -unit);
  const one = 4n * positivePowers(unit - exponent, unit);
  return { value: BigInt(significand) * 4n * quarter, quarter, one };
}

function exactShortestDigits(binary: Binary, tiniestExponent: number): Digits {
  const nearerBelow = isPowerOfTwo(binary.significand) && binary.exponent > tiniestExponent;
  // Reading rounds a tie to even, so an even significand owns the ends of its interval.
  const ownsEnds = binary.significand % 2 === 0 ? 1n : 0n;
  for (let unit = unitFor(binary.exponent) + 1; ; unit--) {
    const { value, quarter, one } = inUnits(binary, unit);
    const floor = value / one;
    if (floor < 10n) continue;
    const below = value - floor * one;
    const above = one - below;
    const floorFits = below < (nearerBelow ? quarter : 2n * quarter) + ownsEnds;
    const ceilingFits = above < 2n * quarter + ownsEnds;
    if (!floorFits && !ceilingFits) continue;
    const up = floorFits && ceilingFits ? above < below + (floor & 1n) : ceilingFits;
    return digitsOf(up ? floor + 1n : floor, unit);
  }
}

export function shortestDigits(binary: Binary, tiniestExponent: number): Digits {
  const scaled = scale(binary);
  const chosen = chooseLower(binary, scaled);
  return chosen < 0 ? exactShortestDigits(binary, tiniestExponent) : spell(scaled, chosen, false);
}
