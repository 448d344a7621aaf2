// The exceptions of java.util.Formatter.
import { IllegalArgumentException } from '../core/exceptions.js';

/** `java.util.IllegalFormatException`: the base of all that `String.format` throws for a bad format or argument. */
export class IllegalFormatException extends IllegalArgumentException {
  override name = 'IllegalFormatException';
}

/** A flag is given twice: `%++d`. */
export class DuplicateFormatFlagsException extends IllegalFormatException {
  override name = 'DuplicateFormatFlagsException';
}

/** A flag does not suit the conversion or its argument: `%,x`. */
export class FormatFlagsConversionMismatchException extends IllegalFormatException {
  override name = 'FormatFlagsConversionMismatchException';
}

/** An argument index is 0, or too large for an int: `%0$d`. Java throws this class but keeps it private. */
export class IllegalFormatArgumentIndexException extends IllegalFormatException {
  override name = 'IllegalFormatArgumentIndexException';
}

/** The argument of `%c` is no Unicode code point. */
export class IllegalFormatCodePointException extends IllegalFormatException {
  override name = 'IllegalFormatCodePointException';
}

/** An argument's type does not suit its conversion: `%d` of a double. */
export class IllegalFormatConversionException extends IllegalFormatException {
  override name = 'IllegalFormatConversionException';
}

/** Flags contradict each other, or the conversion takes none: `%+ d`, `%-n`. */
export class IllegalFormatFlagsException extends IllegalFormatException {
  override name = 'IllegalFormatFlagsException';
}

/** The conversion takes no precision, or it is too large for an int: `%.2d`. */
export class IllegalFormatPrecisionException extends IllegalFormatException {
  override name = 'IllegalFormatPrecisionException';
}

/** The conversion takes no width, or it is too large for an int: `%5n`. */
export class IllegalFormatWidthException extends IllegalFormatException {
  override name = 'IllegalFormatWidthException';
}

/** A specifier refers to an argument that is not there. */
export class MissingFormatArgumentException extends IllegalFormatException {
  override name = 'MissingFormatArgumentException';
}

/** The flag `-` or `0` has no width to fill: `%-d`. */
export class MissingFormatWidthException extends IllegalFormatException {
  override name = 'MissingFormatWidthException';
}

/** A specifier is malformed, or names no conversion: `%i`. */
export class UnknownFormatConversionException extends IllegalFormatException {
  override name = 'UnknownFormatConversionException';
}
