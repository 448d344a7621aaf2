// The conversions that give text to be cut to the precision: %s, %b, %h and %c.
import type { Box } from '../core/java-object.js';
import type { Jdk } from '../core/jdk.js';
import { UserError } from '../../support/user-error.js';
import { doubleToString } from '../decimal/to-string.js';
import { doubleToBits, hashOfBoolean, hashOfLong } from '../lang/comparison.js';
import { hashCode as hashOfString } from '../lang/string.js';
import { primitiveOf, unsuitedClass, type PresentArgument } from './argument.js';
import { IllegalFormatCodePointException } from './exceptions.js';
import type { Specifier } from './specifier.js';

const LAST_CODE_POINT = 0x10ffff;

function hashOf(argument: PresentArgument): number {
  if (typeof argument === 'string') return hashOfString(argument);
  if (typeof argument === 'boolean') return hashOfBoolean(argument);
  if (typeof argument !== 'object') return hashOfLong(typeof argument === 'number' ? doubleToBits(argument) : argument);
  if ('hashCode' in argument) return (argument as Box).hashCode();
  throw new UserError(`%h of a ${argument.javaClass}, whose hash differs from run to run in Java`);
}

function characterOf(argument: PresentArgument, javaClass: string, specifier: Specifier): string {
  if (!['Character', 'Byte', 'Short', 'Integer'].includes(javaClass)) throw unsuitedClass(javaClass, specifier);
  const code = primitiveOf<number>(argument);
  if (code >= 0 && code <= LAST_CODE_POINT) return String.fromCodePoint(code);
  throw new IllegalFormatCodePointException(`Code point = 0x${(code >>> 0).toString(16)}`);
}

export function formatText(argument: PresentArgument, javaClass: string, specifier: Specifier, jdk: Jdk): string {
  switch (specifier.conversion) {
    case 's':
      return typeof argument === 'number' ? doubleToString(argument, jdk) : argument.toString();
    case 'b':
      return `${javaClass !== 'Boolean' || primitiveOf(argument)}`;
    case 'h':
      return (hashOf(argument) >>> 0).toString(16);
    case 'c':
      return characterOf(argument, javaClass, specifier);
    default:
      if (javaClass !== 'Long') throw unsuitedClass(javaClass, specifier);
      throw new UserError(`%t${specifier.dateField} of a long: the engine does not format dates and times`);
  }
}
