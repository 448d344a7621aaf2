// Java's names and other text, as TypeScript source can have them.
import { visibleJson } from '../../support/printable.js';

/** What cannot name a parameter or a class in a module. Other JVM languages allow Java's own keywords too. */
const RESERVED = `arguments await break case catch class const continue debugger default delete do else enum eval export
  extends false finally for function if implements import in instanceof interface let new null package private protected
  public return static super switch this throw true try typeof var void while with yield`.split(/\s+/);

/** What cannot name a type, or is used by the files that `init` writes. */
export const TAKEN_BY_SCRIPT =
  `any as bigint boolean infer keyof never number object readonly string symbol undefined unique
  unknown Array Map Object Promise ReferenceError Set defineConfig notPorted`.split(/\s+/);

const NOT_IN_A_NAME = /[^\p{ID_Continue}$]/gu;

export function literal(text: string): string {
  return `'${visibleJson(text).slice(1, -1).replaceAll("'", "\\'")}'`;
}

export function listLiteral(texts: readonly string[]): string {
  return `[${texts.map(literal).join(', ')}]`;
}

/** A property keeps its name, because ports are paired by it. */
export function propertyKey(name: string): string {
  return /^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name) ? name : literal(name);
}

/** Hands out identifiers, each once. */
export class Names {
  private readonly taken: Set<string>;

  constructor(taken: readonly string[] = []) {
    this.taken = new Set(taken);
  }

  /** The first of the wishes that is free, else the first with a number. */
  take(...wishes: string[]): string {
    const names = wishes
      .map((wish) => wish.replace(NOT_IN_A_NAME, '_').replace(/^\d/, '_$&'))
      .map((wish) => (RESERVED.includes(wish) ? `${wish}_` : wish));
    let name = names.find((each) => !this.taken.has(each));
    for (let count = 2; name === undefined || this.taken.has(name); count++) name = names[0] + count;
    this.taken.add(name);
    return name;
  }
}
