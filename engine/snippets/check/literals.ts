// The values of literals (JLS 3.10).
import { readDouble, readFloat } from '../../lang/parse-floating.js';
import { isWhitespace, strip } from '../../strings/text.js';
import { libraryClass } from '../model/library-classes.js';
import type { Expression } from '../model/tree.js';
import type { ConstantValue, Type } from '../model/types.js';
import { reject, type Span, unsupported } from '../outcome/problems.js';
import type { Node } from '../syntax/node.js';

const WHOLE = /^(0x[\da-f]+|0b[01]+|\d+)(l?)$/;
const DECIMAL = /^(\d+\.?\d*|\.\d+)(e[+-]?\d+)?[fd]?$/;
const HEXADECIMAL = /^0x([\da-f]+\.?[\da-f]*|\.[\da-f]+)p[+-]?\d+[fd]?$/;
/** A class file holds a string constant of 65,535 bytes at most, and a character takes up to three. */
const LONGEST_SAFE_CONSTANT = 21_845;

export function literal(type: Type, constant: ConstantValue | undefined, at: Span): Expression {
  return { kind: 'literal', type, constant, at };
}

export function checkedString(text: string, at: Span): string {
  const bytes = (): number =>
    text.split('').reduce((sum, c) => sum + (c > '\u07ff' ? 3 : c > '\x7f' || c === '\0' ? 2 : 1), 0);
  if (text.length > LONGEST_SAFE_CONSTANT && bytes() >= 0xffff)
    unsupported(at, 'a string constant too long for a class file');
  return text;
}

function wholeLiteral(digits: string, isLong: boolean, node: Node, isNegated: boolean): Expression {
  const bits = isLong ? 64 : 32;
  const isOctal = /^0\d/.test(digits);
  if (isOctal && /[89]/.test(digits))
    reject(node, `${node.text} is octal, for its leading 0, and cannot have an 8 or a 9`);
  const magnitude = BigInt(isOctal ? `0o${digits}` : digits);
  const largest = digits.startsWith('0') ? (1n << BigInt(bits)) - 1n : (1n << BigInt(bits - 1)) - (isNegated ? 0n : 1n);
  if (magnitude > largest) {
    const remedy = !isLong && magnitude < 1n << 63n ? `; write ${node.text}L for a long` : '';
    reject(node, `integer number too large: ${node.text}${remedy}`);
  }
  const value = BigInt.asIntN(bits, magnitude);
  return isLong ? literal('long', value, node) : literal('int', Number(value), node);
}

function numberLiteral(node: Node, isNegated: boolean): Expression {
  const written = node.text.toLowerCase();
  const stray = /[^\da-f_]_|_([^\da-f_]|$)/;
  const exponent = written.startsWith('0x') ? (written.split('p')[1] ?? '') : written;
  if (stray.test(written) || /[^\d_]_|_[^\d_]/.test(exponent)) reject(node, 'an underscore must stand between digits');
  const text = written.replaceAll('_', '');
  const whole = WHOLE.exec(text);
  if (whole) return wholeLiteral(whole[1], whole[2] === 'l', node, isNegated);
  const [, significand] =
    DECIMAL.exec(text) ?? HEXADECIMAL.exec(text) ?? reject(node, `malformed number: ${node.text}`);
  const type = text.endsWith('f') ? 'float' : 'double';
  const value = type === 'float' ? readFloat(text) : readDouble(text);
  if (value === Infinity) reject(node, `floating-point number too large for a ${type}: ${node.text}`);
  if (value === 0 && /[^0.]/.test(significand))
    reject(node, `floating-point number too small for a ${type}: ${node.text}`);
  return literal(type, value, node);
}

const ESCAPED = 'btnfrs"\'\\';
const UNESCAPED = '\b\t\n\f\r "\'\\';

function unescape(text: string, at: Span, isBlock = false): string {
  return text.replace(/\\(?:([0-3][0-7]{2}|[0-7]{1,2})|([^]?))/g, (_, octal: string | undefined, letter: string) => {
    if (octal !== undefined) return String.fromCharCode(parseInt(octal, 8));
    if (letter === '\n' && isBlock) return '';
    return (letter !== '' && UNESCAPED[ESCAPED.indexOf(letter)]) || reject(at, `illegal escape character: \\${letter}`);
  });
}

function textBlock(node: Node): string {
  const [opening, ...lines] = node.text.slice(3, -3).split(/\r\n|\r|\n/);
  if (lines.length === 0 || /[^ \t\f]/.test(opening))
    reject(node, 'a text block must start with a line break after """');
  unescape(lines.join('\n'), node, true);
  const indentOf = (line: string): number => line.length - strip(line, isWhitespace, 'start').length;
  const significant = lines.filter((line, index) => indentOf(line) < line.length || index === lines.length - 1);
  const indent = significant.reduce((least, line) => Math.min(least, indentOf(line)), Infinity);
  return unescape(lines.map((line) => strip(line.slice(indent), isWhitespace, 'end')).join('\n'), node, true);
}

/** @param isNegated Whether a minus sign stands right before it, which allows 2147483648. */
export function checkLiteral(node: Node, isNegated = false): Expression {
  const { kind, text } = node.first;
  if (kind === 'number') return numberLiteral(node, isNegated);
  if (kind === 'keyword')
    return text === 'null' ? literal('null', undefined, node) : literal('boolean', text === 'true', node);
  const value = text.startsWith('"""') ? textBlock(node) : unescape(text.slice(1, -1), node);
  if (kind === 'string') return literal(libraryClass('String'), checkedString(value, node), node);
  if (value.length === 2 && (value.codePointAt(0) as number) > 0xffff)
    unsupported(node, 'a char literal beyond U+FFFF, on which compilers differ');
  if (value.length !== 1) reject(node, 'a character literal must hold exactly one character');
  return literal('char', value.charCodeAt(0), node);
}
