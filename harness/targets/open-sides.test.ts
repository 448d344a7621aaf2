// Each kind of target, through the command line.
import { cpSync, existsSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { classes, isMutable, operationsOf } from '../../engine/catalogue/index.js';
import { findJdk } from '../../oracles/jvm/find-jdk.js';
import { packageFile } from '../../support/package-root.js';
import { describeNeeding, describeWithJdk, hasJdk } from '../../testing/requirements.js';
import { scratchFolder } from '../../testing/scratch-folder.js';
import { samebits, samebitsRun } from '../../testing/cli.js';

const fuzz = (cwd: string, cases: number, ...flags: string[]) =>
  samebitsRun(['fuzz', '--seed', 'sides', '--jobs', '1', '--no-corpus', '--cases', String(cases), ...flags], { cwd });

function project(files: Record<string, string>) {
  const folder = scratchFolder();
  for (const [name, text] of Object.entries(files)) writeFileSync(path.join(folder, name), text);
  return folder;
}

/** An operation for each pairing of a parameter's or result's type with a way of passing it. */
async function operationsOfEveryType() {
  const seen = new Set();
  return operationsOf((await findJdk()).profile).filter(({ id, params, result, reveals }) => {
    const before = seen.size;
    // The protocol cannot return a clone, and a format with a billion digits takes seconds.
    if (/\.clone\(|Digits\(int/.test(id)) return false;
    params.forEach((type, index) => seen.add(`${reveals.includes(index) ? 'changed' : 'in'} ${type}`));
    return seen.add(`out ${result}`).size > before;
  });
}

describeWithJdk('a target', () => {
  test('that wraps the engine is found to differ only where it does, and the run outlasts its faults', async () => {
    const cwd = project({
      'port.ts': `import { engineAdapter } from 'samebits/adapters/engine';
        let calls = 0;
        export default { name: 'my-port', ops: {
          ...engineAdapter(${(await findJdk()).profile}).ops,
          'int*int': (a: number, b: number) => (a * b) | 0,
          '-int': (x: number) => (x > 100 ? process.exit(3) : -x | 0),
          '~int': (x: number) => { while (x > 100); return ~x; },
          '+int': (x: number) => (++calls === 10 ? x ^ 1 : x),
        } };`,
    });
    const ids = ['int*int', '-int', '~int', '+int', ...(await operationsOfEveryType()).map(({ id }) => id)];
    const { exitCode, run } = await fuzz(
      cwd,
      200,
      '--target',
      'port.ts',
      '--timeout',
      '1s',
      ...ids.map((id) => `--ops=${id}`),
    );
    expect([exitCode, run.target.name]).toEqual([1, 'my-port']);
    expect(new Set(run.findings.map(({ op }) => op))).toEqual(new Set(ids.slice(0, 4)));
    const findingOf = (id: string) => run.findings.find(({ op }) => op === id);
    expect(findingOf('-int')).toMatchObject({
      args: [{ text: '101' }],
      actual: { kind: 'crash', name: 'exit status 3' },
    });
    expect(findingOf('~int')).toMatchObject({ args: [{ text: '101' }], actual: { kind: 'hang' } });
    expect(findingOf('+int')).toMatchObject({ kind: 'unstable' });
    expect(run.ops.filter(({ id, same }) => id !== '~int' && same < 100)).toEqual([]);
  });

  test('can be given and can answer values of every type by the line protocol', async () => {
    const { profile: jdk } = await findJdk();
    const mutable = classes.map(({ name }) => name).filter(isMutable);
    const cwd = project({ 'operations.json': JSON.stringify({ jdk, operations: operationsOf(jdk), mutable }) });
    const command = `cmd:"${process.execPath}" "${packageFile('oracles/command/fixtures/engine-target.mjs')}" operations.json`;
    const ops = (await operationsOfEveryType()).map(({ id }) => `--ops=${id}`);
    const { run } = await fuzz(cwd, 60, '--target', command, ...ops);
    expect(run.findings).toEqual([]);
    expect(run.target).toMatchObject({ name: 'engine by line', version: '2.5' });
    expect(run.ops.filter(({ same }) => same >= 30)).toHaveLength(ops.length);
  });

  test('that lacks some getters is judged by those it has', async () => {
    const cwd = project({
      'port.mjs': `export default { name: 'partial', ops: {
        'new ParsePosition(int)': (index) => ({ index: index === 1 ? 0 : index }),
        'ParsePosition.getIndex()': ({ index }) => index,
      } };`,
    });
    const { run } = await fuzz(cwd, 3000, '--target', './port.mjs', '--ops', 'new ParsePosition(int)');
    expect(run.findings).toMatchObject([{ args: [{ text: '1' }] }]);
    expect(run.ops[0].unsupported).toBe(0);
  });

  test.each([
    [['--target', 'java-randon'], /Did you mean java-random\?/],
    [['--config', 'a.ts', '--target', 'naive'], /not both/],
    [[], /samebits\.config\.mjs: java\.lang\.Math\.abs is ambiguous/],
  ])('that cannot be opened (%j) ends the run with status 2 and the cause', async (flags, cause) => {
    const cwd = project({ 'samebits.config.mjs': `export default { methods: { 'java.lang.Math.abs': Math.abs } };` });
    const { exitCode, stderr } = await samebits(['fuzz', '--jobs', '1', ...flags], { cwd });
    expect([exitCode, stderr]).toEqual([2, expect.stringMatching(cause)]);
    expect(stderr).not.toMatch(/^\s+at /m);
  });

  test('that is the same JDK agrees with it', async () => {
    const { exitCode, run } = await fuzz(
      scratchFolder(),
      500,
      '--target',
      `jvm:${(await findJdk()).home}`,
      '--ops',
      'Double.toString',
    );
    expect([exitCode, run.target.version]).toEqual([0, run.reference.version]);
  });
});

describeWithJdk('a config', () => {
  test('from init passes, and is not written over', async () => {
    const cwd = scratchFolder();
    expect((await samebits(['init'], { cwd })).exitCode).toBe(0);
    const { exitCode, run } = await fuzz(cwd, 2000);
    expect([exitCode, run.cases, run.settings.config]).toEqual([0, 2000, 'samebits.config.ts']);
    writeFileSync(path.join(cwd, 'samebits.config.ts'), 'mine');
    expect((await samebits(['init'], { cwd })).exitCode).toBe(2);
    expect(readFileSync(path.join(cwd, 'samebits.config.ts'), 'utf8')).toBe('mine');
  });

  test('shows that the plausible invoice is a cent off, and replays it', async () => {
    const cwd = scratchFolder();
    cpSync(packageFile('docs/examples/invoice'), cwd, { recursive: true });
    const { exitCode, run, out } = await fuzz(cwd, 10_000);
    const [{ expected, actual }] = run.findings;
    expect([exitCode, BigInt(expected.text) - BigInt(actual.text)]).toEqual([1, 1n]);
    expect((await samebits(['replay', out], { cwd })).exitCode).toBe(1);
  });

  test("shrinks within an arbitrary, and tells the Java method's failure from a mismatch", async () => {
    const cwd = project({
      'samebits.config.ts': `import fc from 'fast-check';
        export default {
          classpath: [${JSON.stringify(packageFile('harness/config/fixtures'))}],
          methods: {
            'com.acme.Samples.hoards': { port: (x) => x, inputs: [{ min: 0, max: 50 }] },
            'com.acme.Samples.Nested.twice': {
              port: (x) => (x > 500 ? 0 : 2 * x),
              inputs: [fc.integer({ min: 1, max: 9999 }).map((x) => 7 * x)],
            },
          },
        };`,
    });
    const { run } = await fuzz(cwd, 300);
    expect(run.findings).toMatchObject([
      { kind: 'reference', args: [{ text: '7' }] },
      { kind: 'mismatch', args: [{ text: '504' }] },
    ]);
    expect(run.ops[0].mismatches).toBe(0);
  });
});

describeNeeding(
  'a JDK and Guava (libguava-java, or GUAVA_JAR)',
  hasJdk && existsSync(process.env.GUAVA_JAR ?? '/usr/share/java/guava.jar'),
)("the ports of Guava's LongMath", () => {
  test('match the jar', async () => {
    const { exitCode, run } = await fuzz(
      scratchFolder(),
      2000,
      '--config',
      packageFile('docs/examples/guava/samebits.config.ts'),
    );
    expect([exitCode, run.cases]).toEqual([0, 10_000]);
  });
});
