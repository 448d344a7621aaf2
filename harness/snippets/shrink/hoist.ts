// Puts a part in the place of the whole.
import { descendants, isExpression, isStatement, replaced, type Phrase, type Syntax } from './syntax.js';

/** The nearest phrases of a sort inside this one. */
function nearest(phrase: Phrase, isWanted: (phrase: Phrase) => boolean): Phrase[] {
  return phrase.children.flatMap((child) => (isWanted(child) ? [child] : nearest(child, isWanted)));
}

function contents({ kind, text }: Phrase): string {
  return /Block|Body$/.test(kind) ? text.slice(1, -1) : text;
}

function standIns(phrase: Phrase): string[] {
  if (isExpression(phrase)) {
    const operands = nearest(phrase, isExpression);
    return [...operands, ...operands.flatMap((operand) => nearest(operand, isExpression))].map(({ text }) => text);
  }
  if (!isStatement(phrase)) return [];
  if (phrase.kind === 'ForStatement') {
    const [start, body] = [phrase.text.slice(phrase.text.indexOf('(') + 1).split(';')[0], phrase.children.at(-1)];
    return body ? [contents(body), `${start}; ${contents(body)}`] : [];
  }
  const bodies =
    phrase.kind === 'Block' ? [phrase] : nearest(phrase, (inner) => isStatement(inner) || inner.kind === 'ClassBody');
  return bodies.map(contents);
}

/** A method's parameters become locals that hold a call's arguments, and its body takes the call's place. */
function inlinedCalls({ source, phrases }: Syntax): string[] {
  const child = (phrase: Phrase, kind: string): Phrase | undefined =>
    phrase.children.find((each) => each.kind === kind);
  return phrases
    .filter(({ kind }) => kind === 'MethodInvocation')
    .flatMap((call) => {
      const name = child(call, 'MethodName')?.text;
      const method = phrases.find(
        (each) => each.kind === 'MethodDeclaration' && child(each, 'Definition')?.text === name,
      );
      const [body, args] = [method && child(method, 'Block'), child(call, 'ArgumentList')];
      if (!method || !body || !args || method.to > call.partFrom) return [];
      const values = args.children.filter(isExpression);
      const params = descendants(method).filter(({ kind }) => kind === 'FormalParameter');
      const locals = params.map(({ text }, index) => `${text} = ${values[index]?.text};`).join(' ');
      const statements = contents(body).replace(/return ([^;]*);\s*$/, '$1');
      return [`${source.slice(0, call.partFrom)} ${locals} ${statements}`];
    });
}

export function hoist(syntax: Syntax): string[] {
  const { source, phrases } = syntax;
  const compound = phrases.filter((phrase) => isExpression(phrase) || isStatement(phrase));
  return [
    ...compound.flatMap((phrase) => standIns(phrase).map((text) => replaced(source, phrase, text))),
    // Any expression or statement may be the snippet's last, after what came before it.
    ...compound
      .filter(({ kind }) => !kind.endsWith('Literal'))
      .map(({ partFrom, text }) => source.slice(0, partFrom) + text),
    ...inlinedCalls(syntax),
  ];
}
