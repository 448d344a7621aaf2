// The oldest Java whose library has all that a program names. A receiver's type is not known here, so a call counts
// for every class that the program names, and the answer errs towards a later Java.
import { NEW_CLASSES, NEW_MEMBERS } from './library-age.generated.js';
import type { Words } from './words.js';

export const OLDEST_SOURCE = 7;

/** Values that a program may hold without naming their classes, and the sign that it does. */
const UNNAMED: readonly (readonly [RegExp, ...string[]])[] = [
  [/ /, 'String', 'Object'],
  [/ (toBigInteger|unscaledValue)/, 'BigInteger'],
  [/ (asList|subList|toList|keySet|values|entrySet|Collections) /, 'List', 'Set'],
  [/[ \w][sS]tream | (chars|ints|longs|doubles) /, 'Stream', 'IntStream', 'Optional', 'OptionalInt'],
];

function table(entries: Readonly<Record<number, string>>): Map<string, number> {
  return new Map(
    Object.entries(entries).flatMap(([since, names]) => names.split(' ').map((name) => [name, Number(since)])),
  );
}

let ages: Map<string, number> | undefined;

function argumentCount({ tokens }: Words, open: number): number {
  let [depth, count] = [0, tokens[open + 1]?.text === ')' ? 0 : 1];
  for (const { text } of tokens.slice(open)) {
    if (/^[([{]$/.test(text)) depth++;
    if (/^[)\]}]$/.test(text) && --depth === 0) break;
    if (text === ',' && depth === 1) count++;
  }
  return count;
}

/** As the table spells them: `Math.fma/3`, `BigInteger.TWO`, `BigInteger.new/3`, `BigDecimal#sqrt/1`. */
function membersIn(words: Words): string[] {
  const { tokens, classes, line } = words;
  const receivers = [...classes, ...UNNAMED.flatMap(([sign, ...names]) => (sign.test(line) ? names : []))];
  return tokens.flatMap(({ kind, text }, index) => {
    if (kind !== 'name') return [];
    const [owner, before] = [tokens[index - 2]?.text, tokens[index - 1]?.text];
    const counts =
      before === '::' ? [0, 1, 2, 3] : tokens[index + 1]?.text === '(' ? [argumentCount(words, index + 1)] : [];
    const suffixes = counts.length > 0 ? [...counts, 'n'].map((count) => `/${count}`) : [''];
    if (classes.has(text)) return suffixes.map((suffix) => `${text}.new${suffix}`);
    if (before !== '.' && before !== '::' && !line.includes(' import static ')) return [];
    const isStatic = classes.has(owner) || (before !== '.' && before !== '::');
    const owners = classes.has(owner) ? [owner] : receivers;
    const marks = isStatic ? ['.', '#'] : ['#'];
    return owners.flatMap((name) => marks.flatMap((mark) => suffixes.map((suffix) => name + mark + text + suffix)));
  });
}

export function libraryAge(words: Words): number {
  const known = (ages ??= new Map([...table(NEW_CLASSES), ...table(NEW_MEMBERS)]));
  return Math.max(OLDEST_SOURCE, ...[...words.classes, ...membersIn(words)].map((name) => known.get(name) ?? 0));
}
