// Programs that fill a list, a queue, a set or a map, change it, and show it.
import { unboxed } from '../../../engine/catalogue/types.js';
import {
  comparator,
  element,
  elements,
  elementType,
  functionOf,
  isNumber,
  numbered,
  printer,
  shown,
  sought,
} from './elements.js';
import { Scope } from './scope.js';

// A call is written with holes: E an element or a key, V a value, S something sought, I an index, C a collection,
// O a comparator, P a printer, N a capacity, T the type arguments, `_` a space,
// and `(E,V>V)` a function. `$` is the variable, and a leading `!` marks a call with no result.
const COLLECTION = `$.add(E) $.add(E) $.remove(S) $.contains(S) $.size() $.isEmpty() $.addAll(C) $.removeAll(C) $.retainAll(C)
  $.containsAll(C) $.removeIf((E>boolean)) !$.forEach(P) Collections.max($) Collections.min($,O) Collections.frequency($,S)
  Arrays.toString($.toArray()) new_HashSet<>($) new_TreeSet<>($) new_PriorityQueue<>($) $.iterator().next()`;
const VALUE = '$.hashCode() $.equals(C)';
const LIST = `${COLLECTION} ${VALUE} $.get(I) $.set(I,E) !$.add(I,E) $.remove(I) $.indexOf(S) $.lastIndexOf(S) $.addAll(I,C) !$.sort(O)
  !Collections.sort($) !Collections.reverse($) !Collections.swap($,I,I) !Collections.rotate($,I) !Collections.shuffle($,new_Random(I))
  Collections.binarySearch($,E) !$.replaceAll((E>E)) List.copyOf($) Collections.unmodifiableList($).get(I) $.get(I)==$.get(I)`;
const SUBLIST = '$.subList(I,I) !$.subList(I,I).clear() $.subList(0,I).add(E) !$.subList(1,I).sort(O)';
const QUEUE = '$.offer(E) $.poll() $.poll() $.peek() $.element() $.remove()';
const DEQUE = `${QUEUE} !$.push(E) $.pop() !$.addFirst(E) $.offerLast(E) $.pollLast() $.peekLast() $.getFirst() $.removeLast()`;
const SORTED_SET = `$.first() $.last() $.floor(E) $.ceiling(E) $.lower(E) $.higher(E) $.pollFirst() $.pollLast() $.headSet(E)
  $.tailSet(E,false) $.subSet(E,E) $.descendingSet() $.descendingSet().higher(E) !$.headSet(E,true).clear()`;
const MAP = `$.put(E,V) $.put(E,V) $.get(S) $.getOrDefault(S,V) $.containsKey(S) $.containsValue(V) $.remove(S) $.remove(E,V) $.size()
  $.putIfAbsent(E,V) $.replace(E,V) $.merge(E,V,(V,V>V)) $.merge(E,V,(V,V>V)) $.computeIfAbsent(E,(E>V)) $.computeIfPresent(E,(E,V>V))
  $.compute(E,(E,V>V)) !$.replaceAll((E,V>V)) $.keySet() $.values() $.entrySet() $.hashCode() $.values().removeIf((V>boolean))
  $.keySet().retainAll(C) new_HashMap<>($) new_TreeMap<>($) $.equals(new_LinkedHashMap<>($)) !$.putAll(Map.of(E,V))
  Collections.max($.entrySet(),Map.Entry.comparingByValue())`;
const SORTED_MAP = `$.firstKey() $.lastEntry() $.floorKey(E) $.ceilingEntry(E) $.lowerEntry(E) $.higherKey(E) $.pollFirstEntry() $.headMap(E)
  $.tailMap(E,false).values() $.subMap(E,true,E,true) $.descendingMap() $.descendingKeySet() $.tailMap(E).put(E,V)`;

/** The interface that a variable may be declared as, how its value is made, and what can be called on it. */
const CONTAINERS: readonly (readonly [declared: string, makers: string, calls: string])[] = [
  ['List', 'new_ArrayList<>() new_ArrayList<>(C) new_ArrayList<T>(C) new_LinkedList<>(C)', `${LIST} ${SUBLIST}`],
  ['List', 'new_ArrayList<>(C) C C', LIST],
  ['Collection', 'new_ArrayList<>(C) new_HashSet<>(C)', COLLECTION],
  ['Stack', 'new_Stack<>()', `${LIST} $.push(E) $.push(E) $.pop() $.peek() $.search(S)`],
  ['Deque', 'new_ArrayDeque<>(C) new_LinkedList<>(C)', `${COLLECTION} ${DEQUE} ${DEQUE}`],
  ['Queue', 'new_PriorityQueue<>() new_PriorityQueue<>(C) new_PriorityQueue<>(O)', `${COLLECTION} ${QUEUE} ${QUEUE}`],
  ['Set', 'new_HashSet<>() new_HashSet<>(C) new_HashSet<>(N) new_LinkedHashSet<>(C)', `${COLLECTION} ${VALUE}`],
  ['NavigableSet', 'new_TreeSet<>() new_TreeSet<>(C) new_TreeSet<>(O)', `${COLLECTION} ${SORTED_SET} ${SORTED_SET}`],
  ['Map', 'new_HashMap<>() new_HashMap<T>() new_HashMap<>(N) new_LinkedHashMap<>()', MAP],
  ['Map', 'new_HashMap<>() new_HashMap<>(N)', MAP],
  ['NavigableMap', 'new_TreeMap<>() new_TreeMap<>(O)', `${MAP} ${SORTED_MAP} ${SORTED_MAP}`],
];

const HOLES = /\(([EV,]+)>(\w+)\)|\b[EVSICOPNT]\b|[$_,]|==/g;

export function listOf(scope: Scope, type: string, least = 0): string {
  return `${scope.random.pick(['List.of', 'Arrays.asList'])}(${elements(scope, type, least, 7)})`;
}

class Container {
  readonly name: string;
  readonly key: string;
  readonly value: string;

  constructor(
    private readonly scope: Scope,
    readonly isMap: boolean,
  ) {
    [this.name, this.key, this.value] = [scope.draft.name('c'), elementType(scope), elementType(scope)];
  }

  get typeArguments(): string {
    return this.isMap ? `${this.key}, ${this.value}` : this.key;
  }

  /** One of the calls, with its holes filled. */
  write(calls: string): string {
    const { scope } = this;
    const usable = calls.split(/\s+/);
    const typeOf = (letter: string): string => ({ E: this.key, V: this.value })[letter] ?? letter;
    return scope.random
      .pick(usable)
      .replace(HOLES, (hole, params?: string, result?: string) =>
        params && result ? functionOf(scope, params.split(',').map(typeOf), typeOf(result)) : this.fill(hole),
      );
  }

  private fill(hole: string): string {
    const { scope, key } = this;
    const fillers: Record<string, () => string | number> = {
      E: () => element(scope, key),
      V: () => element(scope, this.value),
      S: () => sought(scope, key),
      I: () => scope.random.pick([0, 0, 1, 1, 2, 2, 3, 5, -1]),
      N: () => scope.random.pick([0, 1, 2, 3, 8, 20, 100]),
      C: () => listOf(scope, key),
      O: () => comparator(scope, key),
      P: () => printer(scope),
      T: () => this.typeArguments,
      $: () => this.name,
    };
    return String(fillers[hole]?.() ?? { _: ' ', ',': ', ', '==': ' == ' }[hole]);
  }
}

function filling(scope: Scope, container: Container): string {
  const { name, key, isMap } = container;
  const calls = isMap ? '$.put(#,V) $.putIfAbsent(#,V) $.merge(#,V,(V,V>V)) $.computeIfAbsent(#,(E>V))' : '$.add(#)';
  const count = scope.random.pick([3, 6, 12, 13, 14, 24, 25, 26, 40, 70]);
  const loop = `for (int i = 0; i < ${count}; i++) ${container.write(calls).replace('(#', () => `(${numbered(scope, key)}`)};`;
  return isMap || scope.random.chance(0.7) ? loop : `Collections.addAll(${name}, ${elements(scope, key, 1, 6)});`;
}

/** A loop over it, which sums it in its order, removes from it, or changes it behind its iterator's back. */
function iteration(scope: Scope, container: Container, failsFast: boolean): string {
  const { random, draft } = scope;
  const { name, key, value, isMap } = container;
  const [source, type] = isMap
    ? random.pick([
        [`${name}.keySet()`, key],
        [`${name}.values()`, value],
      ])
    : [name, key];
  const [item, total] = [draft.name('x'), draft.name('t')];
  const declared = random.pick([type, unboxed(type), 'var', isNumber(type) ? 'double' : 'Object']);
  const counted = `int ${total} = 0; for (${declared} ${item} : ${source})`;
  return scope.weighted<() => string>([
    [
      isNumber(type) ? 4 : 0,
      () =>
        `${random.pick(['double', 'float', 'int', 'long'])} ${total} = 0; for (${declared} ${item} : ${source}) ${total} += ${item}; System.out.println(${total});`,
    ],
    [
      isMap ? 3 : 0,
      () =>
        `for (${random.pick(['var', `Map.Entry<${key}, ${value}>`])} ${item} : ${name}.entrySet()) System.out.print(${item}.getKey() + ":" + ${item}.setValue(${element(scope, value)}));`,
    ],
    [
      failsFast ? 2 : 0,
      () =>
        `int ${total} = 0; for (Iterator<${type}> ${item} = ${source}.iterator(); ${item}.hasNext(); ) { ${item}.next(); if (${total}++ % ${random.between(2, 3)} == 0) ${item}.remove(); }`,
    ],
    [
      failsFast ? 1 : 0,
      () =>
        `${counted} if (++${total} == ${random.between(1, 4)}) ${container.write(isMap ? '$.put(E,V) $.remove(E)' : '$.add(E) $.remove(S)')};`,
    ],
    [1, () => `${counted} System.out.print(${item} + " ");`],
  ])();
}

export function collectionProgram(outer: Scope): string {
  const scope = new Scope(outer.draft);
  const { random } = scope;
  const [declared, makers, calls] = random.pick(CONTAINERS);
  const container = new Container(scope, declared.endsWith('Map'));
  const made = container.write(makers);
  const type = /^new \w+<\w/.test(made) && random.chance(0.5) ? 'var' : `${declared}<${container.typeArguments}>`;
  const step = (): string => {
    if (random.chance(0.12)) return iteration(scope, container, !/ArrayDeque|PriorityQueue/.test(made));
    const call = container.write(calls);
    return shown(scope, call.replace(/^!/, ''), call.startsWith('!'));
  };
  const isFilled = made.startsWith('new') && random.chance(made.endsWith('>()') || container.isMap ? 0.9 : 0.4);
  return [
    `${type} ${container.name} = ${made};`,
    ...(isFilled ? [filling(scope, container)] : []),
    ...scope.repeat(1, 5, step),
    container.name,
  ].join(' ');
}
