import type { Jdk } from '../core/jdk.js';
import type { FormatArgument } from '../format/argument.js';
import { formatWith } from '../format/format.js';
import type { JavaLocale } from '../text/locale/locale.js';
import type { Section } from './java-class.js';
import { instanceMethod, perJdk, staticMethod } from './operation.js';

const inDefaultLocale = perJdk(
  (jdk: Jdk) => (format: string, args: FormatArgument[]) => formatWith(jdk, null, format, args),
);
const inLocale = perJdk(
  (jdk: Jdk) => (locale: JavaLocale, format: string, args: FormatArgument[]) => formatWith(jdk, locale, format, args),
);
const formats = { inputs: 'format-string' };

export const formatterSection = {
  classes: [{ name: 'String', package: 'java.lang' }],
  operations: [
    staticMethod('String.format(String,Object...)', 'String', inDefaultLocale, formats),
    staticMethod('String.format(Locale,String,Object...)', 'String', inLocale, formats),
    instanceMethod('String.formatted(Object...)', 'String', inDefaultLocale, formats),
  ],
  constants: [],
} satisfies Section;
