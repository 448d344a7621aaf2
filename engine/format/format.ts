// String.format, as the Javadoc of java.util.Formatter specifies it.
import { asString } from '../core/arguments.js';
import { NullPointerException } from '../core/exceptions.js';
import type { Jdk } from '../core/jdk.js';
import { asLocale, type JavaLocale } from '../text/locale/locale.js';
import { checkArgument, classOf, type FormatArgument } from './argument.js';
import { refuseFlags } from './checks.js';
import { MissingFormatArgumentException } from './exceptions.js';
import { formatFloating } from './floating.js';
import { notationOf, US_NOTATION } from './notation.js';
import { joined, justified } from './padding.js';
import { parseFormat } from './parse.js';
import { ABSENT, ALTERNATE, PREVIOUS, specifierText, type Specifier } from './specifier.js';
import { formatText } from './text.js';
import { toUpperCase } from './upper-case.js';
import { formatWhole } from './whole.js';

function cutAndCased(text: string, { precision, upperCase }: Specifier, locale: JavaLocale | null, jdk: Jdk): string {
  const cut = precision === ABSENT ? text : text.slice(0, precision);
  return upperCase ? toUpperCase(cut, locale?.getLanguage() ?? '', jdk) : cut;
}

function convert(argument: FormatArgument, specifier: Specifier, locale: JavaLocale | null, jdk: Jdk): string {
  const { conversion } = specifier;
  checkArgument(argument);
  // Only a Formattable has an alternate form, and the engine has none.
  if (conversion === 's') refuseFlags(specifier, [ALTERNATE], jdk);
  if (argument === null) return cutAndCased(conversion === 'b' ? 'false' : 'null', specifier, locale, jdk);
  const javaClass = classOf(argument, conversion);
  switch (conversion) {
    case 'd':
      return formatWhole(argument, javaClass, specifier, notationOf(locale, jdk), jdk);
    case 'o':
    case 'x':
      return formatWhole(argument, javaClass, specifier, US_NOTATION, jdk);
    case 'e':
    case 'f':
    case 'g':
    case 'a':
      return formatFloating(argument, javaClass, specifier, notationOf(locale, jdk), jdk);
    default:
      return cutAndCased(formatText(argument, javaClass, specifier, jdk), specifier, locale, jdk);
  }
}

/** As in Java, a null locale means no localisation, and a null array has a null in every place. */
export function formatWith(
  jdk: Jdk,
  locale: JavaLocale | null,
  format: string,
  args: readonly FormatArgument[] | null,
): string {
  if (locale !== null) asLocale(locale);
  if (format === null) throw new NullPointerException();
  let result = '';
  let ordinary = 0;
  let place = ABSENT;
  for (const part of parseFormat(asString(format), jdk)) {
    if (typeof part === 'string') result = joined(result, part);
    else if (part.conversion === 'n') result = joined(result, '\n');
    else if (part.conversion === '%') result = joined(result, justified('%', part));
    else {
      if (!(part.flags & PREVIOUS)) place = part.index === ABSENT ? ordinary++ : part.index - 1;
      if (place === ABSENT || (args !== null && place >= args.length)) {
        throw new MissingFormatArgumentException(`Format specifier '${specifierText(part)}'`);
      }
      result = joined(result, justified(convert(args === null ? null : args[place], part, locale, jdk), part));
    }
  }
  return result;
}

/** The two overloads of `String.format`. */
export interface Format {
  /** Formats the arguments in the locale en-US. Throws an IllegalFormatException where Java does. */
  (format: string, ...args: FormatArgument[]): string;
  /** Formats the arguments with a locale's digits, separators and capitals. A null locale applies none. */
  (locale: JavaLocale | null, format: string, ...args: FormatArgument[]): string;
}

export function formatOf(jdk: Jdk): Format {
  return (first: string | JavaLocale | null, ...rest: FormatArgument[]) =>
    typeof first === 'object'
      ? formatWith(jdk, first, rest[0] as string, rest.slice(1))
      : formatWith(jdk, null, first, rest);
}
