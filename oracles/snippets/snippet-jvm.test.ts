import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { findJdk } from '../jvm/find-jdk.js';
import { describeWithJdk } from '../../testing/requirements.js';
import { SnippetJvm } from './snippet-jvm.js';

describeWithJdk('snippets on javac and a JVM', () => {
  let jvm: SnippetJvm;
  beforeAll(async () => void (jvm = new SnippetJvm(await findJdk(), { seconds: 2, length: 100_000, memory: 1e6 })));
  afterAll(() => jvm.close());

  test('gives each snippet of a batch its own verdict, whichever phase of javac rejects the others', async () => {
    const cases = [
      ['1 +', 'does not compile'],
      ['1 / 2f', 'float 0.5'],
      ['int i = 1L; i', 'does not compile'],
      ['int i; i', 'does not compile'],
      [`"${'a'.repeat(70_000)}".length()`, 'does not compile'],
      ['} class Escape {', 'does not compile'],
      ['/* open', 'does not compile'],
      ['class A { } new A() == null', 'boolean false'],
      ['class A { int n = 2; } new A().n', 'int 2'],
      ['1 / 0', 'throws ArithmeticException'],
      ['System.exit(3); 1', 'exits 3'],
      ['null', 'null'],
      ['System.out.printf("")', 'void'],
      ['new long[][] {{1}}', 'long[][] [[1]]'],
      ["switch (1) { case 1: yield 'a'; default: yield 0; }", 'char a'],
      ['Math.pow(10, -5)', 'double 9.999999999999999E-6'],
    ];
    const verdicts = await jvm.evaluate(cases.map(([source]) => source));
    expect(verdicts.map(({ answer }) => answer)).toEqual(cases.map(([, answer]) => answer));
  });

  test('places an error in the snippet, and keeps what one snippet prints or sets from the next', async () => {
    const verdicts = await jvm.evaluate([
      'static int f() { return 1; }\nbyte b =  200; b',
      'Locale.setDefault(Locale.GERMANY); System.out.println("\\ud800é");',
      'public class P { public static void main(String[] a) { System.out.printf("%.1f", 0.5); } }',
    ]);
    expect(verdicts).toMatchObject([
      { line: 2, column: 11, message: expect.stringContaining('lossy conversion') },
      { answer: 'void', output: '\ud800é\n' },
      { answer: 'void', output: '0.5' },
    ]);
  });

  test("takes a class that javac got wrong for no answer, and a snippet's own VerifyError for one", async () => {
    const [miscompiled, ...thrown] = await jvm.evaluate([
      '(switch (0) { default -> false; }) ? switch (0) { case 0: yield 0L; default: case 1: yield 0L; } : 0',
      'if (true) throw new VerifyError(); 1',
      'static int x = f(); static int f() { throw new VerifyError(); } x',
    ]);
    expect(miscompiled).toMatchObject(
      (await findJdk()).feature === 17
        ? { answer: 'unsupported', message: expect.stringContaining('fails verification') }
        : { answer: 'long 0' },
    );
    expect(thrown).toMatchObject([{ answer: 'throws VerifyError' }, { answer: 'throws VerifyError' }]);
  });

  test('names the limit that stops a snippet, and goes on with the next', async () => {
    const cases = [
      ['static int f() { return f() + 1; } f()', 'depth'],
      ['new long[2_000_000_000].length', 'memory'],
      ['while (true) System.out.println("again");', 'length'],
      [`${'('.repeat(100_000)}1${')'.repeat(100_000)}`, 'nesting'],
      [`1${' + 1'.repeat(100_000)}`, 'nesting'],
      ['while (true) { }', 'seconds'],
    ];
    const verdicts = await jvm.evaluate([...cases.map(([source]) => source), '1 + 1']);
    expect(verdicts.pop()?.answer).toBe('int 2');
    expect(verdicts).toMatchObject(
      cases.map(([, limit]) => ({
        answer: 'unsupported',
        limit,
        message: expect.stringContaining(`"${limit}" limit`),
      })),
    );
  });
});
