// The domain of any type, under what the user has said of it.
import { isPrimitive, unboxed, type TypeName, type Value } from '../../../engine/catalogue/types.js';
import { describeValue } from '../../../engine/core/arguments.js';
import { UserError } from '../../../support/user-error.js';
import { lazy } from '../../../values/model/define-type.js';
import type { Type } from '../../../values/model/type.js';
import { holdsRecursion, objectTypesIn, reachableTypes } from '../../../values/structure.js';
import { arbitraryDomain, isArbitrary } from './arbitrary.js';
import { listDomain, mapDomain, optionalDomain, setDomain } from './collections.js';
import type { Domain, DomainMaker, MakeDomain, Narrowing } from './domain.js';
import { bigIntegerDomain, contextDomain, decimalDomain, primitiveDomain } from './numbers.js';
import { dynamicDomain, objectDomain, recipeDomain } from './objects.js';
import { recordDomain, sealedDomain } from './records.js';
import { stringDomain } from './strings.js';
import { enumDomain, textualDomain } from './textual.js';

const NULL_SHARE = 0.12;
const REUSED_SHARE = 0.25;
const [WHOLE, NULLABLE] = [{}, {}];

function neverDrawn({ name }: Type): never {
  throw new Error(`No argument has the type ${name}`);
}

const DOMAINS: { readonly [Kind in Type['kind']]: MakeDomain<Kind> } = {
  primitive: primitiveDomain,
  string: stringDomain,
  bigInteger: bigIntegerDomain,
  decimal: decimalDomain,
  context: contextDomain,
  textual: textualDomain,
  enum: enumDomain,
  array: listDomain,
  list: listDomain,
  set: setDomain,
  map: mapDomain,
  optional: optionalDomain,
  record: recordDomain,
  sealed: sealedDomain,
  dynamic: dynamicDomain,
  recipe: recipeDomain,
  object: objectDomain,
  // A sequence of calls has a source of its own, and the others are answers.
  calls: neverDrawn,
  answers: neverDrawn,
  tuple: neverDrawn,
  void: neverDrawn,
};

/** Null is a value of any class, so a stored case or a family's source may hold it where none is drawn. */
function withNull(domain: Domain, drawsNull: boolean, admitsNull: boolean): Domain {
  const orNone =
    <T>(use: (value: Value) => T[]) =>
    (value: Value): T[] =>
      value === null ? [] : use(value);
  return {
    ...domain,
    draw: drawsNull
      ? (drawing) => (drawing.mustEnd || drawing.random.chance(NULL_SHARE) ? null : domain.draw(drawing))
      : domain.draw,
    mutate(value, drawing) {
      if (value === null) return domain.draw(drawing);
      return drawsNull && drawing.random.chance(NULL_SHARE) ? null : domain.mutate(value, drawing);
    },
    admits: (value) => (value === null ? admitsNull : domain.admits(value)),
    simpler: orNone((value) => (drawsNull ? [null, ...domain.simpler(value)] : domain.simpler(value))),
    suggested: orNone(domain.suggested),
    parts: orNone(domain.parts),
    complexity: (value) => (value === null ? 0 : domain.complexity(value)),
    line: (value) => (value === null ? undefined : domain.line(value)),
    height: drawsNull ? () => 0 : domain.height,
  };
}

/** Real inputs repeat themselves: the same code in two lines, the key that was put a call ago. */
function withReuse(domain: Domain): Domain {
  const key = unboxed(domain.type.name);
  // An object is chosen by its sequence. A value that could be used again inside itself would have no limit on its size.
  const isReused = objectTypesIn([domain.type]).length === 0 && !holdsRecursion(domain.type);
  if (key === 'boolean') return domain;
  return {
    ...domain,
    draw(drawing) {
      const { earlier, random } = drawing;
      if (earlier === undefined) return domain.draw(drawing);
      drawing.count++;
      const known = isReused ? earlier.get(key) : undefined;
      const reused =
        known && random.chance(domain.type.kind === 'string' ? 2 * REUSED_SHARE : REUSED_SHARE)
          ? random.pick(known)
          : null;
      if (reused !== null && domain.admits(reused)) return reused;
      const drawn = domain.draw(drawing);
      drawing.remember(domain.type, drawn);
      return drawn;
    },
  };
}

export class Domains implements DomainMaker {
  /** For `accepted`, by the record's name. */
  readonly acceptedValues = new Map<TypeName, readonly Value[]>();
  isLenient = false;
  /** By input, then by type. A record that holds itself meets the same pair again, which ends the making. */
  private readonly made = new WeakMap<object, Map<Type, Domain>>();
  private readonly waiting: (() => unknown)[] = [];
  private depth = 0;

  /** @param inputOf What the config's `types` says of a type, wherever it occurs. */
  constructor(private readonly inputOf: (type: Type) => unknown = () => undefined) {}

  of(type: Type, input?: unknown, place = type.name, isNullable = false): Domain {
    const own = input ?? undefined;
    const key = Object(own ?? (isNullable ? NULLABLE : WHOLE)) as object;
    const made = this.made.get(key) ?? new Map<Type, Domain>();
    let domain = made.get(type);
    if (domain) return domain;
    this.depth++;
    try {
      domain = this.make(type, own, own === undefined ? `types, ${type.name}` : place, isNullable);
      this.made.set(key, (this.made.get(key) ?? made).set(type, domain));
      while (this.depth === 1 && this.waiting.length > 0) this.waiting.pop()?.();
      return domain;
    } finally {
      this.depth--;
    }
  }

  /** Whether `types` says anything of the type, or of one that it holds. */
  narrows(type: Type): boolean {
    return reachableTypes([type]).some((each) => this.inputOf(each) !== undefined);
  }

  ofEach(types: readonly Type[]): Domain[] {
    return types.map((type) => this.of(type));
  }

  /** While it runs, an arbitrary that cannot tell its own values from others admits them all. */
  leniently<T>(ask: () => T): T {
    this.isLenient = true;
    try {
      return ask();
    } finally {
      this.isLenient = false;
    }
  }

  later<T>(make: () => T): () => T {
    const made = lazy(make);
    this.waiting.push(made);
    return made;
  }

  accepted({ name }: Type): readonly Value[] | undefined {
    return this.acceptedValues.get(name);
  }

  private make(type: Type, own: unknown, place: string, isNullable: boolean): Domain {
    const general = this.inputOf(type);
    const said = own ?? general;
    if (said !== undefined && (typeof said !== 'object' || Array.isArray(said))) {
      throw new UserError(
        `${place} is ${describeValue(said)}. Give { min, max }, a fast-check arbitrary or undefined.`,
      );
    }
    const build = (narrowing: Narrowing): Domain =>
      (DOMAINS[type.kind] as MakeDomain<Type['kind']>)(type, narrowing, place, this);
    if (isArbitrary(said)) return arbitraryDomain(withNull(build({}), false, true), said, place, this);
    const all: Narrowing = { ...(isArbitrary(general) ? {} : (general as object)), ...said };
    const isProperty = type.kind === 'record' && typeof all.nullable === 'object';
    const { nullable = isNullable, ...narrowing } = isProperty ? { nullable: undefined } : all;
    if (typeof nullable !== 'boolean' || (nullable && isPrimitive(type.name))) {
      throw new UserError(`${place}: nullable is true or false, and only for a class.`);
    }
    const domain = withReuse(build(isProperty ? all : narrowing));
    return isPrimitive(type.name) ? domain : withNull(domain, nullable, nullable || type.kind === 'dynamic');
  }
}

/** Each type's whole domain. */
export const wholeDomains = new Domains();
