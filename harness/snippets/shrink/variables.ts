// Puts a variable's value in the place of its name, and drops what is never used.
import { descendants, isExpression, replaced, type Phrase, type Syntax } from './syntax.js';

const DECLARATION = /^(LocalVariable|Field|Method|Class|Record)Declaration$/;

function nameOf({ children }: Phrase): string | undefined {
  const declarators = children.filter(({ kind }) => kind === 'VariableDeclarator');
  if (declarators.length > 1) return undefined;
  return (declarators[0]?.children ?? children).find(({ kind }) => kind === 'Definition')?.text;
}

function mentions(name: string): RegExp {
  return new RegExp(String.raw`(?<![\w$])${name.replace(/\$/g, '\\$&')}(?![\w$])`, 'g');
}

function named({ phrases }: Syntax): { declaration: Phrase; name: string }[] {
  return phrases.flatMap((declaration) => {
    const name = DECLARATION.test(declaration.kind) ? nameOf(declaration) : undefined;
    return name !== undefined && /^[\w$]+$/.test(name) && name !== 'main' ? [{ declaration, name }] : [];
  });
}

/** The snippet less every top-level declaration that nothing else mentions. */
export function withoutUnused(syntax: Syntax): string {
  let { source } = syntax;
  for (const { declaration, name } of named(syntax).reverse()) {
    const rest = replaced(source, declaration);
    const isNeeded = declaration.parent?.parent !== undefined || declaration.text.includes(' main(');
    if (!isNeeded && !mentions(name).test(rest)) source = rest;
  }
  return source;
}

export function inline(syntax: Syntax): string[] {
  const { source } = syntax;
  return named(syntax).flatMap(({ declaration, name }) => {
    const value = declaration.children.find(({ kind }) => kind === 'VariableDeclarator')?.children.at(-1);
    const type = declaration.children.find(({ kind }) => /Type(Name)?$/.test(kind));
    if (!value || !isExpression(value)) return [];
    const spellings = [value.text, `(${value.text})`, ...(type ? [`(${type.text}) ${value.text}`] : [])];
    const [before, after] = [source.slice(0, declaration.from), source.slice(declaration.to)];
    return spellings.map((spelling) => before + after.replace(mentions(name), () => spelling));
  });
}

/** The snippet with its variables, methods and classes named by single letters. */
export function rename({ source, phrases }: Syntax): string[] {
  const names = new Set(
    phrases
      .flatMap(descendants)
      .filter(({ kind }) => kind === 'Definition')
      .map(({ text }) => text),
  );
  const letters = [...'abcdghjmnqrstuvwyz'].filter((letter) => !mentions(letter).test(source));
  let renamed = source;
  for (const name of [...names].filter((each) => /^[A-Za-z]+\d+$/.test(each))) {
    const letter = letters.shift() ?? name;
    renamed = renamed.replace(mentions(name), /^[A-Z][a-z]/.test(name) ? letter.toUpperCase() : letter);
  }
  return [renamed];
}
