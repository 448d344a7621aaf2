// Java's types as a port has them, in TypeScript.
import { simpleName } from '../../values/model/invocation.js';
import type { Type, TypeOf } from '../../values/model/type.js';
import { literal, Names, propertyKey, TAKEN_BY_SCRIPT } from './script-names.js';

const capitalised = (word: string): string => word.replace(/^./, (first) => first.toUpperCase());

export const orNull = (type: string, isNullable?: boolean): string => (isNullable ? `${type} | null` : type);

/** `Line`, then `CartLine`, then `AcmeCartLine`. A generic type's arguments follow: `PairOfStringLong`. */
function wishesFor(name: string): string[] {
  const [outer, ...args] = name.replaceAll('[]', 'Array').split(/[<>,]+/);
  const end = args.length > 0 ? `Of${args.map(simpleName).map(capitalised).join('')}` : '';
  const path = outer.split('.');
  return [
    simpleName(outer),
    ...path.map((_, at) =>
      path
        .slice(-at - 1)
        .map(capitalised)
        .join(''),
    ),
  ].map((start) => start + end);
}

export class ScriptTypes {
  private readonly names = new Names(TAKEN_BY_SCRIPT);
  private readonly named = new Map<string, string>();
  private readonly toDeclare: Type[] = [];

  /** @param classes Those that are written as classes, each with all that its objects can be passed as. */
  constructor(private readonly classes: ReadonlyMap<string, readonly string[]>) {
    for (const name of classes.keys()) this.named.set(name, this.names.take(...wishesFor(name)));
  }

  classNamed(javaName: string): string {
    return this.named.get(javaName) as string;
  }

  of(type: Type): string {
    switch (type.kind) {
      case 'void':
        return 'void';
      case 'primitive':
        if (type.primitive === 'boolean') return 'boolean';
        return type.primitive === 'long' && !type.isNumber ? 'bigint' : 'number';
      case 'bigInteger':
        return 'bigint';
      case 'string':
      case 'decimal':
      case 'textual':
        return 'string';
      case 'array':
      case 'list':
        return type.element.kind === 'optional' ? `(${this.of(type.element)})[]` : `${this.of(type.element)}[]`;
      case 'set':
        return `Set<${this.of(type.element)}>`;
      case 'map':
        return `Map<${this.of(type.key)}, ${this.of(type.element)}>`;
      case 'optional':
        return `${this.of(type.element)} | undefined`;
      case 'context':
      case 'enum':
      case 'record':
      case 'sealed':
      case 'object':
        return this.nameOf(type);
      default:
        return 'unknown';
    }
  }

  /** Of all the types that have been named so far, and of those that they hold. */
  declarations(): string[] {
    const written: string[] = [];
    for (const type of this.toDeclare) written.push(this.declare(type));
    return written;
  }

  private nameOf(type: Type): string {
    if (!this.named.has(type.name)) {
      this.named.set(type.name, this.names.take(...wishesFor(type.name)));
      this.toDeclare.push(type);
    }
    return this.classNamed(type.name);
  }

  private declare(type: Type): string {
    const alias = (choices: readonly string[]): string => {
      const line = `export type ${this.nameOf(type)} = ${choices.join(' | ') || 'never'};`;
      return line.length > 120 ? `export type ${this.nameOf(type)} =\n  | ${choices.join('\n  | ')};` : line;
    };
    if (type.kind === 'record') return this.declareRecord(type);
    if (type.kind === 'enum') return alias(type.constants.map(literal));
    if (type.kind === 'context') return alias(['{ precision: number; roundingMode: string }']);
    if (type.kind === 'sealed') {
      return alias(type.subtypes().map((each) => `({ type: ${literal(simpleName(each.name))} } & ${this.of(each)})`));
    }
    const kinds = [...this.classes].filter(([, supertypes]) => supertypes.includes(type.name));
    if (kinds.length > 0) return alias(kinds.map(([name]) => this.classNamed(name)));
    return `// Import your port of ${type.name} instead.\n${alias(['object'])}`;
  }

  private declareRecord(record: TypeOf<'record'>): string {
    const properties = record.properties().map(({ name, type, isNullable }) => {
      const isPlain = type.name === 'String' || !['primitive', 'string', 'decimal', 'textual'].includes(type.kind);
      const note = isPlain || /^boolean$/i.test(type.name) ? '' : ` // ${simpleName(type.name)}`;
      return `  ${propertyKey(name)}: ${orNull(this.of(type), isNullable)};${note}\n`;
    });
    if (properties.length === 0) return `export type ${this.nameOf(record)} = object;`;
    return `export interface ${this.nameOf(record)} {\n${properties.join('')}}`;
  }
}
