// Names are spelt out because a minifier renames classes, and the harness compares exceptions by name.
import { UnsupportedCase } from './unsupported-case.js';

/** `java.lang.Throwable`: the base of every Java exception that the engine throws. `name` is the Java class's. */
export class Throwable extends Error {
  override name = 'Throwable';
}

/** `java.lang.Exception` */
export class Exception extends Throwable {
  override name = 'Exception';
}

/** `java.lang.RuntimeException` */
export class RuntimeException extends Exception {
  override name = 'RuntimeException';
}

/** `java.lang.ArithmeticException` */
export class ArithmeticException extends RuntimeException {
  override name = 'ArithmeticException';
}

/** `java.lang.IllegalArgumentException` */
export class IllegalArgumentException extends RuntimeException {
  override name = 'IllegalArgumentException';
}

/** `java.lang.NumberFormatException` */
export class NumberFormatException extends IllegalArgumentException {
  override name = 'NumberFormatException';
}

/** `java.lang.IllegalStateException` */
export class IllegalStateException extends RuntimeException {
  override name = 'IllegalStateException';
}

/** `java.lang.NullPointerException` */
export class NullPointerException extends RuntimeException {
  override name = 'NullPointerException';
}

/** `java.lang.ClassCastException` */
export class ClassCastException extends RuntimeException {
  override name = 'ClassCastException';
}

/** `java.lang.UnsupportedOperationException` */
export class UnsupportedOperationException extends RuntimeException {
  override name = 'UnsupportedOperationException';
}

/** `java.lang.NegativeArraySizeException` */
export class NegativeArraySizeException extends RuntimeException {
  override name = 'NegativeArraySizeException';
}

/** `java.lang.IndexOutOfBoundsException` */
export class IndexOutOfBoundsException extends RuntimeException {
  override name = 'IndexOutOfBoundsException';
}

/** `java.lang.ArrayIndexOutOfBoundsException` */
export class ArrayIndexOutOfBoundsException extends IndexOutOfBoundsException {
  override name = 'ArrayIndexOutOfBoundsException';
}

/** `java.lang.StringIndexOutOfBoundsException` */
export class StringIndexOutOfBoundsException extends IndexOutOfBoundsException {
  override name = 'StringIndexOutOfBoundsException';
}

/** The result would be larger than the engine is willing to build. This is the engine's limit, not Java's answer. */
export class SizeLimitError extends UnsupportedCase {
  override name = 'SizeLimitError';
}

/** `java.text.ParseException` */
export class ParseException extends Exception {
  override name = 'ParseException';

  constructor(
    message?: string,
    private readonly errorOffset = 0,
  ) {
    super(message);
  }

  /** Where in the text the error was found. */
  getErrorOffset(): number {
    return this.errorOffset;
  }
}
