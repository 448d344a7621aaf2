// Reads the types and signatures of the JDK's tables, such as `static <T> List<T> asList(T...)`.
import { isPrimitive as isPrimitiveName } from '../../catalogue/types.js';
import { ANY, extending, parameterized, superOf, type TypeArgument, TypeVariable } from './generics.js';
import { arrayOf, type ClassType, type Method, type Type } from './types.js';

type ClassFinder = (name: string) => ClassType;

export class SignatureReader {
  private readonly words: string[];
  private readonly variables = new Map<string, Type>();
  private next = 0;

  constructor(
    text: string,
    private readonly findClass: ClassFinder,
    variables: readonly ClassType[] = [],
  ) {
    this.words = text.match(/\.\.\.|\[\]|\w+(?:\.\w+)*|\S/g) ?? [];
    for (const variable of variables) this.variables.set(variable.name, variable);
  }

  type(): Type {
    const name = this.words[this.next++];
    let type = name === 'void' || isPrimitiveName(name) ? name : (this.variables.get(name) ?? this.findClass(name));
    if (this.takes('<'))
      type = parameterized(
        type as ClassType,
        this.list(',', '>', () => this.typeArgument()),
      );
    while (this.takes('[]')) type = arrayOf(type);
    return type;
  }

  method(owner: ClassType): Method {
    const [isAbstract, isStatic, isFinal] = ['abstract', 'static', 'final'].map((word) => this.takes(word));
    const typeParameters = this.takes('<') ? this.typeParameters() : [];
    const result = this.words[this.next] === 'new' ? owner : this.type();
    const name = this.words[this.next];
    this.next += 2;
    const params = this.takes(')') ? [] : this.list(',', ')', () => this.parameter());
    const throws = this.takes('throws') ? this.list(',', '', () => this.type() as ClassType) : [];
    const varargs = this.words.includes('...');
    return {
      owner,
      name,
      typeParameters,
      params,
      varargs,
      result,
      isStatic,
      isAbstract,
      isFinal,
      access: 'public',
      throws,
    };
  }

  private takes(word: string): boolean {
    return this.words[this.next] === word && ++this.next > 0;
  }

  private list<Item>(separator: string, end: string, item: () => Item): Item[] {
    const items = [item()];
    while (this.takes(separator)) items.push(item());
    this.takes(end);
    return items;
  }

  private parameter(): Type {
    const type = this.type();
    return this.takes('...') ? arrayOf(type) : type;
  }

  private typeArgument(): TypeArgument {
    if (!this.takes('?')) return this.type();
    if (this.takes('extends')) return extending(this.type());
    return this.takes('super') ? superOf(this.type()) : ANY;
  }

  private typeParameters(): TypeVariable[] {
    // A bound may mention a later parameter. The JDK's are the only names so short.
    for (const name of this.words.filter((word) => /^[A-Z]{1,2}\d?$/.test(word))) {
      if (!this.variables.has(name)) this.variables.set(name, new TypeVariable(name));
    }
    return this.list(',', '>', () => {
      const name = this.words[this.next++];
      const known = this.variables.get(name);
      // One that already has its bounds is the class's, which this one hides.
      const variable = known instanceof TypeVariable && known.upperBounds.length === 0 ? known : new TypeVariable(name);
      this.variables.set(name, variable);
      variable.upperBounds = this.takes('extends')
        ? this.list('&', '', () => this.type() as ClassType)
        : [this.findClass('Object')];
      return variable;
    });
  }
}
