// A wrong constant shows under any operator, and a wrong jump under any comparison. Trying the plainest of each in the
// others' place makes one finding of them, though the program gets no shorter.
import { constructsOf } from '../constructs/constructs.js';
import { isExpression, readSyntax, replaced } from './syntax.js';

const PLAINEST = ['(int)', '=='];
const TESTS = / (?:!=|\^|&&?|\|\|?|[<>]=?) /g;

const peculiarities = (source: string): number =>
  constructsOf(source).filter((each) => !PLAINEST.includes(each)).length;

/** Each has fewer peculiar constructs than the snippet. */
export function plainerSnippets(source: string): string[] {
  const widened = readSyntax(source)
    .phrases.filter(isExpression)
    .map(
      ({ partFrom, text, kind }) =>
        `${source.slice(0, partFrom)}(int) ${/^Binary|^Ternary/.test(kind) ? `(${text})` : text}`,
    );
  const compared = [...source.matchAll(TESTS)].map(({ index, 0: sign }) =>
    replaced(source, { from: index, to: index + sign.length }, ' == '),
  );
  const limit = peculiarities(source);
  return [...new Set([...widened, ...compared])].filter((candidate) => peculiarities(candidate) < limit);
}
