// The file that `init --class` writes: the types of a port, and its classes with nothing filled in.
import { UserApi } from '../../oracles/user-method.js';
import { printable } from '../../support/printable.js';
import { simpleName } from '../../values/model/invocation.js';
import { isJdkClass } from '../classes/class-library.js';
import type { FoundMember } from '../classes/find-members.js';
import { isOptional, type Choice, type Chosen } from '../config/choose-members.js';
import { lookalikes } from '../config/overloads.js';
import { literal, Names, propertyKey } from './script-names.js';
import { orNull, ScriptTypes } from './script-types.js';

interface Signature {
  /** Each is `name: type`. */
  readonly params: readonly string[];
  readonly types: readonly string[];
  readonly result: string;
}

const NOT_PORTED = `/** samebits takes no ReferenceError for a Java exception, so a member that throws this never passes. */
function notPorted(member: string): Error {
  return new ReferenceError(\`\${member} is not ported yet\`);
}`;

const comment = (text: string): string => `// ${printable(text)}`;
const distinct = (texts: readonly string[]): string[] => [...new Set(texts)];
const isStatic = ({ form }: FoundMember): boolean => form === 'static' || form === 'constant';
const isField = ({ form }: FoundMember): boolean => form === 'field' || form === 'constant';

/** Java's, where the class file has them. Else a parameter is named after its class. */
function parameterNames({ source, erased, form }: FoundMember): string[] {
  const names = new Names(['notPorted']);
  let slot = form === 'static' ? 0 : 1;
  return erased.map((type, at) => {
    const own = source.parameterNames?.[at] || source.slotNames.get(slot);
    slot += type === 'long' || type === 'double' ? 2 : 1;
    const className = /[.$](\p{Lu})([^.$[]*)$/u.exec(type);
    return names.take(own ?? (className ? className[1].toLowerCase() + className[2] : `arg${at + 1}`));
  });
}

/** Overloads that only add parameters are one method with optional ones. Others keep their signatures. */
function headsOf(start: string, overloads: readonly Signature[], hasResult: boolean): string[] {
  const head = (params: readonly string[], result: string): string =>
    `${start}(${params.join(', ')})${hasResult ? `: ${result}` : ''}`;
  const sorted = overloads.toSorted((a, b) => a.params.length - b.params.length);
  const [shortest, longest] = [sorted[0], sorted[sorted.length - 1]];
  const isStartOfLongest = ({ types, result }: Signature): boolean =>
    result === longest.result && types.every((type, at) => type === longest.types[at]);
  if (sorted.every(isStartOfLongest)) {
    const params = longest.params.map((param, at) => (at < shortest.params.length ? param : param.replace(':', '?:')));
    return [`${head(params, longest.result)} {`];
  }
  const lists = distinct(sorted.map(({ params }) => `[${params.join(', ')}]`));
  return [
    ...distinct(sorted.map(({ params, result }) => `${head(params, result)};`)),
    `${head([`...args: ${lists.join(' | ')}`], distinct(sorted.map(({ result }) => result)).join(' | '))} {`,
  ];
}

class PortWriter {
  readonly types: ScriptTypes;
  untried = 0;
  private readonly api: UserApi;

  constructor(
    private readonly choice: Choice,
    classNames: readonly string[],
  ) {
    this.api = new UserApi(choice.definition);
    const supertypesOf = (name: string): readonly string[] => {
      const declaration = choice.definition.declarations[name];
      return declaration?.kind === 'object' ? declaration.passesAs : [];
    };
    this.types = new ScriptTypes(new Map(classNames.map((name) => [name, supertypesOf(name)])));
  }

  classText(className: string): string {
    const isWanted = ({ found }: { found: FoundMember }): boolean =>
      found.className === className && (found.declaredIn.name === found.owner || !isJdkClass(found.declaredIn.name));
    const own = this.choice.chosen.filter(isWanted);
    const doubles = lookalikes(own.map(({ member }) => this.api.call(member.id)));
    const groups = new Map<string, Chosen[]>();
    const leftOut = this.choice.unusable.filter((each) => isWanted(each) && !isOptional(each.found));
    // Methods come before fields, so of the two with one name it is the method that stays.
    for (const chosen of own.toSorted((a, b) => Number(isField(a.found)) - Number(isField(b.found)))) {
      const { found } = chosen;
      const key = `${isStatic(found)} ${found.name}`;
      const other = doubles.get(this.api.call(found.id));
      if (other) leftOut.push({ found, reason: `looks like ${other.id} to a port` });
      else if (key === 'true prototype') leftOut.push({ found, reason: 'has a name that JavaScript keeps for itself' });
      else if (!isField(found) || !groups.has(key)) groups.set(key, [...(groups.get(key) ?? []), chosen]);
    }
    const rankOf = ([{ found }]: Chosen[]): number => ['constructor', 'constant'].indexOf(found.form);
    const members = [...groups.values()].sort((a, b) => rankOf(b) - rankOf(a)).map((group) => this.memberLines(group));
    this.untried += leftOut.length;
    const notes = leftOut.map(({ found, reason }) => comment(`Not tried: ${found.id} ${reason}.`));
    const body = [...members, notes]
      .filter((lines) => lines.length > 0)
      .map((lines) => lines.map((line) => `  ${line}\n`).join(''));
    return `${comment(className)}\nexport class ${this.types.classNamed(className)} {\n${body.join('\n')}}`;
  }

  private signatureOf({ member, found }: Chosen): Signature {
    const { params, result } = this.api.call(member.id).types;
    const types = params
      .slice(params.length - found.params.length)
      .map((type, at) => orNull(this.types.of(type), found.source.nullableParameters.has(at)));
    return {
      types,
      params: parameterNames(found).map((name, at) => `${name}: ${types[at]}`),
      result: orNull(this.types.of(result), found.source.isNullable && result.kind !== 'void'),
    };
  }

  private memberLines(overloads: readonly Chosen[]): string[] {
    const [{ found }] = overloads;
    const { name, form, className } = found;
    const signatures = overloads.map((overload) => this.signatureOf(overload));
    const key = name === 'constructor' || name === 'new' ? `[${literal(name)}]` : propertyKey(name);
    const owner = this.types.classNamed(className);
    if (form === 'constant') {
      return [
        `static readonly ${key}: ${signatures[0].result} = Object.create(${owner}.prototype); // Not ported yet.`,
      ];
    }
    const start = { constructor: 'constructor', static: `static ${key}`, field: `get ${key}`, instance: key }[form];
    const label = form === 'constructor' ? `new ${simpleName(className)}` : `${simpleName(className)}.${name}`;
    const inJava = ({ member: { id, result } }: Chosen): string =>
      form === 'constructor'
        ? id.replace(className, simpleName(className))
        : `${result.replace(/[^<>,]*\./g, '')} ${id.slice(className.length + 1)}`;
    return [
      ...overloads.map(inJava).map(comment),
      ...headsOf(start, signatures, form !== 'constructor'),
      `  throw notPorted(${literal(label)});`,
      '}',
    ];
  }
}

/** @returns The source, what it calls each class, and how many members it has to leave out. */
export function emptyPort(
  choice: Choice,
  classNames: readonly string[],
): { source: string; exported: string[]; untried: number } {
  const writer = new PortWriter(choice, classNames);
  const classes = classNames.map((name) => writer.classText(name));
  return {
    source: `${[...writer.types.declarations(), ...classes, NOT_PORTED].join('\n\n')}\n`,
    untried: writer.untried,
    exported: classNames.map((name) => writer.types.classNamed(name)),
  };
}
