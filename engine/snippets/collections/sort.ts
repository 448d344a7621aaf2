// Tim Peters's merge sort, as his notes describe it, with Java's parameters. Any stable sort would do for a consistent
// order, but `(a, b) -> a - b` overflows, and then the result depends on which pairs are compared.
import type { Machine } from '../machine/machine.js';
import type { Order } from '../machine/objects.js';

const GALLOPS_PAY = 7;

/** Thrown where Java notices that the order is inconsistent. */
class InconsistentOrder extends Error {}

/** The first index in the range that fails the test, found by doubling the stride from one end and then halving. */
function gallop<Item>(
  items: Item[],
  from: number,
  to: number,
  fromEnd: boolean,
  precedes: (item: Item) => boolean,
): number {
  const indexAt = (offset: number): number => (fromEnd ? to - 1 - offset : from + offset);
  let [passed, offset] = [-1, 0];
  for (; offset < to - from && precedes(items[indexAt(offset)]) !== fromEnd; offset = 2 * offset + 1) passed = offset;
  offset = Math.min(offset, to - from);
  const [low, high] = fromEnd ? [indexAt(offset), indexAt(passed)] : [indexAt(passed), indexAt(offset)];
  return bisect(items, low + 1, high, precedes);
}

function bisect<Item>(items: Item[], from: number, to: number, precedes: (item: Item) => boolean): number {
  let [low, high] = [from, to];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (precedes(items[middle])) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** What is left of a run during a merge. */
interface Rest<Item> {
  readonly items: Item[];
  from: number;
  to: number;
}

class Sorter<Item> {
  private patience = GALLOPS_PAY;
  /** Where each run that awaits merging starts, and then where the last one ends. */
  private readonly edges = [0];

  constructor(
    private readonly items: Item[],
    private readonly compare: Order<Item>,
  ) {}

  sort(): void {
    const { edges, items } = this;
    // The length's leading five bits, rounded up, so that the runs are about a power of two in number.
    const shortest = Math.ceil(items.length / (1 << Math.max(27 - Math.clz32(items.length), 0)));
    const lengthOf = (fromTop: number): number =>
      fromTop + 2 > edges.length ? Infinity : edges[edges.length - 1 - fromTop] - edges[edges.length - 2 - fromTop];
    const mergeSmaller = (): void => this.mergeAt(edges.length - (lengthOf(2) < lengthOf(0) ? 4 : 3));
    for (let start = 0; start < items.length;) {
      edges.push((start = this.nextRun(start, Math.min(start + shortest, items.length))));
      while (edges.length > 2) {
        const [top, second, third, fourth] = [0, 1, 2, 3].map(lengthOf);
        if (third <= second + top || (fourth < Infinity && fourth <= third + second)) mergeSmaller();
        else if (second <= top) this.mergeAt(edges.length - 3);
        else break;
      }
    }
    while (edges.length > 2) mergeSmaller();
  }

  /** Takes the run that is there, reversing it if it falls, and lengthens it by binary insertion. */
  private nextRun(start: number, leastEnd: number): number {
    const { items, compare } = this;
    let end = start + 1;
    if (end === items.length) return end;
    const falls = compare(items[end++], items[start]) < 0;
    while (end < items.length && compare(items[end], items[end - 1]) < 0 === falls) end++;
    if (falls) items.slice(start, end).forEach((item, index) => (items[end - 1 - index] = item));
    for (; end < leastEnd; end++) {
      const next = items[end];
      const place = bisect(items, start, end, (item) => compare(next, item) >= 0);
      items.copyWithin(place + 1, place, end)[place] = next;
    }
    return end;
  }

  private mergeAt(run: number): void {
    const { items, compare } = this;
    const [start, middle, end] = this.edges.slice(run);
    this.edges.splice(run + 1, 1);
    const from = gallop(items, start, middle, false, (item) => compare(items[middle], item) >= 0);
    if (from === middle) return;
    const to = gallop(items, middle, end, true, (item) => compare(items[middle - 1], item) > 0);
    if (to > middle) this.merge(from, middle, to, middle - from > to - middle);
  }

  /** The shorter run is set aside, and the merge starts from the end that this frees. */
  private merge(from: number, middle: number, to: number, backwards: boolean): void {
    const { items, compare } = this;
    const copy = (start: number, end: number): Rest<Item> => ({
      items: items.slice(start, end),
      from: 0,
      to: end - start,
    });
    const left = backwards ? { items, from, to: middle } : copy(from, middle);
    const right = backwards ? copy(middle, to) : { items, from: middle, to };
    const [aside, inPlace] = backwards ? [right, left] : [left, right];
    const head = (rest: Rest<Item>): Item => rest.items[backwards ? rest.to - 1 : rest.from];
    let next = backwards ? to - 1 : from;
    /** Says whether the merge goes on. The last item set aside is known to belong at the far end. */
    const take = (rest: Rest<Item>, count: number): boolean => {
      for (let taken = 0; taken < count; taken++) {
        if (backwards) items[next--] = rest.items[--rest.to];
        else items[next++] = rest.items[rest.from++];
      }
      return aside.to - aside.from > 1 && inPlace.to > inPlace.from;
    };
    /** How many of the run's items come out before the other run's head. */
    const lead = (rest: Rest<Item>): number => {
      const key = head(rest === left ? right : left);
      const edge = gallop(
        rest.items,
        rest.from,
        rest.to,
        backwards,
        (item) => compare(key, item) >= (rest === left ? 0 : 1),
      );
      return backwards ? rest.to - edge : edge - rest.from;
    };
    const oneByOne = (): boolean => {
      for (let streak = 0, last: Rest<Item> | undefined; streak < Math.max(this.patience, 1);) {
        const winner = compare(head(right), head(left)) < 0 ? inPlace : aside;
        streak = winner === last ? streak + 1 : 1;
        if (!take((last = winner), 1)) return false;
      }
      return true;
    };
    const galloping = (): boolean => {
      for (let longest = GALLOPS_PAY; longest >= GALLOPS_PAY; this.patience--) {
        longest = 0;
        for (const rest of [left, right]) {
          const count = lead(rest);
          longest = Math.max(longest, count);
          if (!take(rest, count) || !take(rest === left ? right : left, 1)) return false;
        }
      }
      this.patience = Math.max(this.patience, 0) + 2;
      return true;
    };
    if (take(inPlace, 1)) while (oneByOne() && galloping());
    this.patience = Math.max(this.patience, 1);
    if (aside.to === aside.from) throw new InconsistentOrder();
    take(inPlace, inPlace.to - inPlace.from);
    take(aside, aside.to - aside.from);
  }
}

/** Sorts a range of objects in place, making the comparisons that Java makes. */
export function sortObjects<Item>(
  machine: Machine,
  items: Item[],
  compare: Order<Item>,
  from = 0,
  to = items.length,
): void {
  const range = items.slice(from, to);
  try {
    new Sorter(range, compare).sort();
  } catch (error) {
    if (!(error instanceof InconsistentOrder)) throw error;
    machine.raise('IllegalArgumentException', 'Comparison method violates its general contract!');
  } finally {
    range.forEach((item, index) => (items[from + index] = item));
  }
}

/** As `Arrays.binarySearch`, which may stop at any of several equal items. */
export function binarySearch<Item>(items: readonly Item[], key: Item, compare: Order<Item>): number {
  let low = 0;
  for (let high = items.length - 1; low <= high;) {
    const middle = (low + high) >>> 1;
    const order = compare(items[middle], key);
    if (order === 0) return middle;
    if (order < 0) low = middle + 1;
    else high = middle - 1;
  }
  return -low - 1;
}
