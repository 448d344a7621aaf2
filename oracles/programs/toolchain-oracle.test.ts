import { expect, test } from '@jest/globals';
import { JAVA, JAVAC } from '../../testing/compilers.js';
import { describeWithJdk } from '../../testing/requirements.js';
import { batchOf } from '../batch.js';
import { findJdk } from '../jvm/find-jdk.js';
import { snippetOperation } from '../snippets/operation.js';
import { openToolchainOracle } from './toolchain-oracle.js';
import { compilerToolchain, runnerToolchain, type Toolchain } from './toolchains.js';

const CASES = [
  ['(byte) 200', 'byte -56'],
  ["true ? 'é' : 0", 'char é'],
  ['new float[] {0.1f, -0f}', 'float[] [0.1, -0.0]'],
  ['new long[][] {{1}}', 'long[][] [[1]]'],
  ['switch (1) { case 1 -> (Integer) 1; default -> (Double) 2.0; }', 'double 1.0'],
  ['!((Number) 0 instanceof Integer n) ? 0 : n', 'int 0'],
  ['true ? List.of(1).get(0) : 2L', 'long 1'],
  ['Math.pow(10, -5)', 'double 9.999999999999999E-6'],
  ['System.out.println(0.5); System.out.printf("{a}\\ud800%,d", 1000)', 'void\nafter printing:\n0.5\n{a}\ud8001,000'],
  ['class Oops extends Error { } "" + new Oops()', 'String Oops'],
  ['try { System.exit(3); } finally { System.out.print(1); }', 'exits 3'],
  [
    'public class Main { public static void main(String[] a) { new BigDecimal("x"); } }',
    'throws NumberFormatException',
  ],
  ['null', 'null'],
  ['int i; i', expect.stringMatching(/^does not compile: variable i might not/)],
  ['while (true) { } 1', 'does not compile: unreachable statement'],
] as const;

async function answers(toolchain: Toolchain, sources: readonly string[], timeoutSeconds?: number) {
  const oracle = await openToolchainOracle(toolchain, 17, timeoutSeconds);
  const cases = sources.map((source) => [source]);
  const given = await oracle.ask(snippetOperation, batchOf(snippetOperation, cases)).finally(() => oracle.close());
  return sources.map((_, row) => given.outcome(row)).map((each) => (each.kind === 'value' ? each.value : each.kind));
}

describeWithJdk("a user's command", () => {
  test('as a runner, gives each program the answer that Java does', async () => {
    const sources = CASES.map(([source]) => source);
    expect(await answers(runnerToolchain(`${JAVA} {file}`), sources)).toEqual(CASES.map(([, answer]) => answer));
  });

  test('as a compiler, loses no program to one that hangs or ends the JVM', async () => {
    const toolchain = compilerToolchain(`${JAVAC} -d "{out}" {files}`, await findJdk());
    const sources = ['1', 'Runtime.getRuntime().halt(9);', 'for (;;) { }', '2L'];
    expect(await answers(toolchain, sources, 0.5)).toEqual(['int 1', 'crash', 'hang', 'long 2']);
  });
});

test('a command that fails on the simplest program, or has no place for it, is refused', async () => {
  await expect(answers(runnerToolchain('echo no licence for {file} && exit 7'), [])).rejects.toThrow(
    /simplest program \(exit status 7\)[^]*no licence for/,
  );
  await expect(answers(runnerToolchain('echo {file}'), [])).rejects.toThrow('it printed no answer');
  expect(() => runnerToolchain('java Main.java')).toThrow('needs a command with {file}');
});
