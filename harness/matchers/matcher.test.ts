// The matcher and the library as a user gets them: from the packed package, in a project outside the checkout.
import { cpSync, mkdirSync, readFileSync, symlinkSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { beforeAll, expect, test } from '@jest/globals';
import { execa } from 'execa';
import { packageFile } from '../../support/package-root.js';
import { describeWithJdk } from '../../testing/requirements.js';
import { installedProject, packOnce } from '../../testing/package.js';

const SIGNATURE = 'com.acme.Invoice.total(long,int,int)';
/** Linked from the checkout, which spares the test their download. */
const TOOLS = ['jest', 'ts-jest', 'vitest', 'expect', '@jest/globals'];

describeWithJdk('toMatchJava, in an empty project', () => {
  let project: string;
  const write = (name: string, text: string) => writeFileSync(path.join(project, name), text);
  const node = (...args: string[]) =>
    execa(process.execPath, args, { cwd: project, all: true, reject: false, env: { NO_COLOR: '1', FORCE_COLOR: '0' } });
  const jest = (...args: string[]) => node('--experimental-vm-modules', 'node_modules/jest/bin/jest.js', '-i', ...args);

  beforeAll(async () => {
    project = await installedProject(await packOnce());
    mkdirSync(path.join(project, 'node_modules/@jest'), { recursive: true });
    for (const tool of TOOLS)
      symlinkSync(packageFile('node_modules', tool), path.join(project, 'node_modules', tool), 'junction');
    cpSync(packageFile('docs/examples/invoice'), project, { recursive: true });
    write(
      'Tally.java',
      'public class Tally { int n; public void add(java.util.Map<String, Long> m) { n += m.size(); } public int total() { return n; } }',
    );
    await node('node_modules/ts-jest/cli.js', 'config:init');
  });

  test('fails the plausible invoice with a shrunk input, and passes the exact one', async () => {
    const source = readFileSync(path.join(project, 'invoice.test.ts'), 'utf8');
    write('exact.test.ts', source.replace('./plausible', './exact'));
    // Without Node's flag for ES modules, as an ordinary CommonJS project runs it.
    const { all } = await node(
      'node_modules/jest/bin/jest.js',
      '--detectOpenHandles',
      '--verbose',
      'invoice.test',
      'exact.test',
    );
    expect(all).toMatch(/FAIL .*invoice\.test\.ts/);
    expect(all).toMatch(/PASS .*exact\.test\.ts/);
    const [, args, java, port] = /input +com\.acme\.Invoice\.total\((.*)\)\s+Java +(\d+)\s+port +(\d+)/.exec(all);
    expect(Number(java) - Number(port)).toBe(1);
    expect(args.length).toBeLessThan(20);
    expect(all).toMatch(/seed: "\w+"/);
    expect(all).not.toMatch(/open handle|did not exit/);
  });

  const SUITE = `
    test('passes, with the classpath of the config', () =>
      expect((unit, quantity) => unit * BigInt(quantity)).toMatchJava('${SIGNATURE}', {
        cases: 500,
        inputs: [{ min: 0, max: 999 }, { min: 0, max: 9 }, { min: 0, max: 0 }],
      }));
    test('takes an operation, and .not', () => expect((a, b) => (a * b) | 0).not.toMatchJava('int*int', { cases: 2000 }));
    test('compares a class, in the realm of its tests', async () => {
      const options = { classpath: ['Tally.java'], cases: 200 };
      class Tally {
        count = 0;
        add(entries) { if (entries instanceof Map) this.count += entries.size; }
        total() { return this.count; }
      }
      await expect(Tally).toMatchJava('Tally', options);
      const Wrong = class extends Tally { total() { return this.count & 3; } };
      await expect(expect(Wrong).toMatchJava('Tally', options)).rejects.toThrow('tally1.total()');
    }, 60_000);
    test('awaits a port', () => expect(async (a, b) => Math.imul(await a, b)).toMatchJava('int*int', { cases: 200 }));
    test('takes no slip for an exception', () =>
      expect((a, b) => (b === 0 ? Math.fail() : (a / b) | 0)).not.toMatchJava('int/int', { cases: 2000 }));
    test('outlives process.exit', () =>
      expect(expect(() => process.exit(4)).toMatchJava('-int', { cases: 9 })).rejects.toThrow('exit status 4'));
    test('refuses a missing class, even under .not', () =>
      expect(expect(Math.abs).not.toMatchJava('com.acme.Absent.f(int)')).rejects.toThrow('There is no class'));`;

  test('works in an ES module under fake timers', async () => {
    write(
      'modules.test.mjs',
      `import { jest } from '@jest/globals';\nimport 'samebits/jest';\njest.useFakeTimers();${SUITE}`,
    );
    const { all } = await jest('--config', '{"testRegex":"mjs$","transform":{}}', 'modules.test');
    expect(all).toMatch(/Tests: +7 passed, 7 total/);
  });

  test('works in Vitest', async () => {
    write('vite.spec.mjs', `import { expect, test } from 'vitest';\nimport 'samebits/vitest';${SUITE}`);
    const { all } = await node('node_modules/vitest/vitest.mjs', 'run', '--testTimeout=60000', 'vite.spec');
    expect(all).toMatch(/Tests +7 passed \(7\)/);
  });

  test('has a library under it, which returns the run', async () => {
    write(
      'library.cjs',
      `require('samebits/harness')
        .compare({ target: { name: 'mine', ops: { 'int*int': Math.imul, '-int': (x) => x } }, cases: 300, seed: 'a' })
        .then((run) => console.log(run.cases, run.seed, ...new Set(run.findings.map(({ op }) => op))));`,
    );
    expect((await node('library.cjs')).all).toBe('600 a -int');
  });

  test('has types that check ids, arguments and inputs', async () => {
    const lines = [
      `import { expect } from '@jest/globals'; import 'samebits/jest';`,
      `import { defineAdapter } from 'samebits/adapters'; import { defineConfig } from 'samebits/config';`,
      `import engine from 'samebits/adapters/engine'; import { javaValue } from 'samebits/arbitraries';`,
      `defineAdapter({ name: 'a', ops: { ...engine.ops, 'long<<int': (a, n) => a << BigInt(n & 63), '(int)long': (a) => Number(a + 0n) } });`,
      `defineAdapter({ name: 'a', ops: { 'Random.nextInt()': (random: { next(): number }) => random.next() } });`,
      `defineConfig({ methods: { 'a.B.c(long, int[])': { port: (a, b) => a + BigInt(b.length), inputs: [javaValue('long')] } } });`,
      `defineConfig({ classes: { 'a.B': Map, 'a.C': { port: Math, methods: { f: { tolerance: { ulps: 1 } }, g: false } } }, types: { 'a.L': { n: { min: 1 } } } });`,
      `defineConfig({ long: 'number', methods: { 'a.B.c(long)': (a: number) => a, 'a.B.d': {} } });`,
      `void expect(Map).toMatchJava('a.B', { methods: { f: false }, long: 'number' });`,
      `defineAdapter({ name: 'a', ops: { '-long': async (a) => -a } });`,
      `defineAdapter({ name: 'a', ops: { 'Math.rund(double)': () => 0n } }); // wrong`,
      `defineAdapter({ name: 'a', ops: { 'Math.round(double)': (x) => x } }); // wrong`,
      `defineConfig({ methods: { 'a.B.c(long)': (a: number) => a } }); // wrong`,
      `void expect(Math.abs).toMatchJava('a.B.c(long)', { inputs: [javaValue('int')] }); // wrong`,
    ];
    write(
      'first.mts',
      `import 'samebits/vitest'; import { expect } from 'vitest'; void expect(Math.abs).toMatchJava('-int');`,
    );
    write('types.mts', lines.join('\n'));
    const flags = [
      '--noEmit',
      '--strict',
      '--skipLibCheck',
      '--module',
      'nodenext',
      '--lib',
      'es2022',
      '--ignoreConfig',
    ];
    const { all } = await node('node_modules/typescript/bin/tsc', ...flags, 'first.mts', 'types.mts');
    expect(all).not.toContain('first.mts');
    const faulted = [...all.matchAll(/^types\.mts\((\d+)/gm)].map(([, line]) => lines[Number(line) - 1]);
    expect(faulted).toEqual(lines.filter((line) => line.endsWith('// wrong')));
  });
});
