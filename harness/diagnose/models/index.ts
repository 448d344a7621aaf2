import { hostLimits, missingCheck, mixedBigint } from './checks.js';
import { decimalInDouble, decimalNoise, lostScale } from './decimal.js';
import {
  comparison,
  floatNotRounded,
  floatSteps,
  hostMath,
  mathInMethod,
  roundedTwice,
  textbookFormula,
  zeroSign,
} from './floating.js';
import { otherJdk, type Model } from './model.js';
import { floorsByPorts, notTruncated, roundingPatterns, tieInArgument, tiesByPorts } from './rounding.js';
import { foreignDigits, hostParser, intl, numberText } from './text.js';
import {
  intProducts,
  negativeZeroInt,
  outOfRange,
  saturation,
  shiftDistance,
  signedBits,
  throughDoubles,
  wrapping,
} from './whole.js';

/** Where two explain a finding, the earlier is named: one that imitates the whole operation comes before a symptom. */
export const MODELS: readonly Model[] = [
  ...[otherJdk, shiftDistance, signedBits, hostMath, ...roundedTwice, textbookFormula, comparison, decimalInDouble],
  ...[...floorsByPorts, ...tiesByPorts, ...intProducts, saturation[0], ...throughDoubles, ...saturation.slice(1)],
  ...[hostParser, tieInArgument, ...numberText, intl, floatNotRounded, lostScale, decimalNoise, ...wrapping],
  ...[negativeZeroInt, notTruncated, ...zeroSign, hostLimits, mixedBigint, mathInMethod],
  ...[...roundingPatterns, floatSteps, outOfRange, foreignDigits, missingCheck],
];
