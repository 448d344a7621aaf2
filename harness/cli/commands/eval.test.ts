import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { describe, expect, test } from '@jest/globals';
import { findJdk } from '../../../oracles/jvm/find-jdk.js';
import { describeWithJdk } from '../../../testing/requirements.js';
import { scratchFolder } from '../../../testing/scratch-folder.js';
import { samebits } from '../../../testing/cli.js';

const engineOnly = (args: string[], input?: string | Buffer) => samebits(['eval', '--no-jvm', ...args], { input });
const objectsIn = (stdout: string) => stdout.split('\n').map((line) => JSON.parse(line));

function saved(name: string, content: string | Buffer) {
  const file = path.join(scratchFolder(), name);
  writeFileSync(file, content);
  return file;
}

describe('eval --no-jvm', () => {
  test.each([
    [['-7 / 2'], 'int -3'],
    [['"a"', '--limit', 'seconds=9'], 'String a'],
    [['--jdk', '17', '2e23'], 'double 1.9999999999999998E23'],
    [['--math', 'nearest', 'Math.pow(10, -5)'], 'double 1.0E-5'],
    [['static long sum(int n) { return n == 0 ? 0 : n + sum(n - 1); } sum(15_000)'], 'long 112507500'],
  ])('%j', async (args, stdout) => {
    expect(await engineOnly(args)).toMatchObject({ stdout, stderr: '', exitCode: 0 });
  });

  test('answers a line at a time, from UTF-16 with CRLF', async () => {
    const { stdout, exitCode } = await engineOnly(
      ['--lines', '-', '--json'],
      Buffer.from('\ufeff1 + 1\r\n\r\nSystem.exit(3)\r\nSystem.out.print("é")\r\n1 \u2212 1\r\n', 'utf16le'),
    );
    expect(exitCode).toBe(0);
    expect(objectsIn(stdout)).toEqual([
      { source: '1 + 1', answer: 'int 2' },
      { source: 'System.exit(3)', answer: 'exits 3' },
      { source: 'System.out.print("é")', answer: 'void', output: 'é' },
      {
        source: '1 \u2212 1',
        answer: 'does not compile',
        line: 1,
        column: 3,
        message: expect.stringContaining('minus'),
      },
    ]);
  });

  test('points at an error in a file', async () => {
    const file = saved(
      'Main.java',
      '\ufeffclass Main {\r\n\tpublic static void main(String[] a) { int i = 0.5; }\r\n}',
    );
    const [answer, reason, line, caret] = (await engineOnly([file])).stdout.split('\n');
    expect([answer, reason]).toEqual(['does not compile', expect.stringContaining('line 2, column 48')]);
    expect(line.slice(caret.indexOf('^'))).toMatch(/^0\.5/);
  });

  test('passes no command on to a terminal or a CI server', async () => {
    const source = 'System.out.println("::error::x\\u001b[2J"); "\\u009b\\n::error::y ##[error]z"';
    for (const args of [[source], [source, '--json'], ['--lines', saved('lines.txt', `${source} // \u001b[2J`)]]) {
      expect((await engineOnly(args)).stdout).not.toMatch(/(?!\n)\p{Cc}|::error::|##\[/u);
    }
  });

  test('explains standard input', async () => {
    expect((await engineOnly(['--explain'], '(double) (7 / 2)')).stdout).toMatch(/truncation[^]*\ndouble 3\.0$/);
  });

  test('says how to raise the limit that it met', async () => {
    expect((await engineOnly(['new int[11]', '--limit', 'length=10'])).stdout).toMatch(
      /^unsupported\n.*--limit length=N/,
    );
  });

  test.each([
    [['Missing.java'], 'Missing.java'],
    [[' '], 'The snippet is empty'],
    [['1', '--limit', 'time=1'], 'one of seconds, depth'],
    [['1', '--jdk', '8'], '--jdk takes'],
    [['1', '--lines', 'x'], 'not both'],
  ])('refuses %j', async (args, reason) => {
    expect(await engineOnly(args)).toMatchObject({ stdout: '', stderr: expect.stringContaining(reason), exitCode: 2 });
  });
});

test('eval answers without a JDK', async () => {
  expect(await samebits(['eval', '1f / 3'], { env: { PATH: '', JAVA_HOME: '' } })).toMatchObject({
    stdout: 'float 0.33333334',
    stderr: expect.stringContaining('No JDK'),
    exitCode: 0,
  });
});

describeWithJdk('eval beside a JVM', () => {
  test("shows plain java's answer, and lets Math differ as Java allows", async () => {
    const source = 'int n = 0; for (int i = 1; i < 999; i++) if (Math.log(i) != StrictMath.log(i)) n++; n > 0';
    const { stdout, exitCode } = await samebits(['eval', source]);
    expect(exitCode).toBe(0);
    if (process.arch === 'x64') expect(stdout).toMatch(/^engine +boolean false\nJDK \S+ +boolean true\n.*Java allows/);
  });

  test('shows where long answers differ, and tells a newline from its escape', async () => {
    const other = (await findJdk()).feature < 19 ? '21' : '17';
    const source = '"x".repeat(500) + (("" + 2e23).length() > 9 ? "\\n" : "\\\\n") + Math.abs(1)';
    const { stdout, exitCode } = await samebits(['eval', source, '--jdk', other]);
    const places = stdout.split('\n').slice(-3, -1);
    expect(places.map((line) => line.replace(/^.*"… x+/, '')).sort()).toEqual(['\\\\n1"', '\\n1"']);
    expect(exitCode).toBe(1);
  });

  test('exits 1 only where both sides answer, and differ', async () => {
    const agreeing = await samebits(['eval', '--lines', '-', '--json'], {
      input: '1 + 1\nList.of(1).parallelStream().count()',
    });
    expect(agreeing.exitCode).toBe(0);
    const [both, jvmOnly] = objectsIn(agreeing.stdout);
    expect(both).toMatchObject({ answer: 'int 2', jvm: { answer: 'int 2' }, same: true });
    expect([jvmOnly.answer, jvmOnly.jvm.answer, jvmOnly.same]).toEqual(['unsupported', 'long 1', undefined]);

    // JDK 19 changed how this prints.
    const other = parseInt(both.jvm.version, 10) < 19 ? '21' : '17';
    const differing = await samebits(['eval', '2e23', '--jdk', other]);
    expect(differing).toMatchObject({
      stdout: expect.stringMatching(/^engine .*\nJDK .*\nThey differ\.$/),
      exitCode: 1,
    });
  });
});
