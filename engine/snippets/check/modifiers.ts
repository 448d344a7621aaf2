import type { Access } from '../model/types.js';
import { reject, unsupported } from '../outcome/problems.js';
import type { Node } from '../syntax/node.js';

export const ACCESS_WORDS = ['public', 'protected', 'private'] as const;

const CONFLICTS = [
  ['public', 'protected private'],
  ['protected', 'private'],
  ['final', 'abstract volatile'],
  ['default', 'abstract static private'],
];

function annotationWord(annotation: Node): string {
  const name = annotation.children[0].last.text;
  const args = annotation.find('AnnotationArgumentList')?.parts ?? [];
  const values = args.flatMap((arg) => (arg.kind === 'ElementValueArrayInitializer' ? arg.parts : [arg]));
  const hasStrings =
    args.length === 1 && values.every(({ kind, first }) => kind === 'Literal' && first.kind === 'string');
  const isKnown =
    name === 'SuppressWarnings'
      ? hasStrings
      : ['Override', 'Deprecated', 'FunctionalInterface', 'SafeVarargs'].includes(name) && args.length === 0;
  return isKnown ? `@${name}` : unsupported(annotation, `the annotation @${name}`);
}

/** A declaration's modifiers, with annotations as `@Override`. */
export function checkModifiers(declaration: Node, allowed: readonly string[]): Set<string> {
  const words = new Set<string>();
  for (const modifier of declaration.find('Modifiers')?.children ?? []) {
    const word = modifier.kind.endsWith('Annotation') ? annotationWord(modifier) : modifier.text;
    if (word === 'sealed' || word === 'non') unsupported(modifier, 'sealed classes');
    if (words.has(word)) reject(modifier, `repeated modifier ${word}`);
    if (![...allowed, '@SuppressWarnings', '@Deprecated'].includes(word))
      reject(modifier, `modifier ${word} is not allowed here`);
    if (word === 'native') unsupported(modifier, 'native methods');
    words.add(word);
  }
  for (const [word, rivals] of CONFLICTS) rejectCombination(words, word, rivals, declaration);
  return words;
}

export function rejectCombination(words: ReadonlySet<string>, word: string, rivals: string, at: Node): void {
  const rival = words.has(word) && rivals.split(' ').find((other) => words.has(other));
  if (rival) reject(at, `illegal combination of modifiers: ${word} and ${rival}`);
}

export function accessOf(words: ReadonlySet<string>, otherwise: Access = 'package'): Access {
  return ACCESS_WORDS.find((word) => words.has(word)) ?? otherwise;
}

export function isWeaker(access: Access, than: Access): boolean {
  const order: Access[] = ['private', 'package', 'protected', 'public'];
  return order.indexOf(access) < order.indexOf(than);
}

export function isFinalVariable(declaration: Node): boolean {
  return checkModifiers(declaration, ['final']).has('final');
}
