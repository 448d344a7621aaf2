// Puts a literal in the place of an expression, and a shorter literal in the place of a long one.
import { isPrimitive, unboxed } from '../../../engine/catalogue/types.js';
import { evaluate } from '../../../engine/snippets/index.js';
import { isExpression, replaced, type Phrase, type Syntax } from './syntax.js';

const LIMITS = { seconds: 0.2, length: 10_000 };
const WHEN_UNKNOWN = ['0', '1', 'true', 'false', '1.0', '""'];

const SPELLINGS: Readonly<Record<string, (text: string) => string>> = {
  byte: (text) => `(byte) ${text}`,
  short: (text) => `(short) ${text}`,
  char: () => "'a'",
  long: (text) => `${text}L`,
  float: (text) => `${text}f`,
  double: (text) => (text.includes('.') ? text : `${text}.0`),
};

/** Its value and the plainest of its type. The engine may be wrong about both, which only wastes a candidate. */
function literalsFor(source: string, { partFrom, text }: Phrase): string[] {
  const { answer } = evaluate(source.slice(0, partFrom) + text, { limits: LIMITS });
  const [type, value] = answer.split(' ');
  const primitive = unboxed(type);
  if (type === 'String') return ['""', '"a"'];
  if (!isPrimitive(primitive)) return WHEN_UNKNOWN;
  const literals = (primitive === 'boolean' ? [value] : ['0', '1', value]).map(SPELLINGS[primitive] ?? String);
  return type === primitive ? literals : [...literals, ...literals.map((literal) => `(${type}) ${literal}`)];
}

function shorterSpellings(text: string): string[] {
  const runs = [...text.matchAll(/\d+/g)].map((run) => ({
    from: run.index,
    to: run.index + run[0].length,
    digits: run[0],
  }));
  const shorter = runs.flatMap((run) =>
    [run.digits.slice(0, run.digits.length >> 1), run.digits.slice(0, -1), '1'].map((digits) =>
      replaced(text, run, digits),
    ),
  );
  if (!text.startsWith('"')) return [...shorter, text.replaceAll('_', ''), text.replace(/[eE][-+]?\d+/, '')];
  const inside = text.slice(1, -1);
  const half = inside.length >> 1;
  return [
    ...shorter,
    ...[inside.slice(half), inside.slice(0, half), inside.slice(1), inside.slice(0, -1)].map((part) => `"${part}"`),
  ];
}

export function simplifyValues({ source, phrases }: Syntax): string[] {
  return phrases.filter(isExpression).flatMap((phrase) => {
    const spellings = phrase.kind.endsWith('Literal') ? shorterSpellings(phrase.text) : [];
    return [...literalsFor(source, phrase), ...spellings].map((literal) => replaced(source, phrase, literal));
  });
}
