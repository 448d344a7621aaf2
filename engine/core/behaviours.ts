// Every way in which the JDK profiles differ, by name. No other file compares a JDK's version with a number, so a new
// profile is checked against this list. Import it as `has`: `has.shortestDoubleDigits(jdk)`. Each is a function of its
// own so that a bundle keeps only those that it asks about.
import type { Jdk } from './jdk.js';

// Printing and parsing

/** `Double.toString` and `Float.toString` give the shortest decimal that reads back. */
export const shortestDoubleDigits = (jdk: Jdk): boolean => jdk >= 21;
/** A new reader of floating-point numerals words some complaints differently. */
export const rewordedNumeralErrors = (jdk: Jdk): boolean => jdk >= 25;
/** `String`'s index errors are worded as those of arrays and lists are. */
export const uniformIndexMessages = (jdk: Jdk): boolean => jdk >= 21;
/** `String.format`'s complaint names all the unsuited flags, not only the first. */
export const allUnsuitedFlagsNamed = (jdk: Jdk): boolean => jdk >= 21;

// Math

/** On x86-64, HotSpot has its own `cbrt` and `tanh`, as it has long had its own `sin` and `pow`. */
export const cbrtAndTanhIntrinsics = (jdk: Jdk): boolean => jdk >= 25;

// BigDecimal and BigInteger

/** Moving the point by 0 places makes a negative scale 0, as the Javadoc says. */
export const rescalingZeroMove = (jdk: Jdk): boolean => jdk >= 21;
/** A numeral's exponent may be beyond an int, if the scale fits once it is rounded. */
export const wideDecimalExponents = (jdk: Jdk): boolean => jdk >= 21;
export const correctlyRoundedDecimalRoot = (jdk: Jdk): boolean => jdk >= 25;
/** The size of a power of ten is not overestimated, so larger ones are computed. */
export const exactPowerOfTenLimit = (jdk: Jdk): boolean => jdk >= 25;
/** `new BigInteger(bytes, offset, 0)` reads no byte. */
export const emptySliceAsZero = (jdk: Jdk): boolean => jdk >= 21;

// Random numbers and collections

/** A ranged `nextFloat` or `nextDouble` takes any finite bounds, and stays below a bound that is not positive. */
export const soundRandomRanges = (jdk: Jdk): boolean => jdk >= 21;
/** A `HashMap` or `HashSet` that is made for n entries asks for n / 0.75 slots, rounded up, and not for one more. */
export const tightHashTables = (jdk: Jdk): boolean => jdk >= 21;

/** The default charset is UTF-8, not the machine's. */
export const utf8ByDefault = (jdk: Jdk): boolean => jdk >= 21;

// Number formats

/** `setStrict` exists. */
export const strictParsing = (jdk: Jdk): boolean => jdk >= 25;
/** Parsing integers only reads on past a fraction, to find the suffix. */
export const suffixAfterIgnoredFraction = (jdk: Jdk): boolean => jdk >= 25;
/** A parsed exponent that is too large saturates. Before, it wraps round, or is not read. */
export const saturatingExponents = (jdk: Jdk): boolean => jdk >= 25;
/** A tie is rounded rightly even where no digit is kept. */
export const soundTieWithoutDigits = (jdk: Jdk): boolean => jdk >= 25;
/** The empty pattern allows 340 fraction digits, not 2^31 - 1. */
export const boundedEmptyPattern = (jdk: Jdk): boolean => jdk >= 25;
/** `setInternationalCurrencySymbol` takes the symbol of the symbols' own locale, and keeps the currency for other text. */
export const localCurrencyByCode = (jdk: Jdk): boolean => jdk >= 25;
/** A compact number that rounds up to the next unit takes that unit: 999,999 is `1M`, not `1000K`. */
export const compactCarry = (jdk: Jdk): boolean => jdk >= 21;
/** A compact format that shows a fraction chooses its plural form by the fraction too. */
export const fractionalPlurals = (jdk: Jdk): boolean => jdk >= 21;
/** It chooses the plural form by the number that it shows, not by a quotient rounded in another way. */
export const pluralsAsShown = (jdk: Jdk): boolean => jdk >= 25;

// Locales

/** A locale does not fall back to its language from a script that the language is not written in. */
export const scriptAwareFallback = (jdk: Jdk): boolean => jdk >= 25;
/** A few locales of Singapore and Serbia take their data from before CLDR. */
export const oldDataForSomeRegions = (jdk: Jdk): boolean => jdk < 25;
/** So does a locale with no language but a script or a variant. */
export const oldDataWithoutLanguage = (jdk: Jdk): boolean => jdk === 21;
/** And the root locale with an extension. */
export const oldDataForExtendedRoot = (jdk: Jdk): boolean => jdk >= 21;

// The language

/** `switch` takes any reference, patterns, `case null` and qualified enum constants; records have patterns. */
export const patternSwitches = (jdk: Jdk): boolean => jdk >= 21;
/** `instanceof` allows a pattern that always matches. */
export const unconditionalPatterns = (jdk: Jdk): boolean => jdk >= 21;
export const unnamedVariables = (jdk: Jdk): boolean => jdk >= 25;
export const statementsBeforeSuper = (jdk: Jdk): boolean => jdk >= 25;
/** Looking ahead for a record pattern, javac passes over a comma that follows `<`. */
export const typeArgumentsInPatternLookahead = (jdk: Jdk): boolean => jdk >= 25;
/** Where a primitive switch is boxed as a whole, javac casts its boxed arms to that type first. */
export const castSwitchArms = (jdk: Jdk): boolean => jdk < 21;
