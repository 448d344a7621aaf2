import { readFileSync } from 'node:fs';
import path from 'node:path';
import { beforeAll, expect, test } from '@jest/globals';
import { practiceSlips } from '../../scripts/bench/slips/practice.js';
import { nameOf, writeProject } from '../../scripts/bench/slips/slip.js';
import { samebits, samebitsRun } from '../../testing/cli.js';
import { folderWith } from '../../testing/java-project.js';
import { describeWithJdk } from '../../testing/requirements.js';
import { scratchFolder } from '../../testing/scratch-folder.js';

const FUZZ = ['fuzz', '--seed', '1', '--jobs', '1'];

const JAVA = `import java.math.*;
public class Shop {
  public static BigDecimal due(BigDecimal net, int pieces) {
    if (net.scale() != 2) throw new IllegalArgumentException();
    BigDecimal rebate = BigDecimal.ZERO;
    if (pieces > 2417)
      rebate = new BigDecimal("0.07");
    if (pieces * 2 == 7)
      return net;
    BigDecimal off = net.multiply(rebate);
    return net.subtract(off);
  }
  public static long tax(int cents) {
    long gross = cents * 119L;
    long rounded = Math.floorDiv(gross + 50, 100);
    return rounded - cents;
  }
}`;

const PORT = `import { BigDecimal } from 'samebits';
export function due(text, pieces) {
  const net = new BigDecimal(text);
  if (net.scale() !== 2) throw new RangeError();
  let rebate = BigDecimal.ZERO;
  if (pieces >= 2417)
    rebate = new BigDecimal('0.07');
  const off = net.multiply(rebate);
  return net.subtract(off);
}
export function tax(cents) {
  const gross = BigInt(cents) * 119n;
  const rounded = (gross + 50n) / 100n;
  return rounded - BigInt(cents);
}`;

const shop = () =>
  folderWith({
    'Shop.java': JAVA,
    'shop.mjs': PORT,
    'samebits.config.mjs': `import { due, tax } from './shop.mjs';
      export default { classpath: ['Shop.java'], methods: { 'Shop.due': { port: due }, 'Shop.tax': { port: tax } } };`,
  });

describeWithJdk('the guided search', () => {
  test('finds a slip behind each kind of rule', async () => {
    const names = ['pixels', 'months', 'header', 'vat', 'sku', 'card', 'loan', 'enclave', 'fee', 'size'];
    const cwd = scratchFolder();
    writeProject(
      cwd,
      practiceSlips.filter((slip) => names.includes(nameOf(slip))),
      true,
    );
    const { run } = await samebitsRun([...FUZZ, '--cases', '24000'], { cwd });
    expect(names.filter((name) => !run.findings.some(({ op }) => op.startsWith(`Rules.${name}(`)))).toEqual([]);
    expect(run.cases).toBe(names.length * 24_000);
  });

  let cwd, whole;
  beforeAll(async () => {
    cwd = shop();
    whole = await samebitsRun([...FUZZ, '--cases', '4000', '--min-coverage', '90'], { cwd });
  });

  test('names the branch that was never taken, in every rendering', () => {
    const read = (file: string) => readFileSync(path.join(whole.out, file), 'utf8');
    expect(whole.stdout).toContain('Shop.due(BigDecimal,int): 5 of 6 (83.3%); never taken at Shop.java:8');
    expect(whole.stdout).toContain('fewer than the 90% of --min-coverage');
    expect(read('summary.md')).toContain('Branches of the Java taken: 5 of 6');
    expect(read('lcov.info')).toMatch(/^SF:Shop\.java$[^]*^BRDA:8,0,0,0$[^]*^BRH:5$[^]*^DA:9,0$/m);
    expect(read('index.html')).toContain('pieces * 2 == 7');
  });

  test('points at the line of a wrong comparison, and of wrong arithmetic that has no branch', () => {
    const lines = whole.run.findings.map(({ op, lines: { java, port } }) => [
      op.slice(5, 8),
      java.line,
      port.file,
      port.line,
    ]);
    expect([...new Set(lines.map(String))]).toEqual(['due,6,shop.mjs,6', 'tax,15,shop.mjs,13']);
    expect(whole.stdout).toContain('shop.mjs:6  if (pieces >= 2417)');
  });

  test('gives in three shards what it gives in one run, though that has written the corpus', async () => {
    const outs = [];
    for (const shard of ['1/3', '2/3', '3/3']) {
      outs.push((await samebitsRun([...FUZZ, '--cases', '4000', '--shard', shard], { cwd })).out);
    }
    const { run } = await samebitsRun(['merge', ...outs], { cwd });
    const counts = ({ ops }) =>
      ops.map(({ id, cases, mismatches, threw, coverage }) => ({ id, cases, mismatches, threw, coverage }));
    expect(counts(run)).toEqual(counts(whole.run));
  });

  test('starts the next night, and records vectors, from what it reached', async () => {
    const { run } = await samebitsRun(['fuzz', '--seed', '2', '--jobs', '1', '--cases', '60'], { cwd });
    expect(run.ops[0].coverage.methods).toEqual(whole.run.ops[0].coverage.methods);
    const { stdout } = await samebits(['vectors', '--ops', 'Shop.due', '--cases', '1', '--seed', '3'], { cwd });
    expect(stdout).toMatch(/,2417\]/);
    expect(stdout.split('\n').length).toBeLessThan(20);
  });

  test('is off with --no-guide', async () => {
    const { run } = await samebitsRun([...FUZZ, '--cases', '500', '--no-guide', '--no-corpus'], { cwd });
    expect(run.ops.map(({ cases, coverage }) => [cases, coverage])).toEqual([
      [500, undefined],
      [500, undefined],
    ]);
  });
});
