// What makes a specifier illegal, whatever its argument. Where several things do, the order here decides the exception.
import * as has from '../core/behaviours.js';
import type { Jdk } from '../core/jdk.js';
import {
  FormatFlagsConversionMismatchException,
  IllegalFormatFlagsException,
  IllegalFormatPrecisionException,
  IllegalFormatWidthException,
  MissingFormatWidthException,
  UnknownFormatConversionException,
} from './exceptions.js';
import {
  ABSENT,
  ALTERNATE,
  flagText,
  GROUP,
  LEFT,
  PARENTHESES,
  PLUS,
  SPACE,
  specifierText,
  ZERO_PAD,
  type Specifier,
} from './specifier.js';

const NUMERIC_FLAGS = [PLUS, SPACE, ZERO_PAD, GROUP, PARENTHESES];
const DATE_FIELDS = 'HIklMNLQpsSTzZaAbBCdehjmrRyYcDF';

/** The flags that each numeric conversion refuses. */
const UNSUITED: Readonly<Record<string, readonly number[]>> = {
  d: [ALTERNATE],
  o: [GROUP],
  x: [GROUP],
  e: [GROUP],
  f: [],
  g: [ALTERNATE],
  a: [PARENTHESES, GROUP],
};

/** JDK 17's message names the first unsuited flag, and later ones name all. */
export function refuseFlags({ flags, conversion, dateField }: Specifier, unsuited: readonly number[], jdk: Jdk): void {
  const first = unsuited.find((flag) => flags & flag);
  if (first === undefined) return;
  const named = has.allUnsuitedFlagsNamed(jdk) ? unsuited.reduce((all, flag) => all | (flags & flag), 0) : first;
  throw new FormatFlagsConversionMismatchException(
    `Conversion = ${dateField || conversion}, Flags = ${flagText(named)}`,
  );
}

function refusePrecision({ precision }: Specifier): void {
  if (precision !== ABSENT) throw new IllegalFormatPrecisionException(`${precision}`);
}

function requireWidth(specifier: Specifier, padding: number): void {
  if (specifier.width === ABSENT && specifier.flags & padding) {
    throw new MissingFormatWidthException(specifierText(specifier));
  }
}

function illegalFlags(flags: number): IllegalFormatFlagsException {
  return new IllegalFormatFlagsException(`Flags = '${flagText(flags)}'`);
}

function checkNumeric(specifier: Specifier, jdk: Jdk): void {
  const { flags, conversion } = specifier;
  requireWidth(specifier, LEFT | ZERO_PAD);
  if ((flags & PLUS && flags & SPACE) || (flags & LEFT && flags & ZERO_PAD)) throw illegalFlags(flags);
  if ('dox'.includes(conversion)) refusePrecision(specifier);
  refuseFlags(specifier, UNSUITED[conversion], jdk);
}

export function checkSpecifier(specifier: Specifier, jdk: Jdk): void {
  const { flags, width, conversion, dateField } = specifier;
  switch (conversion) {
    case 'b':
    case 'h':
    case 's':
      // Whether %#s is legal depends on its argument.
      if (conversion !== 's') refuseFlags(specifier, [ALTERNATE], jdk);
      requireWidth(specifier, LEFT);
      return refuseFlags(specifier, NUMERIC_FLAGS, jdk);
    case 'c':
    case 't':
      refusePrecision(specifier);
      if (!DATE_FIELDS.includes(dateField)) throw new UnknownFormatConversionException(`Conversion = 't${dateField}'`);
      refuseFlags(specifier, [ALTERNATE, ...NUMERIC_FLAGS], jdk);
      return requireWidth(specifier, LEFT);
    case '%':
      refusePrecision(specifier);
      if (flags & ~LEFT) throw illegalFlags(flags);
      return requireWidth(specifier, LEFT);
    case 'n':
      refusePrecision(specifier);
      if (width !== ABSENT) throw new IllegalFormatWidthException(`${width}`);
      if (flags !== 0) throw illegalFlags(flags);
      return;
    default:
      return checkNumeric(specifier, jdk);
  }
}
