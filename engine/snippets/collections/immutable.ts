// `Set.of` and `Map.of`, whose order the JVM scrambles anew in every run, and the other sets and maps that never change.
import type { Machine } from '../machine/machine.js';
import type { Value } from '../machine/values.js';
import { HashMap } from './hash-map.js';
import { KeySet, ReadOnlyMap } from './map-views.js';
import type { JavaMap } from './map.js';

type Pair = readonly [key: Value, value: Value];

function tableOf(machine: Machine, pairs: readonly Pair[], onDuplicate?: string): HashMap {
  const map = new HashMap(machine, 'LinkedHashMap');
  for (const [key, value] of pairs) {
    const slot = map.slotFor(machine.nonNull(key), 'put');
    machine.nonNull(value);
    if (!slot.entry) slot.add(value);
    else if (onDuplicate) machine.raise('IllegalArgumentException', `duplicate ${onDuplicate}: ${machine.textOf(key)}`);
  }
  return Object.assign(map, {
    disorder: 'the order of Set.of or Map.of, which changes from run to run',
    refusesNull: true,
  });
}

export function immutableMap(machine: Machine, pairs: readonly Pair[]): JavaMap {
  return new ReadOnlyMap(tableOf(machine, pairs, 'key'), `ImmutableCollections.Map${pairs.length === 1 ? '1' : 'N'}`);
}

export function immutableSet(machine: Machine, items: readonly Value[], allowsDuplicates = false): KeySet {
  const table = tableOf(
    machine,
    items.map((item) => [item, item]),
    allowsDuplicates ? undefined : 'element',
  );
  return new KeySet(new ReadOnlyMap(table), `ImmutableCollections.Set${[1, 2].includes(table.size()) ? '12' : 'N'}`);
}

/** One of `Collections`'s empty and singleton maps, or the like. */
export function fixedMap(machine: Machine, javaClass: string, pairs: readonly Pair[]): JavaMap {
  const map = new HashMap(machine, 'LinkedHashMap');
  for (const [key, value] of pairs) map.put(key, value);
  return Object.assign(new ReadOnlyMap(map, javaClass), { mutability: 'unknown' });
}
