import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@jest/globals';
import { execa } from 'execa';
import { packageFile } from '../../support/package-root.js';
import { samebits, samebitsRun } from '../../testing/cli.js';
import { describeWithCompilers, ECJ, janinoTarget, JAVA, JAVAC } from '../../testing/compilers.js';
import { describeWithJdk } from '../../testing/requirements.js';
import { scratchFolder } from '../../testing/scratch-folder.js';

function fileWith(name: string, text: string): string {
  const file = path.join(scratchFolder(), name);
  writeFileSync(file, text);
  return file;
}

const suiteOf = (...cases: string[][]): string =>
  fileWith('suite.jsonl', cases.map(([source, answer]) => JSON.stringify({ source, answer })).join('\n'));
const conform = (suite: string, target: string) => samebitsRun(['conform', suite, '--target', target, '--jobs', '1']);
const FUZZ = ['fuzz', '--ops', 'snippets', '--seed', 'a', '--jobs', '1', '--no-corpus'];
const DEPARTURE = ['boolean t = true; long l = 99999999L; double d = t ? l : 0f; d', 'double 9.9999999E7'];

test('a program reaches a cmd: target, which may give the specified answer and no other', async () => {
  const target = fileWith(
    'target.mjs',
    `import { createInterface } from 'node:readline';
    console.log('samebits 1\\nop snippets\\nready');
    for await (const line of createInterface({ input: process.stdin }))
      console.log(line === 'end' ? line : '"double\\\\u00201.0E8"');`,
  );
  const suite = suiteOf(['1e8', 'double 1.0E8'], DEPARTURE, [DEPARTURE[0].replace('99999999', '7'), 'double 7.0']);
  const { run } = await conform(suite, `cmd:"${process.execPath}" "${target}"`);
  expect(run.ops).toMatchObject([{ same: 1, withinSpec: 1, mismatches: 1 }]);
});

describeWithJdk('programs for other compilers', () => {
  test("an adapter's two faults are two findings, each shrunk, whatever the shards", async () => {
    const engine = JSON.parse(readFileSync(packageFile('package.json'), 'utf8')).exports['./snippets'].import;
    const adapter = fileWith(
      'adapter.mjs',
      `import { evaluate } from '${pathToFileURL(packageFile(engine))}';
      const slipped = (source) => source.replaceAll(' % ', ' / ').replaceAll(' * ', ' + ');
      export default { name: 'slips', ops: { snippets: (source) => evaluate(slipped(source), { jdk: 17 }) } };`,
    );
    const flags = [...FUZZ, '--target', adapter, '--cases', '256', '--source', '17', '--without', 'library'];
    const shards = await Promise.all(['1/2', '2/2'].map((shard) => samebitsRun([...flags, '--shard', shard])));
    const { run } = await samebitsRun(['merge', ...shards.map(({ out }) => out)]);
    expect(run.findings.map(({ cause }) => cause).sort()).toEqual(['value {%}', 'value {*}']);
    expect(run.findings.filter(({ java }) => java.length > 30)).toEqual([]);
  });

  test('a wrapper that rewrites an operator is caught, in a folder whose name needs quoting', async () => {
    const TMPDIR = path.join(scratchFolder(), "it's $HOME; a folder");
    mkdirSync(TMPDIR);
    const wrapper = fileWith(
      'slip.cjs',
      `const fs = require('fs');
      for (const file of process.argv.slice(2)) fs.writeFileSync(file, fs.readFileSync(file, 'utf8').replaceAll(' * ', ' + '));`,
    );
    const target = `compiler:"${process.execPath}" "${wrapper}" {files} && ${JAVAC} -d {out} {files}`;
    const flags = [...FUZZ, '--target', target, '--cases', '120', '--valid-only', '--without', 'library,loops,methods'];
    const { exitCode, run } = await samebitsRun(flags, { env: { TMPDIR } });
    expect(exitCode).toBe(1);
    expect(run.findings).toMatchObject([{ cause: 'value {*}', java: expect.stringMatching(/^.{1,12} \* .{1,12}$/) }]);
    expect(readdirSync(TMPDIR).filter((name) => name.startsWith('samebits-'))).toEqual([]);
  });

  test('--as-java writes programs that print what is expected of them', async () => {
    const folder = scratchFolder();
    await samebits(['vectors', '--ops', 'snippets', '--cases', '2', '--seed', 'a', '--as-java', folder]);
    expect(readdirSync(folder)).toEqual(['Case0001.expected', 'Case0001.java', 'Case0002.expected', 'Case0002.java']);
    const { stdout } = await execa(`${JAVA} Case0002.java`, { shell: true, cwd: folder, stripFinalNewline: false });
    expect(stdout.replaceAll('\r', '')).toBe(readFileSync(path.join(folder, 'Case0002.expected'), 'utf8'));
  });
});

describeWithCompilers('real compilers', () => {
  test("ecj's class that fails verification is a finding, and its keeping to the specification is none", async () => {
    const { run } = await conform(suiteOf(['(Boolean) true == true ? 1 : 2', 'int 1'], DEPARTURE), ECJ);
    expect(run.findings).toMatchObject([{ title: expect.stringContaining('fails verification') }]);
    expect(run.ops).toMatchObject([{ withinSpec: 1, mismatches: 1 }]);
  });

  test("Janino's cast is a finding", async () => {
    const { run } = await conform(
      suiteOf(['(int) (char) 65220', 'int 65220'], ['0.1 + 1', 'double 1.1']),
      await janinoTarget(),
    );
    expect(run.findings).toMatchObject([{ cause: 'value {(char), (int)}', actual: { text: 'int -316' } }]);
  });
});
