// Arrays, lists, sets, maps and optionals. `length` narrows the collection, and a range its elements.
import type { Value } from '../../../engine/catalogue/types.js';
import { keyOf } from '../../../values/model/items.js';
import type { Order, Type } from '../../../values/model/type.js';
import { defineDomain, type Domain, type Drawing, type MakeDomain, type Narrowing } from './domain.js';
import { mutateOne, partsOf, shortened, simplerLists } from './lists.js';
import { drawLength, fits, lengthsOf, type Lengths } from './narrowing.js';
import { fieldsDomain } from './records.js';

type Items = readonly Value[];

/** What makes the items of a set or a map distinct. */
interface Keys {
  readonly domain: Domain;
  readonly order: Order;
  of(item: Value): Value;
}

const SHRUNK_ONE_BY_ONE = 12;
const DRAWS_FOR_EACH_KEY = 20;

function usualLength(drawing: Drawing, element: Type): number {
  const { random } = drawing;
  if (drawing.earlier === undefined) return random.below(random.chance(0.9) ? 9 : 40);
  if (drawing.mustEnd) return 0;
  const isLeaf = ['primitive', 'string', 'decimal', 'bigInteger', 'enum'].includes(element.kind);
  if (random.chance(0.08)) return random.below(isLeaf ? 40 : 13);
  return isLeaf && drawing.open.length === 0 ? random.below(9) : random.pick([0, 1, 1, 2, 2, 3, 4]);
}

/** Without repeats, and in the order in which Java would go through them. A JavaScript `Set` has no −0. */
function distinct(items: Items, { domain, order, of }: Keys): Value[] {
  const byKey = new Map(items.map((item) => [keyOf(domain.type, of(item)), item]));
  const kept = [...byKey.values()].filter((item) => !Object.is(of(item), -0));
  if (order !== 'sorted') return kept;
  const compare = (a: Value, b: Value): number => domain.compare?.(of(a), of(b)) ?? 0;
  return kept.sort(compare).filter((item, at) => at === 0 || compare(kept[at - 1], item) !== 0);
}

function itemsDomain(type: Type, element: Domain, lengths: Lengths | undefined, keys?: Keys): Domain {
  const each = (items: Items): Domain[] => items.map(() => element);
  const tidied = (items: Items): Items => (keys ? distinct(items, keys) : items);
  const admits = (value: Value): boolean => {
    const items = value as Items;
    const isTidy = (): boolean => !keys || type.same(tidied(items), items);
    return fits(items.length, lengths) && items.every(element.admits) && isTidy();
  };
  return defineDomain(type, {
    admits,
    draw(drawing) {
      const length = lengths ? drawLength(drawing, lengths) : usualLength(drawing, element.type);
      let items = tidied(Array.from({ length }, () => element.draw(drawing)));
      const least = lengths?.min ?? 0;
      for (let left = least * DRAWS_FOR_EACH_KEY; left > 0 && items.length < least; left--) {
        items = tidied([...items, element.draw(drawing)]);
      }
      return items;
    },
    mutate(value, drawing) {
      const { random } = drawing;
      const items = value as Items;
      const [way, at] = [random.below(10), random.below(items.length)];
      let changed: Items;
      if (items.length === 0 || way < 2)
        changed = items.toSpliced(random.below(items.length + 1), 0, element.draw(drawing));
      else if (way < 5)
        changed = [items.toSpliced(at, 1), [...items, items[at]], [...items.toSpliced(at, 1), items[at]]][way - 2];
      else changed = mutateOne(each(items), items, drawing);
      return admits(tidied(changed)) ? tidied(changed) : items;
    },
    simpler(value) {
      const items = value as Items;
      const changed = items.length <= SHRUNK_ONE_BY_ONE ? simplerLists(each(items), items, true) : [];
      return [...shortened(items), ...changed].map(tidied);
    },
    complexity: (value) => (value as Items).reduce((sum: number, item) => sum + 1 + element.complexity(item), 0),
    parts: (value) => partsOf(each(value as Items), value as Items),
    height: (open) => (lengths?.min ? element.height(open) : 0),
  });
}

/** What is said beside `length` is said of the elements. `elements` is for what would be taken for the collection's. */
function split({ length, elements, ...rest }: Narrowing, place: string): [Lengths | undefined, unknown] {
  return [lengthsOf(length, place), elements ?? (Object.keys(rest).length > 0 ? rest : undefined)];
}

export const listDomain: MakeDomain<'array' | 'list'> = (type, narrowing, place, maker) => {
  const [lengths, input] = split(narrowing, place);
  return itemsDomain(type, maker.of(type.element, input, place), lengths);
};

export const setDomain: MakeDomain<'set'> = (type, narrowing, place, maker) => {
  const [lengths, input] = split(narrowing, place);
  const domain = maker.of(type.element, input, place);
  return itemsDomain(type, domain, lengths, { domain, order: type.order, of: (item) => item });
};

export const mapDomain: MakeDomain<'map'> = (type, { keys, ...narrowing }, place, maker) => {
  const [lengths, input] = split(narrowing, place);
  const domain = maker.of(type.key, keys, `${place}, keys`);
  const fields = [domain, maker.of(type.element, input, place)];
  // With the map's own type, an entry would be taken for a map wherever values of one type are exchanged.
  const entry = fieldsDomain({ ...type, name: `${type.name}.Entry` }, () => fields);
  return itemsDomain(type, entry, lengths, { domain, order: type.order, of: (item) => (item as Items)[0] });
};

export const optionalDomain: MakeDomain<'optional'> = (type, narrowing, place, maker) => {
  const element = maker.of(
    type.element,
    narrowing.elements ?? (Object.keys(narrowing).length > 0 ? narrowing : undefined),
    place,
  );
  return {
    ...itemsDomain(type, element, { min: 0, max: 1 }),
    draw: (drawing) => (drawing.mustEnd || drawing.random.chance(0.3) ? [] : [element.draw(drawing)]),
  };
};
