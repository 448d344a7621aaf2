// How one printed number differs from another.
import { isOddNaN, type Value } from '../../engine/catalogue/types.js';
import type { Diagnosis } from './diagnosis.js';

const DECIMAL_NUMERAL = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i;
const SCIENTIFIC = /\d\.?e[+-]?\d/i;
const MAX_DIGITS = 400;
/** A pattern can turn any fault into any of the other symptoms, so they tell nothing. */
const WITH_A_PATTERN = ['leading-zero', 'notation', 'last-digit'];

const digitsOf = (text: string): string => text.replace(/\D/g, '');
const significantDigits = (text: string): string => digitsOf(text.replace(/e[+-]?\d+/i, '')).replace(/^0+|0+$/g, '');
const lettersOf = (text: string): string => text.replace(/[^a-z]/gi, '').toLowerCase();
const withoutLeadingZero = (text: string): string => text.replace(/(?<![\d,])0(?=\.\d)/, '');
const unsigned = (text: string): string => text.replace(/[-+−]/g, '');

function differInLastDigit(expected: string, actual: string): boolean {
  const [ours, theirs] = [expected, actual].map((text) => digitsOf(text.replace(/e[+-]?\d+/i, '')));
  if (ours === '' || theirs === '' || Math.abs(ours.length - theirs.length) > 1) return false;
  const difference = BigInt(ours) - BigInt(theirs);
  return difference === 1n || difference === -1n;
}

function symptomOf(expected: string, actual: string): string {
  if (expected.length > MAX_DIGITS || actual.length > MAX_DIGITS) return 'value';
  if (unsigned(expected) === unsigned(actual) && !SCIENTIFIC.test(expected)) return 'sign';
  if (withoutLeadingZero(expected) === withoutLeadingZero(actual)) return 'leading-zero';
  const areNumerals = DECIMAL_NUMERAL.test(expected) && DECIMAL_NUMERAL.test(actual);
  const haveSameDigits = significantDigits(expected) === significantDigits(actual);
  if (areNumerals && Number(expected) === Number(actual)) return haveSameDigits ? 'notation' : 'same-double';
  if (expected.toLowerCase() === actual.toLowerCase()) return 'letter-case';
  // Among letters, as in another radix, the digits alone say nothing.
  if (lettersOf(expected) !== lettersOf(actual)) return 'value';
  if (differInLastDigit(expected, actual)) return 'last-digit';
  return haveSameDigits && !areNumerals ? 'symbols' : 'value';
}

export function textSymptom(args: readonly Value[], expected: string, actual: string): Diagnosis {
  const printed = args.findLast((arg) => typeof arg === 'number' || isOddNaN(arg));
  if (printed !== undefined && !Number.isFinite(printed)) return { cause: 'value@special' };
  const hasPattern = args.some(
    (arg) => typeof arg === 'string' || (typeof arg === 'object' && arg !== null && 'calls' in arg),
  );
  // A pattern's exponent, and JavaScript's own from 1e21 up, each spoil the text in many ways at once.
  if (hasPattern && /\dE-?\d/.test(expected)) return { cause: 'value@scientific' };
  if (hasPattern && Math.abs(Number(printed)) >= 1e21) return { cause: 'value@huge' };
  const symptom = symptomOf(expected, actual);
  return { cause: !hasPattern || WITH_A_PATTERN.includes(symptom) ? symptom : 'value' };
}
