// Takes things out: runs of statements, single phrases, and the items of lists.
import { isStatement, replaced, type Phrase, type Syntax } from './syntax.js';

const OPTIONAL =
  /^(CatchClause|FinallyClause|SwitchRule|Modifiers|MarkerAnnotation|Throws|final|strictfp|LineComment|BlockComment)$/;

function runsOfParts({ source, parts }: Syntax): string[] {
  const candidates = parts.slice(1).map(({ from }) => source.slice(0, from));
  for (let length = parts.length >> 1; length >= 1; length >>= 1) {
    for (let start = 0; start + length <= parts.length; start += length) {
      candidates.push(replaced(source, { from: parts[start].from, to: parts[start + length - 1].to }));
    }
  }
  return candidates;
}

function spansToDrop(phrase: Phrase): { from: number; to: number }[] {
  const siblings = phrase.parent?.children ?? [];
  const at = siblings.indexOf(phrase);
  const [before, after] = [siblings[at - 1], siblings[at + 1]];
  if (isStatement(phrase) || OPTIONAL.test(phrase.kind)) return [phrase];
  if (phrase.kind === 'else' && after) return [{ from: phrase.from, to: after.to }];
  if (phrase.kind === 'SwitchLabel' && phrase.text.endsWith(':')) return [phrase];
  if (phrase.kind !== ',' || !before || !after) return [];
  return [
    { from: before.from, to: after.from },
    { from: phrase.from, to: after.to },
  ];
}

export function remove(syntax: Syntax): string[] {
  return [...runsOfParts(syntax), ...syntax.phrases.flatMap(spansToDrop).map((span) => replaced(syntax.source, span))];
}
