import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { execa } from 'execa';
import { operationsOf } from '../../../engine/catalogue/index.js';
import { NO_JAVA, samebits, samebitsRun } from '../../../testing/cli.js';
import { isFollowed } from '../../targets/jdk-updates.js';
import { findJdk } from '../../../oracles/jvm/find-jdk.js';
import { describeWithJdk } from '../../../testing/requirements.js';
import { scratchFolder } from '../../../testing/scratch-folder.js';

function fakeJdk(version, ...programs) {
  const home = scratchFolder();
  mkdirSync(path.join(home, 'bin'));
  writeFileSync(path.join(home, 'release'), `JAVA_VERSION="${version}"\n`);
  for (const name of programs)
    for (const suffix of ['', '.exe']) writeFileSync(path.join(home, 'bin', name + suffix), '');
  return home;
}

async function expectUserError(args, message, options = {}) {
  const { exitCode, stderr } = await samebits(args, options);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at |fault in samebits/m);
  expect(exitCode).toBe(2);
}

/** What Java prints for each finding's reproducer: its bits if it has any, its text, or its exception. */
async function answersInJava(findings) {
  const cwd = scratchFolder();
  const methods = findings.map(({ java }, index) => {
    const [, statements = '', expression] = /^(.*; )?(?!.*; (?:var )?v\d)(.*)$/s.exec(
      java.startsWith('var ') ? java : `; ${java}`,
    );
    return `static Object case${index}() throws Exception { ${statements} return ${expression}; }`;
  });
  writeFileSync(
    path.join(cwd, 'Check.java'),
    `import java.math.*; import java.util.*; import java.util.concurrent.*;
    public class Check {
      ${methods.join('\n')}
      static String show(Object o) {
        if (o instanceof Double x) return String.format("%016x", Double.doubleToLongBits(x));
        if (o instanceof Float x) return String.format("%08x", Float.floatToIntBits(x));
        return o instanceof Object[] all ? Arrays.deepToString(all) : o instanceof byte[] bytes ? Arrays.toString(bytes) : String.valueOf(o);
      }
      public static void main(String[] args) throws Exception {
        for (int i = 0; i < ${findings.length}; i++) {
          String answer;
          try { answer = show(Check.class.getDeclaredMethod("case" + i).invoke(null)); }
          catch (java.lang.reflect.InvocationTargetException e) { answer = "throws " + e.getCause().getClass().getSimpleName(); }
          System.out.println(Arrays.toString(answer.chars().toArray()));
        }
      }
    }`,
  );
  const { stdout } = await execa((await findJdk()).java, ['-Duser.language=en', '-Duser.country=US', 'Check.java'], {
    cwd,
  });
  return stdout.split(/\r?\n/).map((line) => String.fromCharCode(...JSON.parse(line)));
}

describeWithJdk('fuzz', () => {
  test('finds no mismatch in any operation of the engine', async () => {
    const { exitCode, run, out } = await samebitsRun(['fuzz', '--cases', '256', '--seed', 'all']);
    expect(run.findings).toEqual([]);
    expect(run.ops.map(({ id }) => id)).toEqual(operationsOf(run.jdk).map(({ id }) => id));
    const mayDecline = !isFollowed(await findJdk());
    const settled = ({ same, withinSpec, unsupported }) => same + withinSpec + (mayDecline ? unsupported : 0);
    expect(run.ops.filter((op) => op.cases !== 256 || settled(op) !== 256)).toEqual([]);
    expect(existsSync(path.join(out, 'index.html'))).toBe(true);
    expect(exitCode).toBe(0);
  });

  test("reports naive's faults, shrunk, and each reproducer gives the reported answer in Java", async () => {
    const ops = ['operators', 'Math', 'Long', 'Double', 'BigInteger.divide', 'String.format', 'DecimalFormat.format'];
    const { exitCode, run, stdout } = await samebitsRun([
      'fuzz',
      '--target',
      'naive',
      '--cases',
      '3000',
      '--seed',
      'naive',
      '--ops',
      ops.join(),
    ]);
    expect(exitCode).toBe(1);
    expect(run.findings.map(({ op }) => op)).toEqual(
      expect.arrayContaining(['Math.round(double)', '(int)double', 'int*int', '(float)long']),
    );
    expect(run.findings).toContainEqual(expect.objectContaining({ title: 'no ArithmeticException', java: '0 / 0' }));
    expect(stdout).toMatch(/^CAUSE A check is missing/m);
    const advised = run.causes.filter(({ advice }) => advice).flatMap(({ findings }) => findings);
    expect(advised.length).toBeGreaterThan(0.85 * run.findings.length);
    expect(run.findings.filter(({ shrunk }) => !shrunk)).toEqual([]);
    const reported = run.findings.map(({ expected: { kind, name, type, bits, text } }) =>
      kind === 'throws' ? `throws ${name}` : /^(double|float)$/i.test(type) ? bits : text,
    );
    expect(await answersInJava(run.findings)).toEqual(reported);
  });

  test('gives the same cases and findings with one job and with two', async () => {
    const flags = [
      '--target',
      'naive',
      '--seed',
      'jobs',
      '--cases',
      '30000',
      '--ops',
      'int*int,long<<int,Math.round,Double.toString(double)',
    ];
    const [one, two] = await Promise.all(['1', '2'].map((jobs) => samebitsRun(['fuzz', ...flags, '--jobs', jobs])));
    const timeless = ({ ops, findings }) => ({ findings, ops: ops.map((op) => ({ ...op, seconds: 0 })) });
    expect(one.run.findings.length).toBeGreaterThan(5);
    expect(timeless(two.run)).toEqual(timeless(one.run));
  });

  test("is not disturbed by the user's Java options, locale or paths, and keeps their files", async () => {
    const out = scratchFolder();
    writeFileSync(path.join(out, 'notes.txt'), 'mine');
    const env = {
      JAVA_TOOL_OPTIONS: '-Duser.language=de -Xlog:gc*:stdout -verbose:class',
      _JAVA_OPTIONS: '-Xmx1m',
      LC_ALL: 'tr_TR.ISO-8859-9',
      SAMEBITS_CACHE: path.join(scratchFolder(), 'ü cache'),
    };
    const { exitCode, stdout } = await samebits(
      ['fuzz', '--ops', 'String.format', '--ops', '-double', '--cases', '300', '--jobs', '1', '--out', out],
      { env },
    );
    expect(stdout).toContain('900 cases of 3 operations');
    expect(exitCode).toBe(0);
    expect(readFileSync(path.join(out, 'notes.txt'), 'utf8')).toBe('mine');
  });

  test('suggests the nearest operation', () =>
    expectUserError(['fuzz', '--ops', 'Math.rund'], /Did you mean Math\.round\?/));

  test('fails when it has compared nothing', async () => {
    const { exitCode, run } = await samebitsRun([
      'fuzz',
      '--target',
      'naive',
      '--ops',
      'SplittableRandom.split',
      '--cases',
      '9',
    ]);
    expect(run).toMatchObject({ cases: 0, unsupportedOps: ['SplittableRandom.split()'] });
    expect(exitCode).toBe(2);
  });

  test('has a doctor that tries the whole path', async () => {
    expect(await samebits(['doctor'])).toMatchObject({
      exitCode: 0,
      stdout: expect.stringContaining('agree on 3,000 cases'),
    });
  });
});

describe('fuzz refuses', () => {
  test.each([
    [['--cases', 'many'], /--cases takes a whole number from 1 up, not "many"/],
    [['--time', '5 fortnights'], /--time takes a length of time/],
    [['--shard', '0/4'], /--shard takes I\/N/],
    [['--jobs'], /--jobs takes a whole number/],
    [['--csaes', '5'], /Unknown argument: csaes/],
  ])('%j', (flags, message) => expectUserError(['fuzz', ...flags], message));

  test('to pass with no JDK', () => expectUserError(['fuzz'], /No JDK found.*Install JDK 17/, NO_JAVA));
  test('a JRE', () => expectUserError(['fuzz', '--java', fakeJdk('21.0.1', 'java')], /is a JRE: it has no compiler/));
  test('an old JDK', () =>
    expectUserError(['fuzz', '--java', fakeJdk('1.7.0_80', 'java', 'javac')], /older than JDK 8/));

  test('an output folder that cannot be written', () => {
    const file = path.join(scratchFolder(), 'file');
    writeFileSync(file, '');
    return expectUserError(['fuzz', '--out', path.join(file, 'out')], /output folder/);
  });
});

test('ops lists what a JDK has', async () => {
  const idsOf = async (jdk) =>
    JSON.parse((await samebits(['ops', '--json', '--jdk', jdk], NO_JAVA)).stdout).map(({ id }) => id);
  expect(await idsOf('17')).toEqual(expect.arrayContaining(['long>>>int', '-double', 'new BigDecimal(double)']));
  expect(await idsOf('17')).not.toContain('Math.ceilDiv(int,int)');
  expect(await idsOf('22')).toContain('Math.ceilDiv(int,int)');
});
