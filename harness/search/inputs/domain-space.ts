// An operation's domains, as the search needs them: parts that can be found again in a changed case.
import type { Operation } from '../../../engine/catalogue/operation.js';
import type { Value } from '../../../engine/catalogue/types.js';
import type { Type } from '../../../values/model/type.js';
import { objectTypesIn } from '../../../values/structure.js';
import { Drawing, type Domain } from '../../generate/domains/domain.js';
import { mutateOne } from '../../generate/domains/lists.js';
import type { CaseSource } from '../../generate/random/source.js';
import { domainsOf } from '../../generate/values.js';
import type { Case, InputSpace, Part } from './input-space.js';
import { evenLine, type ValueLine } from './lines.js';

type Place = Pick<Part, 'get' | 'with'>;

const MOST_ITEMS = 40;
/** Their values are arrays of their parts. */
const INDEXED = new Set<Type['kind']>(['array', 'list', 'set', 'map', 'optional', 'record']);
const NAMES: Partial<Record<Type['kind'], string>> = {
  string: 'String',
  bigInteger: 'BigInteger',
  decimal: 'BigDecimal',
};

const ARGUMENTS: Place = { get: (args) => args, with: (_, args) => args as Case };

function itemOf(outer: Place, index: number): Place {
  return {
    get: (args) => (outer.get(args) as Case | null | undefined)?.[index],
    with(args, value) {
      const items = outer.get(args) as Case | null | undefined;
      return items && index < items.length ? outer.with(args, items.with(index, value)) : args;
    },
  };
}

/** For a value whose layout only its domain knows. Once that has changed, the part may be gone. */
function partOf(outer: Place, whole: Domain, index: number, domain: Domain): Place {
  const find = (args: Case): ReturnType<Domain['parts']>[number] | undefined => {
    const value = outer.get(args);
    const part = value === undefined ? undefined : whole.parts(value)[index];
    return part?.domain === domain ? part : undefined;
  };
  return {
    get: (args) => find(args)?.value,
    with(args, value) {
      const part = find(args);
      return part ? outer.with(args, part.replace(value)) : args;
    },
  };
}

/** A domain may take for granted that a text is one of its type. */
function admitter(domain: Domain): Part['admits'] {
  const { type } = domain;
  if (type.kind === 'enum') return (value) => type.constants.includes(value as string) && domain.admits(value);
  if (type.kind !== 'textual') return domain.admits;
  return (value) => {
    const line = domain.line(value);
    const position = line?.positionOf(value);
    return position !== undefined && line?.valueAt(position) === value && domain.admits(value);
  };
}

function timeLine(domain: Domain, value: Value): ValueLine | undefined {
  const line = domain.type.kind === 'textual' ? domain.line(value) : undefined;
  if (line === undefined) return undefined;
  const positionOf: ValueLine['positionOf'] = (each) => (typeof each === 'string' ? line.positionOf(each) : undefined);
  return { ...evenLine(line.low, line.high), positionOf, valueAt: (position) => line.valueAt(position) };
}

const objectHolders = new WeakMap<Type, boolean>();

function holdsObjects(type: Type): boolean {
  if (!objectHolders.has(type)) objectHolders.set(type, objectTypesIn([type]).length > 0);
  return objectHolders.get(type) as boolean;
}

/** A place in the cases. It is made once, since thousands of cases have the same shape. */
class Node {
  private readonly part: Part;
  /** An object is what an earlier call made, and only its sequence can choose another. */
  private readonly holdsObjects: boolean;
  private readonly children: Node[] = [];

  constructor(
    private readonly place: Place,
    private readonly domain: Domain,
  ) {
    const { type } = domain;
    this.holdsObjects = type.kind !== 'calls' && holdsObjects(type);
    this.part = {
      get: place.get,
      with: place.with,
      type: type.kind === 'primitive' ? type.primitive : (NAMES[type.kind] ?? type.name),
      isList: type.kind === 'array' || type.kind === 'list',
      lineOf: (value) => timeLine(domain, value),
      admits: admitter(domain),
      draw: (random) => domain.draw(Drawing.varied(random)),
      mutate: (old, random) => domain.mutate(old, Drawing.varied(random)),
    };
  }

  addParts(value: Value, parts: Part[]): void {
    const { domain, place, children } = this;
    if (!this.holdsObjects) parts.push(this.part);
    const inner = domain.parts(this.part.isList && value ? (value as Case).slice(0, MOST_ITEMS) : value);
    for (const [index, part] of inner.slice(0, MOST_ITEMS).entries()) {
      if (children[index]?.domain !== part.domain) {
        const isIndexed = INDEXED.has(domain.type.kind) && Object.is(part.value, (value as Case)[index]);
        const at = isIndexed ? itemOf(place, index) : partOf(place, domain, index, part.domain);
        children[index] = new Node(at, part.domain);
      }
      children[index].addParts(part.value, parts);
    }
  }
}

export function domainSpace(operation: Operation, source?: CaseSource): InputSpace {
  const domains = domainsOf(operation, source);
  const roots = domains.map((domain, index) => new Node(itemOf(ARGUMENTS, index), domain));
  return {
    draw(random) {
      if (source) return source.draw(random, operation);
      const drawing = Drawing.varied(random);
      return domains.map((domain) => domain.draw(drawing));
    },
    examples(random) {
      const examples: Case[] = [];
      for (let next; (next = source?.opening?.(examples.length, random));) examples.push(next);
      return examples;
    },
    admits: (args) => source?.admits?.(args, operation) ?? true,
    partsOf(args) {
      const parts: Part[] = [];
      roots.forEach((root, index) => root.addParts(args[index], parts));
      return parts;
    },
    reshape: (args, random) => mutateOne(domains, args, Drawing.varied(random)),
  };
}
