// Which words a member's line has, for whoever writes a target. docs/protocol.md explains the notation.
import { simpleName } from '../../values/model/invocation.js';
import type { Type } from '../../values/model/type.js';
import type { OperationTypes } from '../../values/operation-types.js';
import { objectTypesIn, reachableTypes } from '../../values/structure.js';

export interface Layout {
  /** The words after the member's number. */
  readonly reads: string;
  readonly writes: string;
  /** What the names of records, sealed types and enums in them stand for. */
  readonly types: Readonly<Record<string, string>>;
}

/** Keeps type arguments, and drops every package and outer class. */
const shortName = ({ name }: Type): string => name.replace(/[^<>,]*\./g, '');

function namedTypesIn(members: readonly OperationTypes[]): Type[] {
  const used = reachableTypes(members.flatMap(({ params, result }) => [...params, result]));
  return used.filter(({ kind }) => kind === 'record' || kind === 'sealed' || kind === 'enum');
}

export class Layouts {
  /** The records, sealed types and enums that the layouts name. */
  private readonly named: readonly Type[];

  constructor(members: readonly OperationTypes[]) {
    this.named = namedTypesIn(members);
  }

  of(member: OperationTypes): Layout {
    const { params, result, answer } = member;
    const slot = objectTypesIn([result]).length > 0 ? ['@slot'] : [];
    const changed = answer.kind === 'tuple' ? answer.members : [];
    const written =
      result.kind === 'void'
        ? ['ok', ...changed.map((type) => this.words(type))]
        : [this.words(result).replace(/@[^ …?)]+/g, 'ok')];
    return {
      reads: [...params.map((type) => this.words(type)), ...slot].join(' '),
      writes: written.join(' '),
      types: Object.fromEntries(namedTypesIn([member]).map((type) => [this.nameOf(type), this.definitionOf(type)])),
    };
  }

  private nameOf(type: Type): string {
    const isShared = this.named.some((other) => other.name !== type.name && shortName(other) === shortName(type));
    return isShared ? type.name : shortName(type);
  }

  private definitionOf(type: Type): string {
    if (type.kind === 'record') {
      return ['{', ...type.properties().map(({ name, type: own }) => `${name}:${this.words(own)}`), '}'].join(' ');
    }
    const choices =
      type.kind === 'sealed'
        ? type.subtypes().map((subtype) => `${simpleName(subtype.name)} ${this.definitionOf(subtype)}`)
        : (type as Type & { kind: 'enum' }).constants.map((constant) => `"${constant}"`);
    return choices.join(' | ');
  }

  private words(type: Type): string {
    if (type.kind === 'object') return `@${shortName(type)}`;
    if (type.kind === 'map') return `[ (${this.words(type.key)} ${this.words(type.element)})… ]`;
    if ('element' in type) return `[ ${this.words(type.element)}${type.kind === 'optional' ? '?' : '…'} ]`;
    return this.nameOf(type);
  }
}
