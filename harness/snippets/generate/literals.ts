// Edge values, in every spelling that Java has for them (JLS 3.10).
import fc from 'fast-check';
import { type Value, BOX_OF, isOddNaN, type TypeName } from '../../../engine/catalogue/types.js';
import { doubleBits } from '../../../engine/core/bits.js';
import { SourceWriter, stringLiteral } from '../../../values/model/source-writer.js';
import { catalogueType } from '../../../values/type-scope.js';
import { operand, primary, type Code } from './code.js';
import type { Scope } from './scope.js';
import { slot } from './slots.js';

const scalarLiteral = (type: string, value: Value): string => catalogueType(type).java(value, new SourceWriter('var'));

/** Where narrowing and the boxes' caches end. */
export const BORDERS = [-32769, -32768, -129, -128, -1, 0, 127, 128, 255, 256, 32767, 32768, 65535, 65536];

const RADIXES = [
  [16, '0x'],
  [16, '0X'],
  [8, '0'],
  [8, '0_'],
  [2, '0b'],
  [2, '0B'],
] as const;

const TYPED_DECIMAL = fc.stringMatching(/^(\d{1,3}\.\d{0,3}|\.\d{1,9}|\d_\d\.\d__?\d|\d\.?\d?[eE][+-]?[012]?\d)$/);
const TYPED_HEXADECIMAL = fc.stringMatching(/^0[xX]([\da-f]{1,3}\.?|[\dA-F]?\.[\da-f]{1,16})[pP][+-]?\d\d?$/);
const CHARACTERS = String.raw`a z A 0 9 + " é \n \t \0 \7 \177 \377 \\ \' \" \b \f \r \s \u0041 \uuffff \ud800`.split(
  ' ',
);
const STRINGS = ['', 'a', 'ab', 'abc', 'Java', ' x ', '1', '-12', '0.5', '1e3', 'a,b,,c', 'null', 'Aa', 'BB', 'é\t"\\'];
const SPELT_STRINGS = [String.raw`"\101\60\s\u0042"`, String.raw`"\\u0041"`, '"""\n  a\n   b\\\n  c\n  """'];

function withUnderscore(scope: Scope, digits: string): string {
  if (digits.length < 2 || !scope.random.chance(0.08)) return digits;
  const at = scope.random.between(1, digits.length - 1);
  return digits.slice(0, at) + scope.random.pick(['_', '__']) + digits.slice(at);
}

function spellWhole(scope: Scope, value: bigint, width: 32 | 64): string {
  const suffix = width === 32 ? '' : scope.random.pick('LLLl');
  if (scope.random.chance(0.85)) {
    return (value < 0n ? '-' : '') + withUnderscore(scope, String(value < 0n ? -value : value)) + suffix;
  }
  const [radix, prefix] = scope.random.pick(RADIXES);
  return prefix + withUnderscore(scope, BigInt.asUintN(width, value).toString(radix)) + suffix;
}

function hexadecimal(x: number): string {
  const bits = doubleBits(x);
  const exponent = Number((bits >> 52n) & 0x7ffn);
  const fraction = BigInt.asUintN(52, bits).toString(16).padStart(13, '0').replace(/0+$/, '');
  return `${bits < 0n ? '-' : ''}0x${exponent === 0 ? 0 : 1}.${fraction}p${Math.max(exponent, 1) - 1023}`;
}

function spellFloating(scope: Scope, type: 'float' | 'double'): string {
  const { random } = scope;
  const suffix = random.pick(type === 'float' ? ['f', 'f', 'F'] : ['', '', '', '', 'd', 'D']);
  if (random.chance(0.25)) return scope.sample(random.chance(0.8) ? TYPED_DECIMAL : TYPED_HEXADECIMAL) + suffix;
  if (random.chance(0.1)) return random.below(100) + (suffix || 'd');
  const value = random.value(type);
  const x = isOddNaN(value) ? NaN : (value as number);
  return Number.isFinite(x) && random.chance(0.1) ? hexadecimal(x) + suffix : scalarLiteral(type, x);
}

function drawWhole(scope: Scope, type: TypeName): bigint {
  const { random } = scope;
  if (random.chance(0.35)) return BigInt(random.between(type === 'char' ? 0 : -3, 12));
  if (random.chance(0.2) && (type === 'int' || type === 'long')) return BigInt(random.pick(BORDERS));
  return BigInt(random.value(type) as number | bigint);
}

function spell(scope: Scope, type: TypeName): string {
  const { random } = scope;
  if (type === 'boolean') return random.pick(['true', 'false']);
  if (type === 'String') return random.chance(0.04) ? random.pick(SPELT_STRINGS) : stringLiteral(random.pick(STRINGS));
  if (random.chance(0.06)) return `${BOX_OF[type as 'int']}.${random.pick(['MIN', 'MAX'])}_VALUE`;
  if (type === 'float' || type === 'double') return spellFloating(scope, type);
  if (type === 'char' && random.chance(0.7)) return `'${random.pick(CHARACTERS)}'`;
  const digits = spellWhole(scope, drawWhole(scope, type), type === 'long' ? 64 : 32);
  return type === 'int' || type === 'long' ? digits : `(${type}) ${digits}`;
}

/** A constant of a primitive type or `String` that stays a constant in both forms of the program. */
export function fixedLiteral(scope: Scope, type: TypeName): Code {
  return operand(spell(scope, type));
}

/** A constant that becomes a variable in the program's other form. */
export function literal(scope: Scope, type: TypeName): Code {
  return slot(type, fixedLiteral(scope, type));
}

export function literalOf(type: TypeName, value: Value): Code {
  return slot(type, operand(scalarLiteral(type, value)));
}

export function smallInt(scope: Scope, least: number, most: number): Code {
  return literalOf('int', scope.random.between(least, most));
}

/** An int or a char constant that assignment narrows to this type (JLS 5.2). */
export function narrowable(scope: Scope, type: TypeName): Code {
  const [least, most] = { byte: [-128, 127], short: [-32768, 32767], char: [0, 65535] }[type as 'byte'];
  if (scope.random.chance(0.15)) return primary("'a'");
  return operand(String(scope.random.pick([least, most, scope.random.between(least, most), scope.random.below(100)])));
}
