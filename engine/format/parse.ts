// Java reads and checks a whole format string before it looks at any argument.
import type { Jdk } from '../core/jdk.js';
import { checkSpecifier } from './checks.js';
import {
  DuplicateFormatFlagsException,
  IllegalFormatArgumentIndexException,
  IllegalFormatPrecisionException,
  IllegalFormatWidthException,
  UnknownFormatConversionException,
} from './exceptions.js';
import { ABSENT, FLAG_CHARACTERS, type Specifier } from './specifier.js';

// A width cannot start with the flag 0. Saying so keeps a long run of zeros from being tried at every split.
const SPECIFIER = /%(?:(\d+)\$)?([-#+ 0,(<]*)([1-9]\d*)?(?:\.(\d+))?([tT]?)([a-zA-Z%])/y;
const CONVERSIONS = 'bBhHsScCdoxXeEfgGaA%n';
const LARGEST_INT = 0x7fffffff;
/** What Java's messages show for a number that is too large. */
const UNREADABLE = '-2147483648';

function readFlags(text: string): number {
  let flags = 0;
  for (let at = 0; at < text.length; at++) {
    const flag = 1 << FLAG_CHARACTERS.indexOf(text[at]);
    if (flags & flag) throw new DuplicateFormatFlagsException(`Flags = '${text[at]}'`);
    flags |= flag;
  }
  return flags;
}

function readNumber(digits: string | undefined, Refusal: new (message: string) => Error, message: string): number {
  if (digits === undefined) return ABSENT;
  const value = Number(digits);
  if (value > LARGEST_INT) throw new Refusal(message);
  return value | 0;
}

function readSpecifier(match: RegExpExecArray): Specifier {
  const index = readNumber(
    match[1],
    IllegalFormatArgumentIndexException,
    'Format argument index: (not representable as int)',
  );
  if (index === 0) throw new IllegalFormatArgumentIndexException('Illegal format argument index = 0');
  const flags = readFlags(match[2]);
  const width = readNumber(match[3], IllegalFormatWidthException, UNREADABLE);
  const precision = readNumber(match[4], IllegalFormatPrecisionException, UNREADABLE);
  const isDate = match[5] !== '';
  const letter = isDate ? match[5] : match[6];
  if (!isDate && !CONVERSIONS.includes(letter)) throw new UnknownFormatConversionException(`Conversion = '${letter}'`);
  const conversion = letter.toLowerCase();
  const dateField = isDate ? match[6] : '';
  return { index, flags, width, precision, conversion, upperCase: conversion !== letter, dateField };
}

/** Splits a format string into its fixed text and its specifiers. */
export function parseFormat(format: string, jdk: Jdk): (string | Specifier)[] {
  const parts: (string | Specifier)[] = [];
  let done = 0;
  for (let start = format.indexOf('%'); start >= 0; start = format.indexOf('%', done)) {
    if (start > done) parts.push(format.slice(done, start));
    SPECIFIER.lastIndex = start;
    const match = SPECIFIER.exec(format);
    if (match === null) throw new UnknownFormatConversionException(`Conversion = '${format[start + 1] ?? '%'}'`);
    done = SPECIFIER.lastIndex;
    const specifier = readSpecifier(match);
    checkSpecifier(specifier, jdk);
    parts.push(specifier);
  }
  if (done < format.length) parts.push(format.slice(done));
  return parts;
}
