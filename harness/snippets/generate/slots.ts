// javac folds constant expressions itself, and types some of them differently. So each program is written once, with
// its literals marked, and tried twice: with the literals in place, and with each read from a variable.
import type { Code } from './code.js';

// Private-use characters, which no generated program contains.
const SLOT = /\ue000(\w+)\ue001([^\ue002]*)\ue002/g;

export function slot(type: string, literal: Code): Code {
  return { ...literal, text: `\ue000${type}\ue001${literal.text}\ue002` };
}

export function withConstants(text: string): string {
  return text.replace(SLOT, '$2');
}

/** The text with a name in place of each literal, and the declarations of those names. */
export function withVariables(text: string, prefix: string, owner = ''): { text: string; declarations: string[] } {
  const declarations: string[] = [];
  const named = text.replace(SLOT, (_, type: string, literal: string) => {
    const name = prefix + declarations.length;
    declarations.push(`${type} ${name} = ${literal};`);
    return owner + name;
  });
  return { text: named, declarations };
}
