import { readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import ts from 'typescript';
import { packageFile } from '../../support/package-root.js';
import { samebits } from '../../testing/cli.js';
import { folderWith, fuzzIn } from '../../testing/java-project.js';
import { describeWithJdk } from '../../testing/requirements.js';

const AWKWARD = readFileSync(packageFile('harness/starter/fixtures/Awkward.java'), 'utf8');
const projectWith = (files = {}) =>
  folderWith({ 'pom.xml': '<project/>', 'src/main/java/com/acme/Awkward.java': AWKWARD, ...files });
const read = (...parts: string[]) => readFileSync(path.join(...parts), 'utf8');

function complaintsOf(file: string) {
  const options = { strict: true, noEmit: true, target: ts.ScriptTarget.ES2022, lib: ['lib.es2022.d.ts'], types: [] };
  const program = ts.createProgram([file], { ...options, skipLibCheck: true });
  return ts.getPreEmitDiagnostics(program).map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, '\n'));
}

describeWithJdk('init --class', () => {
  test('writes a port that compiles, and that fails until it is filled in', async () => {
    const cwd = projectWith();
    expect(await samebits(['init', '--class', 'com.acme.Awkward'], { cwd })).toMatchObject({
      exitCode: 0,
      stdout: expect.stringContaining('dependency:copy-dependencies'),
    });
    expect(complaintsOf(path.join(cwd, 'awkward.ts'))).toEqual([]);
    const port = read(cwd, 'awkward.ts');
    for (const line of [
      'constructor(capacity?: bigint, name?: string) {',
      'delete(function_: number, in_: bigint, arguments_: string): number {',
      'pad(text: string, width?: number): string {',
      'add(wide: number): number;',
      'add(other: Awkward, days: (string | undefined)[]): Awkward;',
      'static size(shape: Shape, map: AwkwardMap, modes: Map<RoundingMode, number[]>): number {',
      'amount: string | null): PairOfStringLong {',
      'next: AwkwardMap | null;',
      '// Not tried: com.acme.Awkward.run(Runnable) uses',
    ])
      expect(port).toContain(line);

    // samebits is not installed in the folder.
    const config = read(cwd, 'samebits.config.ts').replace(/^import .*/, 'const defineConfig = (config) => config;');
    writeFileSync(path.join(cwd, 'samebits.config.ts'), config);
    const { exitCode, run } = await fuzzIn(cwd, ['--cases', '20', '--no-guide']);
    expect(exitCode).toBe(1);
    // Java always throws in `refuse`, and still the empty method does not match it.
    expect(run.findings.map(({ op }) => op)).toEqual(
      expect.arrayContaining(['new com.acme.Awkward()', 'com.acme.Awkward.refuse(int)']),
    );
  });

  test("keeps a config, follows its settings, and refuses to replace a port or to guess a class's name", async () => {
    const config = `export default { long: 'number', classpath: ['src/main/java'], methods: { 'a.B.c': {} } };`;
    const cwd = projectWith({ 'samebits.config.mjs': config });
    const init = (name: string) => samebits(['init', '--class', name], { cwd });
    expect((await init('com.acme.Awkward')).stdout).toContain("classes: { 'com.acme.Awkward': Awkward },");
    expect(read(cwd, 'awkward.ts')).toContain('capacity?: number');
    expect(read(cwd, 'samebits.config.mjs')).toBe(config);

    writeFileSync(path.join(cwd, 'awkward.ts'), 'mine');
    expect((await init('com.acme.Awkward')).exitCode).toBe(2);
    expect(read(cwd, 'awkward.ts')).toBe('mine');
    rmSync(path.join(cwd, 'awkward.ts'));
    expect(await init('Awkward')).toMatchObject({
      exitCode: 2,
      stderr: expect.stringContaining('Did you mean com.acme.Awkward?'),
    });
  });

  test("plain init leaves a project's sources out of the example if they do not compile", async () => {
    const cwd = folderWith({ 'build.gradle.kts': '', 'src/main/java/A.java': 'class A extends org.lib.B {}' });
    const { stdout } = await samebits(['init'], { cwd });
    expect(stdout).toMatch(/Gradle project.*src\/main\/java.*did not compile.*register<Sync>/s);
    expect(read(cwd, 'samebits.config.ts')).toContain("classpath: ['samebits-starter/Tax.java'],");
  });
});
