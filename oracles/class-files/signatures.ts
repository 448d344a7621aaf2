// Descriptors and generic signatures (JVMS 4.3 and 4.7.9.1).

/** A class with its type arguments, or a primitive, or an array of one of these. A wildcard stands for its bound. */
export interface GenericType {
  /** As `Class.forName` takes it, with `[]` for an array. */
  readonly binaryName: string;
  readonly args: readonly GenericType[];
}

/** What each type variable stands for. */
export type Bindings = ReadonlyMap<string, GenericType>;

export const OBJECT: GenericType = { binaryName: 'java.lang.Object', args: [] };

const PRIMITIVES: Record<string, string> = {
  ...{ Z: 'boolean', B: 'byte', S: 'short', C: 'char', I: 'int', J: 'long', F: 'float', D: 'double', V: 'void' },
};

class Parser {
  private at = 0;
  readonly bindings: Map<string, GenericType>;

  constructor(
    private readonly text: string,
    bindings: Bindings = new Map(),
  ) {
    this.bindings = new Map(bindings);
  }

  skip(mark: string): boolean {
    const isThere = this.text[this.at] === mark;
    if (isThere) this.at++;
    return isThere;
  }

  /** Binds each to its argument if there is one, else to its first bound. */
  typeParameters(args: readonly GenericType[] = []): void {
    if (!this.skip('<')) return;
    for (let place = 0; !this.skip('>'); place++) {
      const name = this.until(/:/);
      const bounds: GenericType[] = [];
      while (this.skip(':')) if (this.text[this.at] !== ':') bounds.push(this.type());
      const given = args[place]?.binaryName === OBJECT.binaryName ? undefined : args[place];
      this.bindings.set(name, given ?? { ...bounds[0], args: [] });
    }
  }

  typesUntil(end: string): GenericType[] {
    const types: GenericType[] = [];
    while (this.at < this.text.length && !this.skip(end)) types.push(this.type());
    return types;
  }

  type(): GenericType {
    const mark = this.text[this.at++];
    if (mark === '*') return OBJECT;
    if (mark === '+' || mark === '-') return this.type();
    if (mark === '[') {
      const element = this.type();
      return { ...element, binaryName: `${element.binaryName}[]` };
    }
    if (mark !== 'T' && mark !== 'L') return { binaryName: PRIMITIVES[mark], args: [] };
    let binaryName = this.until(/[<;]/).replaceAll('/', '.');
    let args = this.skip('<') ? this.typesUntil('>') : [];
    while (this.skip('.')) {
      binaryName += `$${this.until(/[<;.]/)}`;
      args = this.skip('<') ? this.typesUntil('>') : [];
    }
    this.skip(';');
    return mark === 'T' ? (this.bindings.get(binaryName) ?? OBJECT) : { binaryName, args };
  }

  private until(end: RegExp): string {
    const from = this.at;
    while (this.at < this.text.length && !end.test(this.text[this.at])) this.at++;
    return this.text.slice(from, this.at);
  }
}

export function parseFieldSignature(text: string, bindings?: Bindings): GenericType {
  return new Parser(text, bindings).type();
}

export function parseMethodSignature(
  text: string,
  bindings?: Bindings,
): { params: GenericType[]; result: GenericType } {
  const parser = new Parser(text, bindings);
  parser.typeParameters();
  parser.skip('(');
  return { params: parser.typesUntil(')'), result: parser.type() };
}

/** @param args The class's type arguments, as far as they are known. */
export function parseClassSignature(
  text: string,
  args: readonly GenericType[],
): { bindings: Bindings; supertypes: GenericType[] } {
  const parser = new Parser(text);
  parser.typeParameters(args);
  return { bindings: parser.bindings, supertypes: parser.typesUntil('') };
}
