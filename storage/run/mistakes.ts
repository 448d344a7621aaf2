// The mistakes that ports make, and the changes between JDKs, in words. `harness/diagnose` has their models.
// Run files store the ids. Tests run each `fix` against the JVM.

export interface Wording {
  /** Of the cause. */
  readonly title: string;
  /** The title of a finding whose symptom says nothing. */
  readonly brief?: string;
  readonly advice: string;
  readonly fix?: string;
}

const LOCALE_ADVICE =
  'Each JDK brings its own release of the CLDR locale data. Check whatever stores, compares or parses this text. To ' +
  'keep it as it is, give `DecimalFormat` a pattern and symbols of your own.';

const MISTAKES = {
  'long-in-double': {
    title: 'A long or a BigInteger passes through a double',
    brief: 'low bits lost in a double',
    advice:
      'A JavaScript number holds whole numbers exactly only up to 2^53. Keep the value a bigint at every step, and ' +
      'cut it with `BigInt.asIntN` before any `Number()`.',
    fix: `const multiply = (a, b) => BigInt.asIntN(64, a * b);
const toInt = (a) => Number(BigInt.asIntN(32, a));`,
  },
  'int-product': {
    title: 'An int product is computed in doubles',
    brief: 'low bits lost, as in double arithmetic',
    advice:
      'The product of two ints can pass 2^53, so `(a * b) | 0` has lost its low bits before it wraps. Use `Math.imul`.',
    fix: 'const multiply = (a, b) => Math.imul(a, b);',
  },
  'no-wrap': {
    title: 'An overflow does not wrap round',
    brief: 'does not wrap round',
    advice:
      "Java's int and long keep only their low 32 or 64 bits, as a signed value. After each step that can overflow, " +
      'and after `>>>`, wrap an int with `| 0` and a long with `BigInt.asIntN`.',
    fix: `const addInts = (a, b) => (a + b) | 0;
const addLongs = (a, b) => BigInt.asIntN(64, a + b);`,
  },
  'cut-to-32-bits': {
    title: 'A long is cut to 32 bits',
    brief: 'cut to 32 bits',
    advice:
      "JavaScript's bit operators and `Math.imul` keep 32 bits of a number, where Java computes in a long. Make " +
      'bigints of the operands first, and wrap with `BigInt.asIntN(64, …)`.',
    fix: 'const multiplyAsLongs = (a, b) => BigInt.asIntN(64, BigInt(a) * BigInt(b));',
  },
  'no-saturation': {
    title: 'A value out of range wraps or escapes, where Java saturates',
    advice:
      'When Java converts to an int or a long, a value out of range becomes the largest or the smallest, and NaN ' +
      'becomes 0. Neither `| 0` nor `BigInt()` does that, so clamp first.',
    fix: `const toInt = (x) => Math.max(-(2 ** 31), Math.min(2 ** 31 - 1, x)) | 0;
const toLong = (x) => (x >= 2 ** 63 ? 2n ** 63n - 1n : BigInt(Math.trunc(Math.max(-(2 ** 63), x || 0))));`,
  },
  'negative-zero-int': {
    title: 'A whole number comes out as −0',
    advice:
      'JavaScript gives −0 for `0 * -1`, `-4 % 2` and `Math.round(-0.2)`, and an int has no such value. End with `| 0`.',
    fix: 'const negate = (a) => -a | 0;',
  },
  'shift-distance': {
    title: 'A shift distance is not masked as in Java',
    brief: 'shifts by another distance',
    advice:
      'Java uses the low 5 bits of the distance for an int, and the low 6 for a long. Mask with `& 31n` or `& 63n` ' +
      'before any `Number()`: `%` keeps the sign, and a bigint shift has no mask.',
    fix: `const shiftInt = (a, n) => a << Number(BigInt(n) & 31n);
const shiftLong = (a, n) => BigInt.asIntN(64, a << (BigInt(n) & 63n));`,
  },
  'signed-bits': {
    title: "A negative number is read as sign and size, not as two's complement",
    brief: 'wrong for negative numbers',
    advice:
      'Java works on the bits, so −1 is `ffffffff`, where `toString(16)` gives `-1`. Make the value unsigned first, ' +
      'with `>>> 0` or `BigInt.asUintN`.',
    fix: `const intToHex = (a) => (a >>> 0).toString(16);
const longToHex = (a) => BigInt.asUintN(64, a).toString(16);`,
  },
  'floor-or-truncate': {
    title: 'A quotient, remainder or cast is cut off in the wrong direction',
    brief: 'cut off in the wrong direction',
    advice:
      "Java's `/`, `%` and casts go toward zero, and only `floorDiv`, `floorMod` and `mod` go down. Use `Math.trunc` " +
      'or `| 0` for the first kind, and `Math.floor` for the second.',
    fix: `const divide = (a, b) => Math.trunc(a / b) | 0;
const floorDiv = (a, b) => Math.floor(a / b) | 0;`,
  },
  'tie-rule': {
    title: 'A value is rounded by another rule',
    brief: 'rounded by another rule',
    advice:
      "`Math.round` sends a tie up, and `toFixed` rounds the binary value. Java's `rint` and `DecimalFormat` send a " +
      'tie to the even digit, `%.2f` away from zero, and `BigDecimal` follows its `RoundingMode`. Round with the ' +
      "engine's method of the same name.",
    fix: `import * as java from 'samebits';
const setScale = (x, scale, mode) => new java.BigDecimal(x).setScale(scale, java.RoundingMode.valueOf(mode));
const rint = (x) => java.Math.rint(x);`,
  },
  'float-not-rounded': {
    title: 'A float is not rounded to 32 bits',
    brief: 'not rounded to float',
    advice:
      'JavaScript computes in doubles. Put `Math.fround` round every float operation and constant, not only the last.',
    fix: 'const multiply = (a, b) => Math.fround(a * b);',
  },
  'rounded-twice': {
    title: 'A float is rounded twice, through a double',
    brief: 'rounded twice, through a double',
    advice:
      "`Math.fround(Number(x))` can land on a tie that the exact value is not on. The engine's conversions round once.",
    fix: `import * as java from 'samebits';
const longToFloat = (a) => java.Long.valueOf(a).floatValue();
const parseFloat = (text) => java.Float.parseFloat(text);`,
  },
  'zero-sign': {
    title: 'The sign of a zero is lost',
    brief: 'the sign of a zero is lost',
    advice:
      'Java keeps −0.0 apart from 0.0. `0 - x`, `x + 0` and `x || 0` lose the sign, and `x < 0` misses it. Negate ' +
      'with `-x`, and test with `Object.is(x, -0)`.',
    fix: `const negate = (x) => -x;
const copySign = (x, sign) => (sign < 0 || Object.is(sign, -0) ? -Math.abs(x) : Math.abs(x));`,
  },
  comparison: {
    title: "Plain comparisons stand in for Java's compare, min or max",
    brief: 'compares in another way',
    advice:
      "Java's `compare` puts NaN last and −0.0 before 0.0, and for bytes and shorts gives the difference. `min` and " +
      "`max` pass NaN on. Use the engine's `Double.compare`, and JavaScript's `Math.min` and `Math.max`.",
    fix: `import * as java from 'samebits';
const compare = (a, b) => java.Double.compare(a, b);
const min = (a, b) => Math.min(a, b);`,
  },
  'host-math': {
    title: "JavaScript's Math stands in for Java's",
    brief: "JavaScript's Math gives other digits",
    advice:
      "The last digits of JavaScript's `Math` depend on the runtime. The engine's `StrictMath` has Java's bits " +
      "everywhere, and its `NearestMath` comes closest to a JVM's `Math`.",
    fix: `import { NearestMath, StrictMath } from 'samebits';
const strictPow = (x, y) => StrictMath.pow(x, y);
const pow = (x, y) => NearestMath.pow(x, y);`,
  },
  'textbook-formula': {
    title: 'A textbook formula stands in for a method of Math',
    brief: 'a formula gives other digits',
    advice:
      'A formula such as `x * Math.PI / 180` rounds at each step, and can overflow on the way. Call the method of ' +
      "the engine's `Math`.",
    fix: `import * as java from 'samebits';
const toRadians = (x) => java.Math.toRadians(x);
const fma = (a, b, c) => java.Math.fma(a, b, c);`,
  },
  'decimal-in-double': {
    title: 'A BigDecimal is computed in doubles',
    brief: 'computed in doubles',
    advice:
      "A double cannot hold 0.1, or remember that it was 0.10. Keep decimals as text, and compute with the engine's `BigDecimal`.",
    fix: `import { BigDecimal } from 'samebits';
const add = (a, b) => new BigDecimal(a).add(new BigDecimal(b));`,
  },
  'lost-scale': {
    title: 'A BigDecimal has the right value and the wrong scale',
    advice:
      'To Java 2.50 is not 2.5: `equals` and `toString` tell them apart. A sum has the larger scale, and a product ' +
      "the sum of both. The engine's `BigDecimal` keeps them, and `setScale` sets one.",
    fix: `import { BigDecimal } from 'samebits';
const multiply = (a, b) => new BigDecimal(a).multiply(new BigDecimal(b));`,
  },
  'number-text': {
    title: "A number is printed in JavaScript's way",
    brief: "printed in JavaScript's way",
    advice:
      'Java prints `1.0` and `1.0E7` where `String(x)` gives `1` and `10000000`, and its formats are not `toFixed` or ' +
      "`toExponential`. Print with the engine's `Double.toString`, `String.format` or `DecimalFormat`.",
    fix: `import * as java from 'samebits';
const doubleToString = (x) => java.Double.toString(x);
const floatToString = (x) => java.Float.toString(x);`,
  },
  intl: {
    title: 'Intl stands in for NumberFormat',
    brief: "formatted by JavaScript's Intl",
    advice:
      "`toLocaleString` has the runtime's locale data and its own rounding. The engine's `NumberFormat` has the JDK's.",
    fix: `import { NumberFormat } from 'samebits';
import { Locale } from 'samebits/locales';
const formatFor = (tag) => NumberFormat.getNumberInstance(Locale.forLanguageTag(tag));
const format = (numberFormat, x) => numberFormat.format(x);`,
  },
  'host-parser': {
    title: "Text is read by JavaScript's rules for numbers",
    brief: "read by JavaScript's rules",
    advice:
      '`parseInt`, `Number` and `BigInt` take text that Java refuses, such as `12px` or an empty string, and refuse ' +
      "some that it takes, such as the digits of other scripts. Parse with the engine's methods.",
    fix: `import * as java from 'samebits';
const parseInt = (text) => java.Integer.parseInt(text);
const parseDouble = (text) => java.Double.parseDouble(text);`,
  },
  'other-jdk': {
    title: "The port gives another JDK's answers",
    brief: "another JDK's answer",
    advice:
      "Java's answers have changed between JDKs, and `samebits` follows the newest. Import the engine from " +
      '`samebits/jdk17` or `samebits/jdk21`, or name the JDK that you mean with `--java`.',
    fix: `import * as java from 'samebits';
const doubleToString = (x) => java.Double.toString(x);`,
  },
  'missing-check': {
    title: 'A check is missing: Java throws, and the port answers',
    advice:
      'JavaScript goes on where Java stops: it divides by zero, overflows and reads past the end of an array. Test ' +
      "for what Java refuses, and `throw`. Any error of the port's own will do.",
    fix: `function divide(a, b) {
  if (b === 0) throw new RangeError('/ by zero');
  return (a / b) | 0;
}`,
  },
  'host-limits': {
    title: 'A JavaScript built-in refuses an argument that Java takes',
    advice:
      "`toFixed`, `toString(radix)` and `Intl` have limits that Java's methods lack. Call the engine's method of " +
      "Java's name.",
    fix: `import * as java from 'samebits';
const toString = (a, radix) => java.Integer.toString(a, radix);`,
  },
  'mixed-bigint': {
    title: 'A bigint is mixed with a number',
    advice:
      'A long arrives as a bigint and an int as a number, and JavaScript does not widen one to the other. Convert with `BigInt()`.',
    fix: 'const multiply = (long, int) => BigInt.asIntN(64, long * BigInt(int));',
  },

  'locale-prices': { title: 'Prices print differently', brief: "the locale's data changed", advice: LOCALE_ADVICE },
  'locale-percentages': {
    title: 'Percentages print differently',
    brief: "the locale's data changed",
    advice: LOCALE_ADVICE,
  },
  'locale-numbers': { title: 'Numbers print differently', brief: "the locale's data changed", advice: LOCALE_ADVICE },
  'locale-compact': {
    title: 'Compact numbers print differently',
    brief: "the locale's data changed",
    advice: LOCALE_ADVICE,
  },
  'shortest-digits': {
    title: 'Some doubles and floats print with other digits',
    brief: 'other digits for the same number',
    advice:
      'Since JDK 19, `Double.toString` gives the shortest digits that read back: `2.0E23`, not `1.9999999999999998E23`. ' +
      'Formats and `BigDecimal.valueOf` follow it. Compare stored numbers by value, not as text.',
  },
  'new-digits': {
    title: 'More characters count as digits',
    brief: 'a digit of a newer Unicode',
    advice: 'Each JDK follows a later Unicode, with more scripts. To accept only 0 to 9, test for that range.',
  },
  'huge-exponents': {
    title: 'An exponent of ten digits or more is read differently',
    brief: 'a huge exponent is read differently',
    advice:
      'Later JDKs no longer let such an exponent overflow an int. It matters only if you parse text that you do not control.',
  },
  'empty-pattern': {
    title: 'The empty DecimalFormat pattern allows another number of fraction digits',
    brief: 'the empty pattern changed',
    advice: 'Its limit was 2^31 − 1 digits and has become 340. Give the format a pattern, such as `#.###`.',
  },
  'currency-by-code': {
    title: 'setInternationalCurrencySymbol chooses the currency differently',
    brief: 'setInternationalCurrencySymbol changed',
    advice:
      "Later JDKs take the symbol from the symbols' own locale, and keep the currency if the text is no code. Call " +
      '`setCurrency` and `setCurrencySymbol` instead.',
  },
} as const satisfies Record<string, Wording>;

export type Mistake = keyof typeof MISTAKES;

/** Undefined for an id that a later version wrote. */
export function wordingOf(mistake: string | undefined): Wording | undefined {
  return mistake !== undefined && Object.hasOwn(MISTAKES, mistake) ? MISTAKES[mistake as Mistake] : undefined;
}
