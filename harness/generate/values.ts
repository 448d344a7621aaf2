// A value of any of the catalogue's types: from its family's source, or else from its domain.
import type { Operation } from '../../engine/catalogue/operation.js';
import { isPrimitive, unboxed, type TypeName, type Value } from '../../engine/catalogue/types.js';
import type { Jdk } from '../../engine/core/jdk.js';
import type { UserMethod } from '../../oracles/user-method.js';
import { typesOf } from '../../values/operation-types.js';
import { catalogueType } from '../../values/type-scope.js';
import { Drawing, type Domain } from './domains/domain.js';
import { wholeDomains } from './domains/domains.js';
import { recordedCallsDomain } from './domains/objects.js';
import { primitiveSources } from './primitives/primitives.js';
import { RandomSource } from './random/random-source.js';
import type { CaseSource, ValueSource } from './random/source.js';
import { families } from './sources.js';

const sources = new Map<TypeName, ValueSource>();

function findSource(type: TypeName): ValueSource {
  const own = families.find(({ values }) => values?.[type])?.values?.[type];
  if (own) return own;
  const primitive = unboxed(type);
  if (isPrimitive(primitive)) return primitiveSources[primitive];
  if (type === 'CharSequence') return valueSource('String');
  const domain = wholeDomains.of(catalogueType(type));
  return (random) => domain.draw(new Drawing(random));
}

export function valueSource(type: TypeName): ValueSource {
  let source = sources.get(type);
  if (source === undefined) sources.set(type, (source = findSource(type)));
  return source;
}

/** The random source that generators are given. */
export class CaseRandom extends RandomSource {
  private shared?: RandomSource;

  constructor(
    key: string,
    jdk: Jdk,
    locales?: readonly string[],
    private readonly commonKey?: string,
  ) {
    super(key, jdk, locales);
  }

  get common(): RandomSource {
    return this.commonKey === undefined
      ? this
      : (this.shared ??= new CaseRandom(this.commonKey, this.jdk, this.locales));
  }

  value(type: TypeName): Value {
    return valueSource(type)(this);
  }
}

/** The source of whole cases that the catalogue names for the operation, if any. */
export function caseSourceOf({ id, inputs }: Operation): CaseSource | undefined {
  if (inputs === undefined) return undefined;
  const source = families.find(({ cases }) => cases?.[inputs])?.cases?.[inputs];
  if (source === undefined) throw new Error(`No generator named ${inputs}, which ${id} asks for`);
  return source;
}

/** The values that each of an operation's parameters may take. */
export function domainsOf(operation: Operation, source?: CaseSource): readonly Domain[] {
  const own = (source as Partial<DomainSource> | undefined)?.domains;
  const { params } = typesOf(operation);
  if (own || operation.caseKind !== 'sequence') return own ?? wholeDomains.ofEach(params);
  const { api } = operation as UserMethod;
  return [recordedCallsDomain(params[0], (op) => wholeDomains.ofEach(api.call(op).types.params))];
}

/** A source of cases for a user's code, whose parameters they may have narrowed. */
export interface DomainSource extends CaseSource {
  readonly domains: readonly Domain[];
}
