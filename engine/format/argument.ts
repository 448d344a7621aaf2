// The Java type of an argument. A box or any other engine object has its own; a bare JavaScript value is given one.
import { asLong, wrongType } from '../core/arguments.js';
import type { Box, JavaObject } from '../core/java-object.js';
import { IllegalFormatConversionException } from './exceptions.js';
import type { Specifier } from './specifier.js';

/**
 * An argument of `String.format`. A bigint is a `long`. A number is a `double`, except that `%d`, `%o`, `%x` and `%c`
 * take a whole one as an `int`. For any other type pass a box, such as `Float.valueOf(0.1)`.
 */
export type FormatArgument = number | bigint | boolean | string | null | JavaObject;

export type PresentArgument = Exclude<FormatArgument, null>;

const IN_JAVA_LANG = /^(Boolean|Byte|Short|Character|Integer|Long|Float|Double|String|StringBuilder|Object)$/;
const IN_JAVA_MATH = /^(BigInteger|BigDecimal|MathContext|RoundingMode)$/;

export function checkArgument(argument: FormatArgument): void {
  if (typeof argument === 'bigint') asLong(argument);
  else if (argument !== null && !['number', 'string', 'boolean'].includes(typeof argument)) {
    if (typeof (argument as Partial<JavaObject> | undefined)?.javaClass === 'string') return;
    wrongType('Object (a number, bigint, string, boolean, null or engine object)', argument);
  }
}

/** The simple name of the argument's class, under this conversion. */
export function classOf(argument: PresentArgument, conversion: string): string {
  switch (typeof argument) {
    case 'object':
      return argument.javaClass;
    case 'number':
      return (argument | 0) === argument && 'doxc'.includes(conversion) ? 'Integer' : 'Double';
    case 'bigint':
      return 'Long';
    default:
      return typeof argument === 'string' ? 'String' : 'Boolean';
  }
}

/** The primitive of an argument whose class is a box. */
export function primitiveOf<Value extends number | bigint | boolean>(argument: PresentArgument): Value {
  return (typeof argument === 'object' ? (argument as Box).value : argument) as Value;
}

export function unsuitedClass(name: string, { conversion, dateField }: Specifier): IllegalFormatConversionException {
  const home = IN_JAVA_LANG.test(name) ? 'java.lang.' : IN_JAVA_MATH.test(name) ? 'java.math.' : '';
  return new IllegalFormatConversionException(`${dateField || conversion} != ${home}${name}`);
}
