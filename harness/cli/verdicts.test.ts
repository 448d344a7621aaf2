// The exit status and the files in `--out`, through the command line.
import { cpSync, mkdirSync, readdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { samebits, samebitsRun } from '../../testing/cli.js';
import { describeWithJdk } from '../../testing/requirements.js';
import { run } from '../../testing/runs.js';
import { scratchFolder } from '../../testing/scratch-folder.js';

function project(files) {
  const cwd = scratchFolder();
  for (const [name, text] of Object.entries(files)) writeFileSync(path.join(cwd, name), String(text));
  return cwd;
}

const QUICK = ['--jobs', '1', '--seed', '1', '--no-corpus'];

describe('a command that fails', () => {
  function withGreenReport(out = 'samebits-report') {
    const cwd = scratchFolder();
    mkdirSync(path.join(cwd, out));
    writeFileSync(path.join(cwd, out, 'run.json'), JSON.stringify(run()));
    writeFileSync(path.join(cwd, out, 'summary.md'), '<!-- samebits -->\n## ✅');
    writeFileSync(path.join(cwd, out, 'notes.txt'), 'mine');
    return { cwd, files: () => readdirSync(path.join(cwd, out)).sort() };
  }

  test.each([
    ['fuzz --cases none'],
    ['fuzz --misspelt'],
    ['fuzz --baseline missing.json'],
    ['conform missing.jsonl'],
    ['sweep'],
    ['merge missing'],
    ['replay missing --out samebits-report'],
    ['report missing --out samebits-report'],
  ])('leaves no earlier result, and loses none: %s', async (command) => {
    const { cwd, files } = withGreenReport();
    expect((await samebits(command.split(' '), { cwd })).exitCode).toBe(2);
    expect(files()).toEqual(['earlier-run.json', 'notes.txt']);
  });

  test.each([
    ['report --baseline missing.json'],
    ['replay --out samebits-report'],
    ['merge samebits-report'],
    ['ops --no'],
  ])('leaves alone a run that is not its output: %s', async (command) => {
    const { cwd, files } = withGreenReport();
    expect((await samebits(command.split(' '), { cwd })).exitCode).toBe(2);
    expect(files()).toEqual(['notes.txt', 'run.json', 'summary.md']);
  });
});

describeWithJdk('green means checked', () => {
  test('a port that was never written does not pass because Java throws too', async () => {
    const cwd = project({
      'Due.java': 'class Due { static int days(int n) { return java.time.LocalDate.parse("" + n).getYear(); } }',
      'samebits.config.mjs': `export default { classpath: ['Due.java'], methods: { 'Due.days': () => { throw new Error('TODO'); } } };`,
    });
    const { exitCode, stdout, out, run } = await samebitsRun(['fuzz', '--cases', '500', ...QUICK], { cwd });
    expect([exitCode, run.ops]).toMatchObject([2, [{ same: 500, threw: 500 }]]);
    expect(stdout).toContain('Not checked: Due.days(int): of 500 cases, Java threw in 500.');
    expect((await samebits(['report', out])).exitCode).toBe(2);
  });

  test('a sweep counts the exceptions in blocks whose digests agree', async () => {
    const cwd = project({
      'Never.java':
        'class Never { static final RuntimeException NO = new IllegalStateException(); static int f(int n) { throw NO; } }',
      'samebits.config.mjs': `const no = { name: 'IllegalStateException' }; export default { classpath: ['Never.java'], methods: { 'Never.f': () => { throw no; } } };`,
    });
    const { exitCode, run } = await samebitsRun(['sweep', '--shard', '1/65536', '--jobs', '1'], { cwd });
    expect([exitCode, run.ops]).toMatchObject([2, [{ same: 65536, threw: 65536 }]]);
  });

  test('shards merge from any place, but not after the port has changed', async () => {
    const first = project({
      'Twice.java': 'class Twice { static int of(int n) { return 2 * n; } }',
      'twice.mjs': 'export const twice = (n) => (2 * n) | 0;',
      'samebits.config.mjs': `import { twice } from './twice.mjs'; export default { classpath: ['Twice.java'], methods: { 'Twice.of': twice } };`,
    });
    const second = scratchFolder();
    cpSync(first, second, { recursive: true });
    const shard = (cwd, index) =>
      samebitsRun([
        'fuzz',
        '--config',
        path.join(cwd, 'samebits.config.mjs'),
        '--cases',
        '10',
        '--shard',
        `${index}/2`,
        ...QUICK,
      ]);
    const [one, two] = [await shard(first, 1), await shard(second, 2)];
    // One of them was dealt no case.
    expect([one.exitCode, two.exitCode, one.run.cases * two.run.cases]).toEqual([0, 0, 0]);
    expect((await samebitsRun(['merge', one.out, two.out])).stdout).toContain('Same bits in every case.');

    writeFileSync(path.join(second, 'twice.mjs'), 'export const twice = (n) => n << 1;');
    const { exitCode, stderr } = await samebits(['merge', one.out, (await shard(second, 2)).out]);
    expect([exitCode, stderr]).toEqual([2, expect.stringContaining('the hash of the config or the port')]);
  });

  test('--jdk refuses a reference of another version', async () => {
    const { exitCode, stderr } = await samebits(['fuzz', '--jdk', '99', ...QUICK]);
    expect([exitCode, stderr]).toEqual([2, expect.stringContaining('--jdk asks for JDK 99')]);
  });
});
