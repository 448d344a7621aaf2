import { expect, test } from '@jest/globals';
import { packageFile } from '../../support/package-root.js';
import { runIn, samebits, samebitsRun } from '../../testing/cli.js';
import { folderWith, fuzzIn } from '../../testing/java-project.js';
import { describeWithJdk } from '../../testing/requirements.js';
import { scratchFolder } from '../../testing/scratch-folder.js';

const fixture = (name) => packageFile(`harness/diagnose/fixtures/${name}.mjs`);
const fuzz = (target, ...args) => fuzzIn(scratchFolder(), ['--target', target, ...args]);
const FIVE = ['float-not-rounded', 'long-in-double', 'no-saturation', 'number-text', 'shift-distance'];

const JAVA = `import java.math.*;
public class Shop {
  public record Bill(String id, BigDecimal total) {}
  public static Bill bill(String id, BigDecimal price) { return new Bill(id, price.setScale(2)); }
  public static double refund(double amount) { return -amount; }
  public static double share(int cents) { return Math.rint(cents / 8.0); }
  public static int perHead(int total, int heads) { return total / heads; }
  public static int weeks(int days) { return days / 7; }
  public static int area(int a, int b) { return a * 1000 + b; }
  public static long mix(long a) { return a * 31 + 7; }
  public static float tax(float net) { return net * 1.19f; }
  public static String label(double kilos) { return "weight: " + kilos * 2 + " kg"; }
  public static int discount(int pieces) { return pieces >= 12 ? pieces * 3 : pieces; }
  private int count;
  public void add(int pieces) { count += pieces * 4096; }
  public int count() { return count; }
}`;
const CONFIG = `class Shop {
  n = 0;
  add(pieces) { this.n += pieces * 4096; }
  count() { return this.n; }
  static bill = (id, price) => ({ id, total: String(Number(price)) });
  static refund = (amount) => 0 - amount;
  static share = (cents) => Math.round(cents / 8);
  static perHead = (total, heads) => (total / heads) | 0;
  static weeks = (days) => Math.floor(days / 7);
  static area = (a, b) => a * 1000 + b;
  static mix = (a) => a * 31n + 7n;
  static tax = (net) => net * Math.fround(1.19);
  static label = (kilos) => 'weight: ' + kilos * 2 + ' kg';
  static discount = (pieces) => (pieces >= 12 ? pieces * 5 : pieces);
}
export default { classpath: ['Shop.java'], classes: { Shop: { port: Shop, methods: {
  bill: { inputs: [undefined, { min: '0.01', max: '999.99', scale: 2 }] },
  discount: { inputs: [{ min: 2000000, max: 3000000 }] },
} } } };`;

describeWithJdk('the diagnosis', () => {
  test('of five mistakes is five causes, in a merged run too', async () => {
    const shards = await Promise.all(['1/2', '2/2'].map((shard) => fuzz(fixture('five-mistakes'), '--shard', shard)));
    const { run, stdout } = await samebitsRun(['merge', ...shards.map(({ out }) => out)]);
    expect(run.causes.map(({ id }) => id).sort()).toEqual(FIVE);
    expect(run.causes.flatMap(({ findings }) => findings).sort()).toEqual(run.findings.map(({ id }) => id).sort());
    expect(run.causes.map(({ onlyExtreme }) => onlyExtreme)).toEqual([undefined, undefined, undefined, true, true]);
    expect(stdout).toMatch(/^CAUSE [^]*Math\.fround/);
  });

  test('names nothing in arbitrary answers', async () => {
    const { run } = await fuzz(fixture('arbitrary'));
    expect(run.findings.length).toBeGreaterThan(20);
    expect(run.findings.filter(({ diagnosis }) => diagnosis)).toEqual([]);
    expect(run.causes.filter(({ advice, title }) => advice || !title.startsWith('Unexplained'))).toEqual([]);
  });

  test("of a user's class goes by the answers, and its everyday inputs by the user's ranges", async () => {
    const { run } = await fuzzIn(folderWith({ 'Shop.java': JAVA, 'samebits.config.mjs': CONFIG }), ['--no-guide']);
    const named = {};
    for (const { op, diagnosis } of run.findings)
      (named[/\.(\w+)\(/.exec(op)[1]] ??= new Set()).add(diagnosis?.mistake);
    expect(Object.fromEntries(Object.entries(named).map(([name, ids]) => [name, [...ids].join()]))).toEqual({
      ...{ bill: 'lost-scale', refund: 'zero-sign', share: 'tie-rule', perHead: 'missing-check' },
      ...{ weeks: 'floor-or-truncate', area: 'no-wrap', mix: 'no-wrap', tax: 'float-not-rounded' },
      ...{ label: 'number-text', count: 'no-wrap', discount: '' },
    });
    const of = (name) => run.findings.find(({ op }) => op.startsWith(`Shop.${name}(`));
    expect(of('discount').everyday.java).toMatch(/discount\(\d{7}\)/);
    expect(of('mix')).toMatchObject({ onlyExtreme: true });
  });
});

test('recorded answers are evidence too', async () => {
  const { run } = await samebitsRun(['conform', '--target', fixture('five-mistakes'), '--jobs', '1']);
  expect(
    run.causes
      .filter(({ advice }) => advice)
      .map(({ id }) => id)
      .sort(),
  ).toEqual(FIVE);
});

test('a run of the first release gets causes when it is rendered', async () => {
  const out = scratchFolder();
  await samebits(['report', packageFile('storage/fixtures/format-1/run.json'), '--out', out]);
  const { causes, findings } = runIn(out);
  expect(causes.flatMap((cause) => cause.findings).sort()).toEqual(findings.map(({ id }) => id).sort());
});
