// Programs at the border of what generic types allow: wildcards, raw types, casts, and the snippet's own generic code.
import { element, elementType, functionOf } from './elements.js';
import type { Scope } from './scope.js';

// A and B are types, which are often the same; a and b are values of them; W0 is one of them or a supertype;
// W is any of those or a wildcard; F is a function from A to B.
const TEMPLATES = [
  'List<W> xs = List.of(a, b); xs',
  'List<W> xs = new ArrayList<A>(List.of(a)); xs.add(b); xs',
  'List<A> xs = List.of(a); Collection<W> ys = xs; var first = ys.iterator().next(); first',
  'List<W> xs = Arrays.asList(a, a); String s = ""; for (B x : xs) s += x; s',
  'List<W> xs = List.of(a); (B) xs.get(0)',
  'List<A> xs = List.of(a); ((List<W>) xs).size()',
  'List<List<W>> rows = List.of(List.of(a), Arrays.asList(b)); rows',
  'Map<A, List<W>> m = new HashMap<>(); m.computeIfAbsent(a, k -> new ArrayList<>()).add(b); m',
  'var xs = List.of(a, b); W0 x = xs.get(1); x',
  'var xs = Math.abs(1) > 0 ? List.of(a) : Set.of(b); xs.contains(b)',
  'W0 x = Collections.max(List.of(a, b)); x',
  'double x = Math.abs(1) > 0 ? Collections.min(List.of(a)) : b; x',
  'List raw = new ArrayList(); raw.add(a); raw.add(b); Collections.sort(raw); raw',
  'Comparable<W> c = a; c.compareTo(b)',
  'List<A> xs = new ArrayList<>(List.of(a, a, a)); var it = xs.listIterator(1); it.add(b); it.next(); it.remove(); it.previous(); it.set(a); xs',
  '<T> T pick(T x, T y) { return y; } W0 x = pick(a, b); x',
  '<T extends Comparable<T>> T top(T x, T y) { return x.compareTo(y) > 0 ? x : y; } top(a, b)',
  '<T extends Comparable<? super T>> int order(List<T> xs) { return xs.get(0).compareTo(xs.get(1)); } order(List.of(a, b))',
  '<L extends List<W>> Object last(L xs) { W0 y = null; for (var x : xs) y = x; return y; } last(List.of(a, b))',
  '<T extends Number> double sum(List<T> xs) { double t = 0; for (T x : xs) t += x.doubleValue(); return t; } sum(List.of(a, b))',
  '<T> void copy(List<? super T> to, List<? extends T> from) { to.addAll(from); } List<W0> xs = new ArrayList<>(); copy(xs, List.of(b)); xs',
  'record Pair<X, Y>(X x, Y y) {} Pair<W, W> p = new Pair<>(a, b); "" + p + p.equals(new Pair<>(a, a))',
  'class Box<T> { T item; Box(T item) { this.item = item; } } Box<W> box = new Box<>(a); box.item = b; box.item',
  'interface Rule<X, Y> { Y of(X x); } Rule<A, B> rule = F; rule.of(a)',
  'A[] xs = {a, a, a}; Arrays.sort(xs, new Comparator<W0>() { public int compare(W0 x, W0 y) { return y.hashCode() - x.hashCode(); } }); xs',
  '("" + a + "\\u00e9\\u20ac").getBytes(java.nio.charset.StandardCharsets.CHARSET)',
];

export function genericProgram(scope: Scope): string {
  const { random } = scope;
  const A = elementType(scope);
  const B = random.chance(0.6) ? A : elementType(scope);
  const W0 = random.pick([A, A, B, 'Number', 'Object']);
  const holes: Record<string, () => string> = {
    A: () => A,
    B: () => B,
    W0: () => W0,
    W: () => random.pick([A, A, B, W0, '?', `? extends ${W0 === 'String' ? 'CharSequence' : W0}`, `? super ${A}`]),
    a: () => element(scope, A, 0),
    b: () => element(scope, B, 0),
    F: () => functionOf(scope, [A], B),
    CHARSET: () => random.pick(['UTF_8', 'UTF_16', 'UTF_16LE', 'ISO_8859_1', 'US_ASCII']),
  };
  return random.pick(TEMPLATES).replace(/\b(W0?|[ABabF]|CHARSET)\b/g, (hole) => holes[hole]());
}
