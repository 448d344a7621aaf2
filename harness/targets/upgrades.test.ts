import path from 'node:path';
import { expect, test } from '@jest/globals';
import { findJdk } from '../../oracles/jvm/find-jdk.js';
import { fuzzCommand } from '../../reports/summary/commands.js';
import { mergeShards } from '../../storage/run/merge.js';
import { samebits } from '../../testing/cli.js';
import { folderWith, fuzzIn } from '../../testing/java-project.js';
import { describeWithOldJdks, JDK11, JDK8 } from '../../testing/old-jdks.js';
import { describeWithJdk } from '../../testing/requirements.js';

const config = (...methods: string[]) =>
  `export default { classpath: ['src'], methods: { ${methods.map((name) => `'${name}': {}`).join()} } };`;
const installed = async () => `jvm:${(await findJdk()).home}`;

describeWithOldJdks('an upgrade from an old JDK', () => {
  const cwd = folderWith({
    'samebits.config.ts': config('Money.dollars', 'Money.wave'),
    'src/Money.java': `class Money {
      static String dollars(int cents) {
        return java.text.NumberFormat.getCurrencyInstance(java.util.Locale.US).format(cents / 100.0);
      }
      static double wave(short n) { return 3 * Math.sin(n / 7.0); }
    }`,
  });
  const from8To11 = ['--config', 'samebits.config.ts', '--java', JDK8, '--target', `jvm:${JDK11}`];

  test('changes negative dollars, until the target has the old locale data', async () => {
    const { run, out, exitCode } = await fuzzIn(cwd, from8To11);
    expect([exitCode, run.jdk]).toEqual([1, 8]);
    expect(run.findings).toMatchObject([{ expected: { text: '($0.01)' }, actual: { text: '-$0.01' } }]);
    if (process.arch === 'x64') expect(run.notices[0]).toMatch(/^Money\.wave.* only because of Math\.sin\.$/);
    const compat = '--target-jvm-arg=-Djava.locale.providers=COMPAT';
    expect((await samebits(['replay', out, compat], { cwd })).exitCode).toBe(0);
  });

  test('compares the operations that both have, in the chosen locales, and counts the rest', async () => {
    const ops = ['Math.fma', 'Math.toRadians', 'Math.sin', 'NumberFormat.getPercentInstance(Locale)', 'snippets'];
    const args = ['--java', JDK8, '--target', await installed(), '--locales', 'de_DE', '--ops', ops.join()];
    const { run, stdout } = await fuzzIn(cwd, args);
    expect(run.unreferencedOps).toEqual([expect.stringContaining('fma'), expect.stringContaining('fma'), 'snippets']);
    expect(stdout).toContain('3 operations that the reference lacks');
    expect(new Set(run.findings.map(({ op }) => op))).toEqual(new Set(['Math.toRadians(double)', ops[3]]));
    expect(run.findings.find(({ op }) => op === ops[3])?.java).toContain('"de-DE"');
    expect(run.ops.find(({ id }) => id === ops[3])?.mismatches).toBe(300);
    if (process.arch === 'x64') expect(stdout).toMatch(/Math\.sin\(double\) changed in \d+ of 300 cases/);
  });

  test('records vectors that the engine refuses', async () => {
    await samebits(['vectors', '--java', JDK11, '--ops', 'int+int', '--cases', '5', '--out', 'v.jsonl'], { cwd });
    expect((await samebits(['conform', 'v.jsonl', '--target', 'naive'], { cwd })).stdout).toContain('from JDK 11');
    expect((await samebits(['conform', 'v.jsonl'], { cwd })).stderr).toContain('no profile for JDK 11');
  });

  test.each([
    [JDK8, 'The engine has no profile for JDK 8'],
    [path.join(JDK8, 'jre'), 'a JRE, which has no compiler. Point it at its JDK'],
  ])('refuses the engine against %s', async (home, stderr) => {
    expect(await samebits(['fuzz', '--java', home])).toMatchObject({
      exitCode: 2,
      stderr: expect.stringContaining(stderr),
    });
  });
});

describeWithJdk('two versions of the same Java', () => {
  const fee = (type: string, body: string) => `class Fee { static ${type} of(int n) { return ${body}; } }`;
  const cwd = folderWith({
    'samebits.config.ts': config('Fee.of'),
    'src/Fee.java': fee('int', 'n / Integer.getInteger("parts", 2)'),
    'new/Fee.java': fee('int', 'Math.floorDiv(n, Integer.getInteger("parts", 2))'),
    'wide/Fee.java': fee('long', 'n / 2'),
  });

  test('are compared, and the run keeps the options for its commands and its shards', async () => {
    const options = ['--jvm-arg=-Dparts=4', '--target-jvm-arg=-Dparts=4', '--target-classpath', 'new'];
    const { run, out } = await fuzzIn(cwd, ['--target', await installed(), ...options]);
    expect(run.findings[0]).toMatchObject({ java: 'Fee.of(-1)', expected: { text: '0' }, actual: { text: '-1' } });
    expect(fuzzCommand(run, run.findings[0], 300)).toContain(
      "--jvm-arg='-Dparts=4' --target-jvm-arg='-Dparts=4' --target-classpath new",
    );
    expect((await samebits(['replay', out], { cwd })).exitCode).toBe(1);
    const shards = [run.reference.args, ['-Xint']].map((args, place) => ({
      location: `shard-${place}`,
      run: { ...run, shard: { index: place + 1, count: 2 }, reference: { ...run.reference, args } },
    }));
    expect(() => mergeShards(shards)).toThrow('--jvm-arg is -Dparts=4 in one and -Xint in the other');
  });

  test.each([
    [['--target-classpath', 'wide'], /on the target JDK .*: there is no int Fee\.of\(int\)/],
    [['--target-jvm-arg=-XX:+Misspelt'], /does not start with --target-jvm-arg[^]*Misspelt/],
    [['--locales', 'german'], /--locales takes language tags/],
  ])('refuse %j', async (args, reason) => {
    const { exitCode, stderr } = await samebits(['fuzz', '--jobs', '1', '--target', await installed(), ...args], {
      cwd,
    });
    expect([exitCode, stderr]).toEqual([2, expect.stringMatching(reason)]);
  });
});
