// String.format as a JavaScript programmer would first write it: toFixed and its kin, and toLocaleString for separators.

interface Argument {
  readonly type: string;
  readonly value: unknown;
}

const SPECIFIER = /%(?:(\d+)\$)?([-#+ 0,(]*)(\d*)(?:\.(\d+))?([a-zA-Z%])/g;

function convert(
  value: unknown,
  conversion: string,
  precision: number | undefined,
  grouped: boolean,
  locale?: string,
): string {
  const places = precision ?? 6;
  const localised = (options: Intl.NumberFormatOptions): string =>
    (value as number).toLocaleString(locale ?? 'en-US', { useGrouping: grouped, ...options });
  const isLocal = grouped || locale !== undefined;
  switch (conversion) {
    case 'd':
      return isLocal ? localised({}) : String(value);
    case 'f':
      return isLocal
        ? localised({ minimumFractionDigits: places, maximumFractionDigits: places })
        : Number(value).toFixed(places);
    case 'e':
      return Number(value).toExponential(places);
    case 'g':
      return Number(value).toPrecision(places || 1);
    case 'o':
      return (value as number | bigint).toString(8);
    case 'x':
    case 'a':
      return (value as number | bigint).toString(16);
    case 'c':
      return String.fromCodePoint(Number(value));
    case 'b':
      return String(Boolean(value));
    case 's':
      return String(value).slice(0, precision);
    default:
      throw new Error(`unknown conversion ${conversion}`);
  }
}

function valueOf(argument: Argument | null | undefined, conversion: string): unknown {
  if (argument === undefined) throw new Error('missing argument');
  if (argument?.type === 'Character' && conversion === 's') return String.fromCharCode(Number(argument.value));
  return argument?.type === 'BigDecimal' && conversion !== 's' ? Number(argument.value) : (argument?.value ?? null);
}

function format(template: string, args: readonly (Argument | null)[], locale?: string): string {
  let next = 0;
  return template.replace(SPECIFIER, (...match: (string | undefined)[]) => {
    const [, index, flags = '', width, precision, letter = ''] = match;
    if (letter === '%' || letter === 'n') return letter === '%' ? '%' : '\n';
    const conversion = letter.toLowerCase();
    const value = valueOf(args[index === undefined ? next++ : Number(index) - 1], conversion);
    let text = convert(
      value,
      conversion,
      precision === undefined ? undefined : Number(precision),
      flags.includes(','),
      locale,
    );
    if (flags.includes('+') && Number(value) >= 0) text = `+${text}`;
    if (letter !== conversion) text = text.toUpperCase();
    return flags.includes('-')
      ? text.padEnd(Number(width))
      : text.padStart(Number(width), flags.includes('0') ? '0' : ' ');
  });
}

export const naiveFormatter = {
  'String.format(String,Object...)': format,
  'String.format(Locale,String,Object...)': (locale: string, template: string, args: (Argument | null)[]): string =>
    format(template, args, locale),
};
