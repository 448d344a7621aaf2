// Records, classes of data and sealed types.
import type { Tagged, Value } from '../../../engine/catalogue/types.js';
import { checkKeys } from '../../../support/check-keys.js';
import { simpleName } from '../../../values/model/invocation.js';
import type { Type } from '../../../values/model/type.js';
import { defineDomain, type Domain, type MakeDomain } from './domain.js';
import { mutateOne, partsOf, simplerLists, totalComplexity } from './lists.js';
import { checkNarrowing } from './narrowing.js';

type Fields = readonly Value[];

/** Of a record whose constructor refuses or changes values: the share drawn afresh, and not from its stock. */
const FRESH_SHARE = 0.5;

export function fieldsDomain(type: Type, fields: () => readonly Domain[]): Domain {
  return defineDomain(type, {
    draw: (drawing) => fields().map((field) => field.draw(drawing)),
    mutate: (value, drawing) => mutateOne(fields(), value as Fields, drawing),
    admits: (value) => fields().every((field, at) => field.admits((value as Fields)[at])),
    simpler: (value) => simplerLists(fields(), value as Fields, true),
    complexity: (value) => totalComplexity(fields(), value as Fields),
    parts: (value) => partsOf(fields(), value as Fields),
    height: (open) => Math.max(0, ...fields().map((field) => field.height(open))),
  });
}

/** The values of the same type that lie inside one, which a recursive value shrinks to. */
function inner(domain: Domain, value: Value, type: Type): Value[] {
  return domain
    .parts(value)
    .flatMap((part) => (part.domain.type === type ? [part.value] : inner(part.domain, part.value, type)));
}

export const recordDomain: MakeDomain<'record'> = (type, narrowing, place, maker) => {
  const names = type.declaration.properties.map(({ name }) => name);
  checkKeys(narrowing, names, place, 'property');
  const own = (name: string): unknown => (Object.hasOwn(narrowing, name) ? narrowing[name] : undefined);
  const fields = fieldsDomain(
    type,
    maker.later(() =>
      type
        .properties()
        .map((field) => maker.of(field.type, own(field.name), `${place}.${field.name}`, field.isNullable)),
    ),
  );
  const domain: Domain = {
    ...fields,
    draw(drawing) {
      const accepted = drawing.mustEnd ? undefined : maker.accepted(type);
      const known = accepted && !drawing.random.chance(FRESH_SHARE) ? drawing.random.pick(accepted) : undefined;
      if (known && fields.admits(known)) return known;
      drawing.open.push(type);
      const drawn = fields.draw(drawing);
      drawing.open.pop();
      return drawn;
    },
    simpler: (value) => [...inner(fields, value, type), ...fields.simpler(value)],
    height: (open) => (open.includes(domain) ? Infinity : 1 + fields.height([...open, domain])),
  };
  return domain;
};

export const sealedDomain: MakeDomain<'sealed'> = (type, narrowing, place, maker) => {
  checkNarrowing(type, narrowing, [], place);
  const subtypes = maker.later(() => type.subtypes().map((subtype) => maker.of(subtype, undefined, subtype.name)));
  const domainOf = (value: Value): Domain =>
    subtypes().find((each) => simpleName(each.type.name) === (value as Tagged).type) as Domain;
  const retagged =
    (like: Value) =>
    (value: Value): Tagged => ({ type: (like as Tagged).type, value });
  let shallowest: Domain[] | undefined;
  const domain: Domain = defineDomain(type, {
    draw(drawing) {
      shallowest ??= subtypes().filter((each) => each.height([]) === domain.height([]));
      const chosen = drawing.random.pick(drawing.mustEnd ? shallowest : subtypes());
      return { type: simpleName(chosen.type.name), value: chosen.draw(drawing) };
    },
    mutate: (value, drawing) =>
      drawing.random.chance(0.2)
        ? domain.draw(drawing)
        : retagged(value)(domainOf(value).mutate((value as Tagged).value, drawing)),
    admits: (value) => domainOf(value).admits((value as Tagged).value),
    simpler: (value) => [
      ...inner(domain, value, type),
      ...domainOf(value)
        .simpler((value as Tagged).value)
        .map(retagged(value)),
    ],
    complexity: (value) => 1 + domainOf(value).complexity((value as Tagged).value),
    parts: (value) => [{ domain: domainOf(value), value: (value as Tagged).value, replace: retagged(value) }],
    height: (open) => Math.min(...subtypes().map((each) => each.height(open))),
  });
  return domain;
};
