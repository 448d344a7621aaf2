// Generators for java.math. A type's own source keeps to scales at which any operation is quick; the sources of whole
// cases add the extreme ones that their operations can bear.
import type { PlainContext, PlainDecimal, Value } from '../../../../engine/catalogue/types.js';
import type { RandomSource } from '../../random/random-source.js';
import type { CaseSource, Sources } from '../../random/source.js';
import { decimalOrder, decimalProduct, decimalQuotient, decimalSum } from './decimal-pairs.js';
import {
  decimalAny,
  decimalConstruction,
  decimalPlain,
  decimalPoint,
  decimalPower,
  decimalRoot,
  decimalRounding,
  decimalScale,
  decimalWhole,
} from './decimal-singles.js';
import { contextOf, drawContext, drawDecimal, drawNeighbour } from './decimals.js';
import {
  integerBit,
  integerBytes,
  integerInRadix,
  integerPair,
  integerPower,
  integerSquare,
  modularPower,
} from './integer-cases.js';
import { drawInteger, withSign } from './integers.js';
import { decimalMidpoint, integerMidpoint } from './midpoints.js';
import { contextText, decimalNumeral, integerNumeral, roundingName } from './numerals.js';
import { primeCandidate, randomInteger, randomPrime } from './primes.js';

function drawLookalike(random: RandomSource, type: string, value: Value): Value {
  if (type === 'BigDecimal') return drawNeighbour(random, value as PlainDecimal);
  if (type === 'MathContext') return contextOf(random, (value as PlainContext).precision);
  if (type !== 'BigInteger') return random.value(type);
  return random.chance(0.3) ? withSign(random, value as bigint) : (value as bigint) ^ (1n << BigInt(random.below(130)));
}

/** An object and one that equals it, or nearly, or the same number in another class. */
const equalObjects: CaseSource = {
  share: 0.9,
  draw(random, { owner }) {
    if (owner.startsWith('Big') && random.chance(0.1)) {
      const whole = BigInt(random.below(3));
      const inClass = (type: string): Value => (type === 'BigDecimal' ? { unscaled: whole, scale: 0 } : whole);
      const type = random.pick(['BigDecimal', 'BigInteger', 'Long']);
      return [inClass(owner), { type, value: inClass(type) }];
    }
    const value = random.value(owner);
    return [
      value,
      { type: owner, value: random.pick([value, drawLookalike(random, owner, value), random.value(owner)]) },
    ];
  },
};

export const bigSources: Sources = {
  values: { BigInteger: drawInteger, BigDecimal: drawDecimal, MathContext: drawContext },
  cases: {
    'big-bit': integerBit,
    'big-bytes': integerBytes,
    'big-equals': equalObjects,
    'big-midpoint': integerMidpoint,
    'big-modular-power': modularPower,
    'big-numeral': integerNumeral,
    'big-pair': integerPair,
    'big-power': integerPower,
    'big-prime': primeCandidate,
    'big-radix': integerInRadix,
    'big-random': randomInteger,
    'big-random-prime': randomPrime,
    'big-square': integerSquare,
    'context-text': contextText,
    'decimal-any': decimalAny,
    'decimal-construction': decimalConstruction,
    'decimal-midpoint': decimalMidpoint,
    'decimal-numeral': decimalNumeral,
    'decimal-order': decimalOrder,
    'decimal-plain': decimalPlain,
    'decimal-point': decimalPoint,
    'decimal-power': decimalPower,
    'decimal-product': decimalProduct,
    'decimal-quotient': decimalQuotient,
    'decimal-root': decimalRoot,
    'decimal-rounding': decimalRounding,
    'decimal-scale': decimalScale,
    'decimal-sum': decimalSum,
    'decimal-whole': decimalWhole,
    'rounding-name': roundingName,
  },
};
