// What makes a specifier illegal, whatever its argument. Where several things do, the order here decides the exception.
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

const NUMERIC_FLAGS = PLUS | SPACE | ZERO_PAD | GROUP | PARENTHESES;
const DATE_FIELDS = 'HIklMNLQpsSTzZaAbBCdehjmrRyYcDF';

/** The flags that each numeric conversion refuses. */
const UNSUITED: Readonly<Record<string, number>> = {
  d: ALTERNATE,
  o: GROUP,
  x: GROUP,
  e: GROUP,
  f: 0,
  g: ALTERNATE,
  a: GROUP | PARENTHESES,
};

export function refuseFlags({ flags, conversion, dateField }: Specifier, unsuited: number): void {
  const found = flags & unsuited;
  if (found === 0) return;
  const message = `Conversion = ${dateField || conversion}, Flags = ${flagText(found & -found)}`;
  throw new FormatFlagsConversionMismatchException(message);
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

function checkNumeric(specifier: Specifier): void {
  const { flags, conversion } = specifier;
  requireWidth(specifier, LEFT | ZERO_PAD);
  if ((flags & PLUS && flags & SPACE) || (flags & LEFT && flags & ZERO_PAD)) throw illegalFlags(flags);
  if ('dox'.includes(conversion)) refusePrecision(specifier);
  refuseFlags(specifier, UNSUITED[conversion]);
}

export function checkSpecifier(specifier: Specifier): void {
  const { flags, width, conversion, dateField } = specifier;
  switch (conversion) {
    case 'b':
    case 'h':
    case 's':
      // Whether %#s is legal depends on its argument.
      if (conversion !== 's') refuseFlags(specifier, ALTERNATE);
      requireWidth(specifier, LEFT);
      return refuseFlags(specifier, NUMERIC_FLAGS);
    case 'c':
    case 't':
      refusePrecision(specifier);
      if (!DATE_FIELDS.includes(dateField)) throw new UnknownFormatConversionException(`Conversion = 't${dateField}'`);
      refuseFlags(specifier, ALTERNATE | NUMERIC_FLAGS);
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
      return checkNumeric(specifier);
  }
}
