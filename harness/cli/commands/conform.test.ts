import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { execa } from 'execa';
import { operationsOf } from '../../../engine/catalogue/index.js';
import { packageFile } from '../../../support/package-root.js';
import { NO_JAVA, runIn, samebits, samebitsRun } from '../../../testing/cli.js';
import { describeWithJdk } from '../../../testing/requirements.js';
import { scratchFolder } from '../../../testing/scratch-folder.js';

const VECTORS = packageFile('storage/fixtures/format-1/vectors-1.jsonl');
const SNIPPETS = packageFile('storage/fixtures/format-1/snippets-1.jsonl');

function saved(contents) {
  const file = path.join(scratchFolder(), 'suite.jsonl');
  writeFileSync(file, contents);
  return file;
}

describe('conform, with no JDK', () => {
  test.each([17, 21, 25])(
    'passes the engine on every case recorded from JDK %i, and each operation has some',
    async (jdk) => {
      const { exitCode, run } = await samebitsRun(['conform', '--jdk', String(jdk), '--jobs', '1'], NO_JAVA);
      expect(run.findings).toEqual([]);
      // The engine declines a few odd locales, as its page says, and nothing else.
      const declined = run.ops.filter(({ unsupported }) => unsupported > 0);
      const [compact, others] = [true, false].map((is) => declined.filter(({ id }) => id.includes('Compact') === is));
      expect(others.filter(({ id, unsupported }) => unsupported > 1 || !/Format/.test(id))).toEqual([]);
      expect(others.length).toBeLessThan(5);
      // The vectors of a compact format's operation share their locales, so one odd locale declines several.
      expect(compact.reduce((sum, { unsupported }) => sum + unsupported, 0)).toBeLessThan(10);
      expect(run.ops.map(({ id }) => id)).toEqual([...operationsOf(jdk).map(({ id }) => id), 'snippets']);
      expect(exitCode).toBe(0);
    },
  );

  test('fails a wrong target, and counts what it lacks as unsupported', async () => {
    const { exitCode, run, stdout } = await samebitsRun(['conform', VECTORS, SNIPPETS, '--target', 'naive'], NO_JAVA);
    expect(run.findings.map(({ op }) => op)).toContain('int/int');
    expect(stdout).toMatch(/operators +\d+ +[1-9]\d* +0\n/);
    expect(stdout).toMatch(/No case was compared in \d+ other topics: \d+ unsupported cases/);
    expect(exitCode).toBe(1);
  });

  test('opens files of format 1, also as Windows saves them', async () => {
    const windows = (file) =>
      saved(Buffer.from(`\ufeff${readFileSync(file, 'utf8').replaceAll('\n', '\r\n\r\n')}`, 'utf16le'));
    const clean = await samebitsRun(['conform', VECTORS, SNIPPETS], NO_JAVA);
    const resaved = await samebitsRun(['conform', windows(VECTORS), windows(SNIPPETS)], NO_JAVA);
    const lines = [VECTORS, SNIPPETS].flatMap((file) => readFileSync(file, 'utf8').trim().split('\n').slice(1));
    for (const { exitCode, run } of [clean, resaved])
      expect([exitCode, run.cases, run.jdk]).toEqual([0, lines.length, 17]);
  });

  const header = '{"format":1,"kind":"vectors","jdks":[17]}\n';
  test.each([
    ['a newer format', '{"format":2,"kind":"vectors"}', /line 1: .*Upgrade samebits/],
    ['a cut line', `${header}\n{"op":"-int","args":[1`, /line 3: this is not valid JSON/],
    ['a case with no answer', `${header}{"op":"-int","args":[1]}`, /line 2: it needs "result" or "throws"/],
    [
      'a value of the wrong type',
      `${header}{"op":"-int","args":[1.5],"result":0}`,
      /line 2: 1.5 is not a stored value of type int/,
    ],
    [
      'an unknown operation',
      `${header}{"op":"Math.rund(double)","args":[],"result":0}`,
      /line 2: .*Did you mean Math\.round\(double\)/,
    ],
  ])('refuses %s, with its file and line', async (_, contents, message) => {
    const file = saved(contents);
    const { exitCode, stderr } = await samebits(['conform', file], NO_JAVA);
    expect(stderr).toContain(file);
    expect(stderr).toMatch(message);
    expect(exitCode).toBe(2);
  });

  test('is what npm start falls back to, and says so', async () => {
    const cwd = scratchFolder();
    const { stdout } = await execa(process.execPath, [packageFile('dist/cli/start.js'), '--ops', 'Math'], {
      cwd,
      ...NO_JAVA,
    });
    expect(stdout).toMatch(/No JDK was found.*recorded from a JDK\.\nInstall JDK 17/);
    expect(runIn(path.join(cwd, 'samebits-report')).command).toBe('conform');
  });

  test('keeps its corpus under 10 MB', () => {
    const sizes = readdirSync(packageFile('corpus'), { recursive: true }).map(
      (name) => statSync(packageFile('corpus', name)).size,
    );
    expect(sizes.reduce((a, b) => a + b)).toBeLessThan(10_000_000);
  });
});

describeWithJdk('vectors', () => {
  test('writes what conform reads back, and spares a file that is not its own', async () => {
    const file = path.join(scratchFolder(), 'own.jsonl');
    const flags = [
      '--ops',
      'long/long,Random.nextBytes,BigDecimal.divide(BigDecimal)',
      '--cases',
      '100',
      '--seed',
      'v',
      '--out',
    ];
    expect((await samebits(['vectors', ...flags, file])).exitCode).toBe(0);
    expect(readFileSync(file, 'utf8')).toContain('"throws":"ArithmeticException"');
    expect(await samebitsRun(['conform', file], NO_JAVA)).toMatchObject({ exitCode: 0, run: { cases: 300 } });

    const notes = saved('my notes');
    expect((await samebits(['vectors', ...flags, notes])).exitCode).toBe(2);
    expect(readFileSync(notes, 'utf8')).toBe('my notes');
  });
});
