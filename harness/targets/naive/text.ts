// Number formats as a JavaScript programmer would first write them: toFixed, toExponential and toLocaleString.

interface PatternFormat {
  readonly prefix: string;
  readonly suffix: string;
  readonly isGrouped: boolean;
  readonly isScientific: boolean;
  readonly minPlaces: number;
  readonly maxPlaces: number;
}

function readPattern(pattern: string): PatternFormat {
  const match = /^([^#0,.]*)([#0,]*)\.?(0*)(#*)(E0+)?([^;]*)/.exec(pattern) as RegExpExecArray;
  const [, prefix, integer, zeros, hashes, exponent, suffix] = match;
  const places = { minPlaces: zeros.length, maxPlaces: zeros.length + hashes.length };
  return { prefix, suffix, isGrouped: integer.includes(','), isScientific: exponent !== undefined, ...places };
}

function formatByPattern(format: PatternFormat, value: number | bigint): string {
  const { prefix, suffix, isGrouped, minPlaces, maxPlaces } = format;
  const x = Number(value) * (suffix.includes('%') ? 100 : 1);
  if (format.isScientific) return prefix + x.toExponential(maxPlaces).replace(/e\+?/, 'E') + suffix;
  if (!isGrouped && minPlaces === maxPlaces) return prefix + x.toFixed(maxPlaces) + suffix;
  const options = { useGrouping: isGrouped, minimumFractionDigits: minPlaces, maximumFractionDigits: maxPlaces };
  return prefix + x.toLocaleString('en-US', options) + suffix;
}

function parse(_format: unknown, text: string): { type: string; value: number | bigint } {
  const value = parseFloat(text.replaceAll(',', ''));
  if (Number.isNaN(value)) throw new Error('not a number');
  return Number.isSafeInteger(value) ? { type: 'Long', value: BigInt(value) } : { type: 'Double', value };
}

interface LocalFormat {
  readonly locale: string;
  readonly options: Intl.NumberFormatOptions;
}

const local =
  (options: Intl.NumberFormatOptions) =>
  (locale: string): LocalFormat => ({ locale, options });

const formatLocally = ({ locale, options }: LocalFormat, value: number | bigint): string =>
  Number(value).toLocaleString(locale, options);

export const naiveText = {
  'new DecimalFormat(String)': readPattern,
  'DecimalFormat.format(double)': formatByPattern,
  'DecimalFormat.format(long)': formatByPattern,
  'DecimalFormat.parse(String)': parse,
  'NumberFormat.getInstance(Locale)': local({}),
  'NumberFormat.getNumberInstance(Locale)': local({}),
  'NumberFormat.getIntegerInstance(Locale)': local({ maximumFractionDigits: 0 }),
  'NumberFormat.getPercentInstance(Locale)': local({ style: 'percent' }),
  'NumberFormat.format(double)': formatLocally,
  'NumberFormat.format(long)': formatLocally,
};
