import { beforeAll, expect, test } from '@jest/globals';
import fc from 'fast-check';
import { findJdk } from '../../../oracles/jvm/find-jdk.js';
import { SnippetJvm } from '../../../oracles/snippets/snippet-jvm.js';
import { describeWithJdk } from '../../../testing/requirements.js';
import { samebitsRun } from '../../../testing/cli.js';
import { programs } from './draw.js';

const sample = (numRuns: number) => fc.sample(programs(17), { seed: 5, numRuns });

/** Each must be in a program that javac accepts. */
const CONSTRUCTS = {
  'hexadecimal literal': /\b0[xX][\da-f_]+\b(?!\.)/,
  'octal literal': /[ (]0_?[0-7]+[ );]/,
  'binary literal': /\b0[bB][01]/,
  underscore: /\d_+\d/,
  'hexadecimal floating-point literal': /0x[\da-f.]+p-?\d/,
  'float and long suffixes': /\d[fF]\b.*\d[lL]\b/,
  'Unicode escape': /\\u+[\da-f]{4}/,
  'char arithmetic': /'.' [-+*] /,
  concatenation: /" \+ /,
  'unary promotion': /[-~+]\(+(byte|short|char)\)/,
  'binary promotion': /\d[lL] [-+*/%] -?\d*\.\d|\.\d+[fFdD]? [-+*/%] -?\d+[lL]?[ );]/,
  'constant narrowing': /\b(byte|short|char) \w+ = -?\d+;/,
  'constant variable': /final (int|var) (\w+) = \d+; \w+ \w+ = \2 /,
  'compound assignment': /\b(byte|short|char) (\w+) = .*\2 [-+*/]= /,
  increment: /v\d+(\+\+|--)/,
  'conditional with a box': /\? (\(?[A-Z]\w+\)|\w+\.valueOf)/,
  boxing: /\b(Integer|Long|Double) \w+ = -?\d/,
  null: /\bnull\b/,
  '== on boxes': /\((Integer|Long|Short|Byte|Character)\) [^;]* [=!]= \(\1\)/,
  Number: /\bNumber \w+ = /,
  overloads: /String pick\(.*String pick\(/,
  varargs: /\w\.\.\. /,
  'assignment after declaration': /\b\w+ (\w+); .*\1 = /,
  'order of evaluation': /trace\d+\(\w+ x\)|[-+*/] \(v\d+ [-+*/]?= /,
  var: /\bvar v/,
  'if and else': /\bif \(.* else /,
  'switch with colons': /\bcase [^:>]+: (?!yield)/,
  'switch with arrows': /\bcase [^:>]+ -> /,
  for: /\bfor \(\w+ \w+ = /,
  'enhanced for': /\bfor \(\w+ \w+ : /,
  while: /(?<!\} )while \(/,
  do: /\bdo \{/,
  'labelled break': /\bbreak \w+;/,
  'labelled continue': /\bcontinue \w+;/,
  array: /\w\[\] \w+ = \{/,
  'array of arrays': /\[\]\[\]/,
  'catch and throw': /\bthrow new .* catch \(/,
  finally: /\bfinally \{/,
  'static method': /static \w+ f\d+\(/,
  'static field': /static \w+ s\d+ = /,
  'class with a constructor': /class (Cls\d+) \{.* \1\(\w/,
  record: /\brecord Rec/,
  strictfp: /\bstrictfp /,
  print: /System\.out\.print\(/,
  println: /System\.out\.println\(/,
  printf: /System\.out\.printf\(/,
  "String's methods": /\.(substring|charAt|indexOf)\(/,
  StringBuilder: /new StringBuilder\(.*\.append\(/,
  'Arrays.toString': /Arrays\.toString\(/,
  main: /public static void main/,
  Math: /\bMath\.\w+\(/,
  BigDecimal: /new BigDecimal\(.*\)\.\w+\(/,
  DecimalFormat: /new (java\.text\.)?DecimalFormat\(/,
  Random: /new Random\(/,
  'hash table that grows': /new HashMap<>\(\); for \(int i = 0; i < [2-7]\d;/,
  'sorted set': /NavigableSet<.*\.(floor|ceiling|headSet)\(/,
  'priority queue': /new PriorityQueue<.*\.poll\(/,
  lambda: /Operator\S* f = .* -> /,
  'method reference': /\w::\w/,
  "the snippet's own functional interface": /interface Rule/,
  'primitive stream': /DoubleStream.*\.sum\(\)/,
  collector: /Collectors\.groupingBy\(/,
  wildcard: /<\? (extends|super) /,
  'generic method': /<T[^;]*> \w+ \w+\(/,
  getBytes: /\.getBytes\(/,
};

/** Reasons that javac must give, each with the look of the programs that are likely to earn it. */
const REJECTIONS = [
  [/number too (large|small)/, /^-?\(?(\d{10}|[1-7]\.\d+e-?\d\d|0x1.*p-?\d{3})\S*$/],
  [/lossy conversion/, /^(byte|short|char) a = \S+; a$/],
  [/bad operand type/, /^[^;?]*(true|false) [-*/] |^!\d|^[-~](true|false)/],
  [/ambiguous/, /pick\(\w+\.\.\..*pick\(\w+\.\.\./],
  [/no suitable method/, /^(?!.*(Object|\.\.\.)).*pick\(\w+ p0, /],
  [/might not have been initialized/, /^int fuel = 0; int x; (?!.*x = ).* x$/],
  [/unreachable statement/, /fuel.*while \(false\) \{|fuel = 0; [^;]*; throw/],
  [/final variable|already have been assigned/, /final int x;.*x = .*x = /],
  [/missing return/, /int run\(\)(?!.*return)/],
];

test('the same seed gives the same programs, each also with its literals in variables', () => {
  const forms = sample(50);
  expect(sample(50)).toEqual(forms);
  const moved = forms.filter(([, variables]) => /\b\w+ [kK]0 = /.test(variables));
  expect(moved.length).toBeGreaterThan(30);
  expect(moved.filter(([constants]) => /\b[kK]0\b/.test(constants))).toEqual([]);
});

describeWithJdk('generated programs', () => {
  let judged: { source: string; answer: string; message?: string }[];

  // Only the few programs that a test below looks for are compiled, with a plain sample of the rest.
  beforeAll(async () => {
    const all = sample(5000).map(([constants]) => constants);
    const first = (count: number) => (pattern: RegExp) => all.filter((each) => pattern.test(each)).slice(0, count);
    const likelyRejected = REJECTIONS.map(([, look]) => look).flatMap(first(12));
    const sources = [
      ...new Set([...all.slice(0, 300), ...Object.values(CONSTRUCTS).flatMap(first(4)), ...likelyRejected]),
    ];
    const jvm = new SnippetJvm(await findJdk());
    judged = (await jvm.evaluate(sources)).map((verdict, row) => ({ ...verdict, source: sources[row] }));
    await jvm.close();
  });

  test('reach every construct', () => {
    const accepted = judged.filter(({ answer }) => answer !== 'does not compile');
    const missing = Object.entries(CONSTRUCTS).filter(
      ([, pattern]) => !accepted.some(({ source }) => pattern.test(source)),
    );
    expect(missing.map(([name]) => name)).toEqual([]);
  });

  test('are mostly well typed, and otherwise rejected for every kind of reason', () => {
    const rejected = judged.slice(0, 300).filter(({ answer }) => answer === 'does not compile');
    expect(rejected.length).toBeGreaterThan(15);
    expect(rejected.length).toBeLessThan(90);
    expect(REJECTIONS.filter(([reason]) => !judged.some(({ message = '' }) => reason.test(message)))).toEqual([]);
  });

  test('get the same answers from the engine as from the JVM', async () => {
    const { run, exitCode } = await samebitsRun([
      'fuzz',
      '--ops',
      'snippets',
      '--cases',
      '250',
      '--seed',
      '1',
      '--jobs',
      '1',
    ]);
    expect(run.findings).toEqual([]);
    expect([exitCode, run.ops]).toMatchObject([0, [{ id: 'snippets', same: 250, unsupported: 0 }]]);
  });
});
