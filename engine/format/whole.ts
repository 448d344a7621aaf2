// %d, %o and %x
import type { Jdk } from '../core/jdk.js';
import { primitiveOf, unsuitedClass, type PresentArgument } from './argument.js';
import { refuseFlags } from './checks.js';
import { wholeDigits, type Notation } from './notation.js';
import { signed } from './padding.js';
import { ALTERNATE, GROUP, PARENTHESES, PLUS, SPACE, type Specifier } from './specifier.js';

/** What is needed of a BigInteger, so that formatting does not bundle that class. */
interface Numeral {
  toString(radix: number): string;
}

const BITS = /* @__PURE__ */ new Map([
  ['Byte', 8],
  ['Short', 16],
  ['Integer', 32],
  ['Long', 64],
]);

/** A BigInteger keeps its sign in every radix. The other types show their two's complement in octal and hexadecimal. */
function numeralOf(
  argument: PresentArgument,
  javaClass: string,
  specifier: Specifier,
  radix: number,
  jdk: Jdk,
): string {
  if (javaClass === 'BigInteger') return (argument as Numeral).toString(radix);
  const bits = BITS.get(javaClass);
  if (bits === undefined) throw unsuitedClass(javaClass, specifier);
  const value = primitiveOf<number | bigint>(argument);
  if (radix === 10) return `${value}`;
  refuseFlags(specifier, [PARENTHESES, SPACE, PLUS], jdk);
  return BigInt.asUintN(bits, BigInt(value)).toString(radix);
}

export function formatWhole(
  argument: PresentArgument,
  javaClass: string,
  specifier: Specifier,
  notation: Notation,
  jdk: Jdk,
): string {
  const { conversion, flags } = specifier;
  const radix = conversion === 'd' ? 10 : conversion === 'o' ? 8 : 16;
  const numeral = numeralOf(argument, javaClass, specifier, radix, jdk);
  const negative = numeral[0] === '-';
  const digits = negative ? numeral.slice(1) : numeral;
  if (radix === 10)
    return signed(wholeDigits(digits, 0, (flags & GROUP) !== 0, notation), negative, specifier, notation.zero);
  const prefix = !(flags & ALTERNATE) ? '' : radix === 8 ? '0' : specifier.upperCase ? '0X' : '0x';
  return signed(specifier.upperCase ? digits.toUpperCase() : digits, negative, specifier, '0', prefix);
}
