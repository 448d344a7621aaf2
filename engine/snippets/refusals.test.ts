import { expect, test } from '@jest/globals';
import { evaluate } from './index.js';

test.each([
  ['int a = 1;\nbyte b = a;\nb', 2, 10, 'possible lossy conversion from int to byte'],
  ['int a = 1;\r\n  a + b', 2, 7, 'cannot find variable b'],
  ['\ufefflong n = 3000000000; n', 1, 10, 'write 3000000000L'],
  ['int x;\nx + 1', 2, 1, 'x might not have been initialized'],
  ['while (true) {}\n1', 2, 1, 'unreachable statement'],
  ['void f(int a, long b) {} void f(long a, int b) {}\nf(1, 1)', 2, 1, 'f(int, long) and f(long, int)'],
  ['void f() {\n  throw new Exception();\n}', 2, 3, 'unreported exception Exception'],
  ['int \\u0061 = 1; int a = 2;', 1, 21, 'a is already defined'],
  ['int a = 1\nint b = 2;', 2, 1, "';'"],
  ['5 \u2212 3', 1, 3, 'Unicode minus sign'],
  ['\u201ca\u201d', 1, 1, 'curly quote'],
  ['"a\u201d', 1, 1, 'curly quote'],
])('rejects %j at %d:%d', (source, line, column, reason) => {
  expect(evaluate(source)).toMatchObject({
    answer: 'does not compile',
    line,
    column,
    message: expect.stringContaining(reason),
  });
});

test.each([
  ['Runnable r = new Runnable() { int runs; public void run() {} };', 'anonymous classes'],
  ['class Box<T> { T item; } new Box<Short>().item = 0', 'narrowing a constant'],
  [
    'java.util.stream.Collectors.groupingBy(String::length, java.util.stream.Collectors.maxBy(Comparator.naturalOrder()))',
    'bounded by itself',
  ],
  ['Set.of(1, 2, 3).toString()', 'Set.of'],
  ['enum E { A, B } new HashSet<>(List.of(E.A, E.B)).toString()', 'identity hash'],
  ['List.of(1).parallelStream()', 'parallelStream'],
  ['List.of(1).iterator().getClass()', 'the class of this Iterator'],
  ['List<Long> a = (List) List.of(1); Object b = a.get(0); b', 'raw type'],
  ['var a = new ArrayList<>(List.of(1)); a.stream().forEach(a::add);', 'while it is streamed'],
  ['List.of() == List.of()', 'may or may not share'],
  ['class Box<T> { class Lid { T label; } }', 'type variable'],
  ['new Thread().start()', 'Thread'],
  ['new java.io.File("a").exists()', 'File'],
  ['Math.random()', 'Math.random()'],
  ['System.getProperty("user.home")', 'System.getProperty'],
  ['"" + new DecimalFormat("0")', 'DecimalFormat.toString'],
  ['new Object().hashCode()', 'identity hash'],
  ['Object o = 1; switch (o) { case Integer i -> 1; default -> 2; }', 'patterns in a switch'],
  ['"aaaa".matches("(a+)+b")', 'regular expression'],
  ['BigDecimal.valueOf(11) == BigDecimal.valueOf(11)', 'may or may not share'],
  ['String s = null; try { s.length(); } catch (Exception e) { s = e.getMessage(); } s', "the JVM's wording"],
])('does not guess at %s', (source, construct) => {
  expect(evaluate(source)).toMatchObject({
    answer: 'unsupported',
    line: 1,
    message: expect.stringContaining(construct),
  });
});

test.each([
  'process.exit(1)',
  'globalThis',
  '"a".constructor',
  'new int[0].__proto__',
  'BigDecimal.ONE.unscaled',
  'Math.constructor("return 1")',
  'new constructor()',
  '__proto__.toString()',
  'java.lang.constructor',
])('finds nothing of the host in %s', (source) => {
  expect(evaluate(source).answer).toBe('does not compile');
});

test.each([
  ['while (true) {}', { seconds: 0.02 }, 'seconds'],
  ['while (true) try { for (;;); } finally { continue; }', { seconds: 0.02 }, 'seconds'],
  ['int f(int n) { return f(n + 1); } f(0)', {}, 'depth'],
  ['int f(int n) { return n == 0 ? 0 : f(n - 1); } f(50)', { depth: 20 }, 'depth'],
  ['new int[2000000000]', {}, 'length'],
  ['java.util.stream.Stream.generate(() -> 1).count()', { seconds: 0.02 }, 'seconds'],
  ['java.util.stream.IntStream.range(0, 2000000000).toArray()', { length: 100 }, 'length'],
  ['var a = new ArrayList<Long>(); while (true) a.add(1L);', { length: 100 }, 'length'],
  ['var a = new HashSet<Long>(); for (long n = 0; ; n++) a.add(n);', { memory: 1000 }, 'memory'],
  ['String s = "a"; while (true) s += s;', {}, 'length'],
  ['while (true) System.out.print("abc");', { length: 100 }, 'length'],
  ['new int[100][100]', { memory: 1000 }, 'memory'],
  [`${'('.repeat(100_000)}1${')'.repeat(100_000)}`, {}, 'nesting'],
  [`${'- '.repeat(10_000)}1`, {}, 'nesting'],
  [`${'(int) '.repeat(10_000)}1`, {}, 'nesting'],
])('names the limit in case %#', (source, limits, limit) => {
  expect(evaluate(source, { limits })).toMatchObject({
    answer: 'unsupported',
    limit,
    message: expect.stringContaining(`"${limit}" limit`),
  });
});

test.each([
  'List<List<Integer>> a = null; 1',
  'Map<String, List<List<int[]>>> a = null; 1',
  'Map<List<List<Long>>, List<? extends List<?>>>[] a = null; 1',
  'Object a = new ArrayList<List<Integer>>(); (List<List<Integer>>) a',
  'List<List<Long>> f(Map<Long, List<Long>> m, List<List<Long>>... rest) { return null; } 1',
  '<T extends Comparable<T>> T f(T t) { return t; } 1',
  'class box<T extends Comparable<? super T>> {} List<box<String>> c; box<Long> b = null; 1',
  'for (Map.Entry<Long, List<Long>> e : new HashMap<Long, List<Long>>().entrySet()); 1',
  'Collections.<List<Long>>emptyList()',
])('takes >> for the end of type arguments in %s', (source) => {
  expect(evaluate(source).answer).not.toBe('does not compile');
});

test.each([
  ['int a = 1, b = 8; a < b >> a', 'boolean true'],
  [
    'int A = 1, B = 8; boolean[] t = { B < A, A < B >> A, B < A, B < A, A < B >>> 3 }; t',
    'boolean[] [false, true, false, false, false]',
  ],
  ['int a = 1, b = 8; Objects.equals(b < a, a < b >> (a))', 'boolean false'],
])('takes >> for a shift in %s', (source, answer) => {
  expect(evaluate(source).answer).toBe(answer);
});

test('a limit can be raised', () => {
  const source = `${'('.repeat(30)}1${')'.repeat(30)}`;
  expect(evaluate(source, { limits: { nesting: 20 } }).limit).toBe('nesting');
  expect(evaluate(source, { limits: { nesting: 40 } }).answer).toBe('int 1');
});

test('no run sees the static fields of another', () => {
  const source = 'static int calls; ++calls';
  expect([evaluate(source).answer, evaluate(source).answer]).toEqual(['int 1', 'int 1']);
});

test('bad options are refused by name', () => {
  expect(() => evaluate('1', { jdk: 8 as never })).toThrow('"jdk" must be one of 17, 21, 25');
  expect(() => evaluate('1', { limits: { seconds: 0 } })).toThrow('"seconds" must be a positive number');
  expect(() => evaluate('1', { limits: { time: 1 } as never })).toThrow('There is no limit "time"');
  expect(() => evaluate(1 as never)).toThrow('must be a string');
});
