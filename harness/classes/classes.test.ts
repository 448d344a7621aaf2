import { writeFileSync } from 'node:fs';
import { afterAll, beforeAll, describe, expect, test } from '@jest/globals';
import { execa } from 'execa';
import fc from 'fast-check';
import { buildClasspath } from '../../oracles/jvm/classpath.js';
import { findJdk } from '../../oracles/jvm/find-jdk.js';
import { outcomeOf } from '../../reports/summary/outcome.js';
import { packageFile } from '../../support/package-root.js';
import { describeWithJdk } from '../../testing/requirements.js';
import { scratchPaths } from '../../testing/scratch-folder.js';
import { openReference } from '../library/reference.js';

const classpath = [packageFile('harness/classes/fixtures/Shop.java')];
const ECHOES = 'expr pair chain when price bean span grid rows set sorted sizes map tree optional optionalLong text';
const echoes = (port) => Object.fromEntries(ECHOES.split(' ').map((name) => [name, port]));

class Money {
  constructor(readonly amount: bigint) {}
  static of(cents) {
    return new this(BigInt(cents));
  }
  static parse(text) {
    if (!/^-?[0-9]{1,12}c$/.test(text)) throw new RangeError(text);
    return new this(BigInt(text.slice(0, -1)));
  }
  with(amount) {
    return new (this.constructor as typeof Money)(amount);
  }
  plus(other) {
    return this.with(this.amount + other.amount);
  }
  half() {
    return this.with(this.amount / 2n);
  }
  split() {
    return [this.with(this.amount / 2n), this.with(this.amount - this.amount / 2n)];
  }
  cents() {
    return this.amount;
  }
  dollars() {
    return this.amount / 100n;
  }
  get isDebt() {
    return this.amount < 0n;
  }
  toString() {
    return `${this.amount}c`;
  }
}

describeWithJdk("a user's classes", () => {
  let reference;
  beforeAll(async () => (reference = await openReference()));
  afterAll(() => reference.close());
  const compare = (config, cases = 200) =>
    reference.compare({ target: { classpath, ...config }, cases, seed: 'classes', guide: false });
  const found = ({ findings }) => findings.map(({ op, cause }) => `${op.replace(/^.*Shop\./, '')} ${cause}`);

  describe('values of every type', () => {
    test('come back from Java as the port was handed them', async () => {
      const run = await compare({ classes: { 'com.acme.Shop.Echo': echoes((x) => x) } });
      expect(outcomeOf(run).headline).toBe('Same bits in every case');
      expect(run.ops.map(({ same, threw }) => [same, threw])).toEqual(ECHOES.split(' ').map(() => [200, 0]));
    });

    test('are shown as Java that compiles', async () => {
      // Only a large input fails, so that shrinking leaves something to write.
      const sizeOf = (x) =>
        Object(x) === x ? [...(x.entries?.() ?? Object.entries(x))].reduce((sum, [, y]) => sum + sizeOf(y), 0) : 1;
      const seen = new Set();
      const failing = (least) => (x) => {
        seen.add(x);
        if (sizeOf(x) >= least) throw new Error('large');
        return x;
      };
      const port = { ...echoes(failing(2)), optional: failing(1), optionalLong: failing(1), text: failing(1) };
      const { findings } = await compare({ classes: { 'com.acme.Shop.Echo': port } }, 40);
      expect(findings).toHaveLength(ECHOES.split(' ').length);
      expect(seen).toContain(null);
      const methods = findings.map(({ java }, at) => `static Object f${at}() { ${java.replace(/.*$/, 'return $&;')} }`);
      const file = scratchPaths()('Shown.java');
      const calls = findings.map((_, at) => `System.out.println(f${at}() == null ? "null" : "made");`).join('');
      writeFileSync(
        file,
        `import java.math.*; import java.util.*; class Shown { ${methods.join('\n')} public static void main(String[] a) { ${calls} } }`,
      );
      const jdk = await findJdk();
      const { stdout } = await execa(jdk.java, ['-cp', ...(await buildClasspath(jdk, classpath, '.')), file]);
      expect(stdout.split('\n')).toEqual(findings.map(({ expected }) => (expected.text === 'null' ? 'null' : 'made')));
    });

    test('differ in order only where the declared type has one', async () => {
      const reversed = (x) => new x.constructor([...x].reverse());
      const run = await compare({
        classes: { 'com.acme.Shop.Echo': { set: reversed, map: reversed, sorted: reversed, tree: reversed } },
      });
      expect(run.findings.map(({ op }) => op)).toEqual([
        'com.acme.Shop.Echo.sorted(SortedSet)',
        'com.acme.Shop.Echo.tree(TreeMap)',
      ]);
    });

    test('keep to what `types` says of them', async () => {
      const [dates, names] = [new Set<string>(), new Set()];
      const port = { when: (x) => (dates.add(x.date), x), bean: (x) => (names.add(x.name?.length), x) };
      const types = {
        'java.time.LocalDate': { min: '2024-02-27', max: '2024-03-01' },
        'com.acme.Shop.Bean': { name: { length: { min: 2, max: 3 }, nullable: true } },
      };
      await compare({ classes: { 'com.acme.Shop.Echo': port }, types });
      expect([...dates].sort()).toEqual(['2024-02-27', '2024-02-28', '2024-02-29', '2024-03-01']);
      expect(names).toEqual(new Set([2, 3, undefined]));
    });
  });

  describe('in sequences of calls', () => {
    const money = (port, cases?) => compare({ classes: { 'com.acme.Shop.Money': port } }, cases);

    test('a right port passes, with its own text parsed, and so does one that returns promises', async () => {
      class Later extends Money {
        async half() {
          return super.half();
        }
      }
      const run = await money(Later);
      expect(outcomeOf(run).headline).toBe('Same bits in every case');
      const parse = run.ops.find(({ id }) => id.includes('parse'));
      expect(parse.cases - parse.threw).toBeGreaterThan(50);
      expect(run.ops.map(({ id }) => id).filter((id) => /hashCode|toString/.test(id))).toEqual([
        'com.acme.Shop.Money.toString()',
      ]);
    });

    test('one faulty getter is one finding, in the fewest calls', async () => {
      class Floored extends Money {
        dollars() {
          return BigInt(Math.floor(Number(this.amount) / 100));
        }
      }
      const run = await money(Floored);
      expect(found(run)).toEqual(['Money.dollars() part:']);
      expect(run.findings[0].java.split('\n')).toEqual([
        expect.stringMatching(/^var money1 = com.acme.Shop.Money.(of|parse)\("?-1/),
        'money1.dollars()',
      ]);
      expect(run.findings[0].port).toMatch(/^const money1 = Money\./);
    });

    test('a wrong object is filed under the call that returned it', async () => {
      class Shifted extends Money {
        half() {
          return this.with(this.amount >> 1n);
        }
      }
      expect(found(await money(Shifted))).toEqual(['Money.half() object']);
    });

    test('objects inside a result are looked into', async () => {
      class Swapped extends Money {
        split() {
          return super.split().reverse();
        }
      }
      const run = await money(Swapped);
      expect(found(run)).toEqual(['Money.split() object']);
      expect(run.findings[0].java).toMatch(/\.split\(\);\nresult\d\.get\([01]\)/);
    });

    test('a port that makes objects and shows nothing of them has no verdict', async () => {
      const { status, doubts } = outcomeOf(await money({ of: () => ({}) }));
      expect([status, doubts]).toEqual([
        2,
        [expect.stringContaining('has no method that returns a value and is in the port')],
      ]);
    });

    test('a module of functions stands for a class', async () => {
      const port = { of: (cents) => BigInt(cents), half: (x) => x / 2n, cents: (x) => x + (x === 3n ? 1n : 0n) };
      const run = await money(port);
      expect(found(run)).toEqual(['Money.cents() part:']);
      expect(run.unsupportedOps).toContain('com.acme.Shop.Money.plus(Money)');
    });
  });

  test('each member that is not tried is named with its reason, and stops no other', async () => {
    class Awkward {
      twice = (x) => 2 * x;
      id = () => 0;
      now = () => 0n;
      roll = Math.random;
      loop = () => 0;
      skipped = () => 0;
    }
    const run = await compare({ classes: { 'com.acme.Shop.Awkward': { port: Awkward, methods: { skipped: false } } } });
    const short = (id) => id.replace('com.acme.Shop.Awkward', '');
    expect(run.ops.map(({ id }) => short(id))).toEqual(['new ()', '.twice(double)']);
    expect(run.unsupportedOps.map(short)).toEqual(['.lacked()']);
    expect(Object.fromEntries(run.unpaired.map(({ id, reason }) => [short(id), reason]))).toEqual({
      '.twice(int)': expect.stringContaining('looks like com.acme.Shop.Awkward.twice(double)'),
      '.id()': expect.stringContaining('answers differently when asked again'),
      '.now()': 'reads the clock (LocalDate.now)',
      '.roll()': 'is random (Math.random)',
      '.read(Reader)': expect.stringContaining('uses the type java.io.Reader'),
      '.loop(Loop)': expect.stringContaining('no value has an end'),
      '.skipped()': 'is left out by the config',
    });
    expect(outcomeOf(run)).toMatchObject({
      status: 0,
      headline: expect.stringContaining('7 methods that cannot be tried'),
    });
  });

  describe('a method', () => {
    const method = (name, entry, rest = {}) => compare({ methods: { [`com.acme.Shop.${name}`]: entry }, ...rest });
    const third = (x) => ({ first: x * (1 / 3), second: `${x}0e-2` });

    test.each([
      [{}, ['third(int) part:.first', 'third(int) part:.second']],
      [{ tolerance: { ulps: 1 } }, ['third(int) part:.second']],
      [{ tolerance: { ignoreScale: true } }, ['third(int) part:.first']],
      [{ tolerance: { relative: 1e-17, ignoreScale: true } }, ['third(int) part:.first']],
      [{ tolerance: { relative: 1e-15, ignoreScale: true } }, []],
      [{ tolerance: { absolute: 1e-6, ignoreScale: true } }, []],
      [{ equal: (java, port) => Number(java.second) === Number(port.second) }, []],
    ])('with %j has the findings %j', async (settings, findings) => {
      const run = await method('third', { port: third, ...settings });
      expect(found(run).sort()).toEqual(findings);
      expect(run.ops[0].ulps[0]).toBeGreaterThan(0);
    });

    test('draws its `args` together, and shrinks within them', async () => {
      const args = fc
        .array(fc.integer({ min: -128, max: 127 }))
        .chain((bytes) => fc.tuple(fc.constant(bytes), fc.constant(0), fc.nat(bytes.length)));
      const run = await method('sumOf', {
        port: (bytes, from, to) => bytes.slice(from, to + 1).reduce((a, b) => a + b, 0),
        args,
      });
      expect(run.ops[0].threw).toBe(0);
      expect(run.findings.map(({ args: [, from] }) => from.text)).toContain('0');
    });

    test('tries its `examples` first', async () => {
      const run = await compare(
        { methods: { 'com.acme.Shop.isSecret': { port: () => false, examples: [['open sesame']] } } },
        1,
      );
      expect(run.findings.map(({ java }) => java)).toEqual(['com.acme.Shop.isSecret("open sesame")']);
    });

    test('that also changes its argument gets a note', async () => {
      const run = await method('median', (values) => values.toSorted((a, b) => a - b)[values.length >> 1] ?? 0);
      expect([run.findings, run.notices]).toEqual([
        [],
        [expect.stringContaining('median(int[]) also changes its argument 1')],
      ]);
    });

    test('with longs as numbers is not compared beyond 2^53', async () => {
      const run = await method(
        'square',
        { port: (x) => x * x, inputs: [{ min: 0, max: 2 ** 31 }] },
        { long: 'number' },
      );
      expect(run.findings).toEqual([]);
      expect(run.ops[0].unsupportedReasons).toMatchObject([{ reason: "Java's result is a long beyond 2^53" }]);
    });
  });

  const echo = { 'com.acme.Shop.Echo': echoes((x) => x) };
  test.each([
    [
      { classes: { 'com.acme.Shop.Mony': Money } },
      'There is no class com.acme.Shop.Mony on the classpath. Did you mean com.acme.Shop.Money?',
    ],
    [{ classes: { 'com.acme.Shop.Money': undefined } }, 'the port of com.acme.Shop.Money is undefined'],
    [{ classes: { 'com.acme.Shop.Money': { port: Money, method: {} } } }, 'no setting "method". Did you mean methods?'],
    [
      { classes: { 'com.acme.Shop.Money': { port: Money, methods: { halve: false } } } },
      'has no method halve. Did you mean half?',
    ],
    [{ classes: echo, types: { 'com.acme.Shop.Prize': {} } }, 'Did you mean com.acme.Shop.Price?'],
    [
      { classes: echo, types: { 'com.acme.Shop.Price': { amont: {} } } },
      'types, com.acme.Shop.Price: there is no property "amont". Did you mean amount?',
    ],
    [
      { classes: echo, types: { 'com.acme.Shop.Price': { count: { min: 2, max: 1 } } } },
      'com.acme.Shop.Price.count: no int lies from 2 to 1',
    ],
    [
      { classes: echo, types: { LocalDate: { min: '2023-02-29' } } },
      'min is the string "2023-02-29", which is no LocalDate',
    ],
    [{ classes: echo, types: { String: { length: 1e6 } } }, 'from 0 to 10000'],
    [
      { methods: { 'com.acme.Shop.third': { port: Math.abs, examples: [['1']] } } },
      'Example 1 of com.acme.Shop.third(int), argument 1',
    ],
    [{ methods: { 'com.acme.Shop.third': { port: Math.abs, tolerance: { ulp: 1 } } } }, 'Did you mean ulps?'],
    [{ methods: { 'com.acme.Shop.third': {} } }, 'has no port'],
    [{ classes: echo, long: 'int' }, "long is 'bigint' or 'number'"],
  ])('bad config %#', (config, message) => expect(compare(config)).rejects.toThrow(message));
});
