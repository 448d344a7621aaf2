// The families of constructs and of the library that `--without` names, each with the Java that brought it.
import { outline } from '../../../engine/snippets/syntax/outline.js';
import type { Words } from './words.js';

export interface Family {
  /** Default: it is in Java 7. */
  readonly since?: number;
  isIn(words: Words): boolean;
}

const PRIMITIVE = '(?:boolean|byte|short|char|int|long|float|double)';
export const BOX = /^(Boolean|Byte|Short|Character|Integer|Long|Float|Double)$/;
const ARROW_LABEL = / (?:case [^;:{}]*?|default) ->/g;

const written = (pattern: RegExp, since?: number): Family => ({ since, isIn: ({ line }) => pattern.test(line) });
const naming = (pattern: RegExp): Family => ({
  isIn: ({ classes }) => [...classes].some((name) => pattern.test(name)),
});
const either = (...families: Family[]): Family => ({ isIn: (words) => families.some((family) => family.isIn(words)) });
const literal = (kinds: RegExp, pattern: RegExp, since?: number): Family => ({
  since,
  isIn: ({ tokens }) => tokens.some(({ kind, text }) => kinds.test(kind) && pattern.test(text)),
});

/** Before Java 16, nothing static could be declared inside a method. */
function hasLocalStatics({ source, line }: Words): boolean {
  if (!/\{.* (static|enum|interface) /.test(line)) return false;
  const { statements, members } = outline(source);
  return [...statements, ...members.filter(({ kind }) => kind !== 'type')].some(({ tokens }) => {
    const body = tokens.findIndex(({ text }) => text === '{');
    return body >= 0 && tokens.slice(body).some(({ text }) => /^(static|enum|interface)$/.test(text));
  });
}

export const FAMILIES: Readonly<Record<string, Family>> = {
  arrays: { isIn: ({ line }) => line.replace(' main ( String [ ]', '').includes(' [ ') },
  'binary-literals': literal(/number/, /^0b/i),
  boxing: either(written(/ (Boolean|Byte|Short|Character|Integer|Long|Float|Double|Number|Object) (?!\. (?!valueOf))/)),
  casts: written(new RegExp(String.raw` \( (${PRIMITIVE}|[A-Z]\w*)( \[ \])* \) [^;,.)=?:*/%&|^<>{]`)),
  chars: written(/ (char|Character|'') /),
  classes: written(/ (class|interface|enum|record) \w/),
  'compound-assignment': written(/ ([-+*/%&|^]|<<|>>>?)= /),
  conditionals: written(/(?<![<,]) \? /),
  enums: written(/ enum /),
  exceptions: written(/ (try|throw|throws) /),
  floating: either(written(/ (float|double|Float|Double) /), literal(/number/, /^0x.*p|^(?!0x).*[.edf]/i)),
  'for-each': written(/ for \( [^;?]* : /),
  generics: written(/ [A-Z]\w* < (\? |> |[A-Z]\w* (, |>|< |\[ |extends ))| \. < /),
  'hex-floats': literal(/number/, /^0x.*p/i),
  imports: written(/ import /),
  increments: written(/ (\+\+|--) /),
  labels: written(/ (break|continue) \w|(?:^|[;{}]) (?!default)\w+ : /),
  lambdas: { since: 8, isIn: ({ line }) => / (->|::) /.test(line.replace(ARROW_LABEL, '')) },
  longs: either(written(/ (long|Long) /), literal(/number/, /l$/i)),
  loops: written(/ (for|while) /),
  methods: written(/ (?!new |record )(\w+|\]|>) \w+ \( [^()]*\) (\{|throws) /),
  patterns: written(/ instanceof (final )?[\w. ]+?( < [^;]*?>)?( \[ \])* [a-z]\w* /, 16),
  printing: written(/ System \. out /),
  records: written(/ record \w+ [(<] /, 16),
  strings: written(/ ("""?|String(?! \[ \] args)|StringBuilder|StringBuffer) /),
  switch: written(/ switch /),
  'switch-expressions': written(new RegExp(`${ARROW_LABEL.source}| yield | case [^;:]* , `), 14),
  'text-blocks': literal(/string|char/, /^"""|(?<!\\)(\\\\)*\\s/, 15),
  underscores: literal(/number/, /_/),
  'unicode-escapes': { isIn: ({ source }) => source.includes('\\u') },
  var: written(/ var \w/, 10),
  varargs: written(/ \.\.\. /),

  library: {
    isIn: ({ classes, line }) =>
      [...classes].some((name) => !/^(System|String)$/.test(name)) || / \. (?!print)\w+ \(/.test(line),
  },
  'big-numbers': naming(/^(BigDecimal|BigInteger|MathContext|RoundingMode)$/),
  collections: naming(/(List|Set|Map|Queue|Deque|Iterator)$|^(Collections?|Comparator|Iterable|Stack)$/),
  formats: either(naming(/Format|^(Locale|Currency|ParsePosition)$/), written(/ \. (format|formatted|printf) /)),
  math: naming(/^(Strict)?Math$/),
  random: naming(/Random/),
  streams: either(
    naming(/Stream$|^Collectors?$|^Optional|Statistics$/),
    written(/ \. (stream|chars|ints|longs|doubles) \(/),
  ),
};

/** What else `--source` keeps out. */
export const LATER_SYNTAX: readonly Family[] = [
  written(/ interface .* (default \w|static [^;=]*\()/, 8),
  // Java 7 infers no type argument from where a value goes, unless that is a variable.
  written(/[(,?:] (new \w+ < >|Collections \. )/, 8),
  written(/ asList \( \)| < (Number|Object) > \w+ = .*asList | java \. (time|util \. (function|stream)) /, 8),
  written(/ interface .* private | < > \( [^;]*\) \{ | (List|Set|Map) \. < /, 9),
  { since: 16, isIn: hasLocalStatics },
  written(/ (sealed|permits) /, 17),
  written(/ case (null|[A-Z][\w. ]* ([a-z]\w*|\()) | instanceof \w+ \( /, 21),
  written(/ _ /, 22),
];
