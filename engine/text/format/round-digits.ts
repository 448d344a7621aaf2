// DecimalFormat rounds a number's decimal digits, not its binary value. It settles a tie in the digits by what it
// knows of how they were found.
import * as has from '../../core/behaviours.js';
import { ArithmeticException } from '../../core/exceptions.js';
import { type Digits, type RoundedDigits, withoutTrailingZeros } from '../../decimal/binary.js';
import type { Settings } from '../settings/settings.js';

export const ZERO: RoundedDigits = { digits: '', point: 0, exact: true, roundedUp: false };

const FIVE = 0x35;
const NINE = 0x39;

function roundsUpFromTie(
  { digits, exact, roundedUp }: RoundedDigits,
  kept: number,
  { roundingMode }: Settings,
): boolean {
  if (roundingMode !== 'HALF_EVEN') return exact ? roundingMode === 'HALF_UP' : !roundedUp;
  return !roundedUp && (!exact || (kept > 0 && digits.charCodeAt(kept - 1) % 2 === 1));
}

/** Whether to round away from zero, given that a digit other than 0 is dropped. */
function roundsUp(number: RoundedDigits, kept: number, isNegative: boolean, settings: Settings): boolean {
  switch (settings.roundingMode) {
    case 'UP':
      return true;
    case 'DOWN':
      return false;
    case 'CEILING':
      return !isNegative;
    case 'FLOOR':
      return isNegative;
    case 'UNNECESSARY':
      throw new ArithmeticException('Rounding needed with the rounding mode being set to RoundingMode.UNNECESSARY');
    default: {
      const first = number.digits.charCodeAt(kept);
      const isTie = first === FIVE && kept === number.digits.length - 1;
      return isTie ? roundsUpFromTie(number, kept, settings) : first >= FIVE;
    }
  }
}

function cut({ digits, point }: Digits, kept: number, isUp: boolean): Digits {
  if (!isUp) return kept === 0 ? ZERO : { digits: withoutTrailingZeros(digits.slice(0, kept)), point };
  let last = kept - 1;
  while (digits.charCodeAt(last) === NINE) last--;
  if (last < 0) return { digits: '1', point: (point + 1) | 0 };
  return { digits: digits.slice(0, last) + String.fromCharCode(digits.charCodeAt(last) + 1), point };
}

export function roundToDigits(number: RoundedDigits, kept: number, isNegative: boolean, settings: Settings): Digits {
  return kept >= number.digits.length ? number : cut(number, kept, roundsUp(number, kept, isNegative, settings));
}

/** @param isPadded Whether Java's text for the number has zeros after its digits, as `5.0E-4` and `0.50` have. */
export function roundToPlaces(
  number: RoundedDigits,
  places: number,
  isNegative: boolean,
  isPadded: boolean,
  settings: Settings,
): Digits {
  const kept = places + number.point;
  // Java takes a number below a tenth of the last place for zero, even where the mode says to round it up.
  if (kept < 0) return ZERO;
  // With no digit kept, JDK 17 and 21 overlook the zeros and misjudge the tie.
  const isMisjudged = kept === 0 && isPadded && number.digits === '5' && !has.soundTieWithoutDigits(settings.jdk);
  if (isMisjudged && settings.roundingMode.startsWith('HALF')) {
    return cut(number, 0, settings.roundingMode !== 'HALF_EVEN');
  }
  return roundToDigits(number, kept, isNegative, settings);
}
