// The package as users get it: packed, or from git, in an empty project.
import { chmodSync, cpSync, existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { expect, test } from '@jest/globals';
import { execa } from 'execa';
import { scratchFolder } from '../../testing/scratch-folder.js';
import { runIn } from '../../testing/cli.js';
import { installedProject, npm, packOnce } from '../../testing/package.js';
import { packageFile } from '../../support/package-root.js';
import { describeWithJdk } from '../../testing/requirements.js';

const tool = (name, args, cwd = packageFile()) =>
  execa(name, args, { cwd, preferLocal: true, localDir: packageFile(), reject: false, all: true });

const USE = `
const total: string = new BigDecimal('2.675').setScale(2, RoundingMode.HALF_EVEN).toString();
const rounded: bigint = Math.round(-2.5);
// @ts-expect-error: a long is a bigint.
export const refused = () => Long.bitCount(1);
console.log(total, rounded, Double.toString(2e23), evaluate('7 / 2').answer, engine.ops['int*int'](65536, 65536));
`;
const IMPORTS = `import { BigDecimal, Long, Math, RoundingMode } from 'samebits';
import { Double } from 'samebits/jdk17';
import { evaluate } from 'samebits/snippets';
import engine from 'samebits/adapters/engine';`;

function filesIn(folder) {
  return readdirSync(folder, { recursive: true }).map((name) => path.join(folder, name));
}

async function expectItWorks(project) {
  const installed = path.join(project, 'node_modules', 'samebits');
  const snapshot = () => filesIn(installed).map((file) => `${file} ${statSync(file).mtimeMs}`);
  const setMode = (change) =>
    [installed, ...filesIn(installed)].forEach((file) => chmodSync(file, change(statSync(file).mode)));
  // The snapshot shows a write even where permissions do not stop one, as for root.
  const before = snapshot();
  setMode((mode) => mode & ~0o222);
  try {
    await npm(
      ['exec', '--no', '--', 'samebits', 'fuzz', '--ops', 'int*int', '--cases', '1000', '--jobs', '1'],
      project,
    );
  } finally {
    setMode((mode) => mode | 0o200);
  }
  expect(runIn(path.join(project, 'samebits-report')).cases).toBe(1000);
  expect(snapshot()).toEqual(before);

  for (const file of ['use.mts', 'use.cts']) writeFileSync(path.join(project, file), IMPORTS + USE);
  expect(
    (await tool('tsc', ['--strict', '--module', 'node16', '--target', 'es2022', 'use.mts', 'use.cts'], project)).all,
  ).toBe('');
  for (const file of ['use.mjs', 'use.cjs']) {
    const { stdout } = await execa(process.execPath, ['--no-experimental-require-module', file], { cwd: project });
    expect(stdout).toBe('2.68 -2n 1.9999999999999998E23 int 3 0');
  }
}

describeWithJdk('an empty project', () => {
  test('uses the packed tarball, read-only, from ESM and CommonJS', async () => {
    await expectItWorks(await installedProject(await packOnce()));
  });

  test('uses a git URL likewise', async () => {
    const repository = scratchFolder();
    const { stdout } = await execa('git', ['ls-files', '-z', '--cached', '--others', '--exclude-standard'], {
      cwd: packageFile(),
    });
    for (const file of stdout.split('\0').filter((name) => name && existsSync(packageFile(name)))) {
      cpSync(packageFile(file), path.join(repository, file));
    }
    const git = (...args) =>
      execa('git', ['-c', 'user.name=test', '-c', 'user.email=test@example.com', ...args], { cwd: repository });
    await git('init');
    await git('add', '.');
    await git('commit', '--no-gpg-sign', '-m', 'Copy');
    await expectItWorks(await installedProject(`git+${pathToFileURL(repository)}`));
  }, 900_000);
});

test('every package bundled into the command line has its licence beside it', () => {
  const code = filesIn(packageFile('dist/cli'))
    .filter((file) => file.endsWith('.js'))
    .map((file) => readFileSync(file, 'utf8'));
  // esbuild heads each module's code with its path.
  const headings = code.join('\n').matchAll(/^\/\/ \S*node_modules\/((?:@[^/]+\/)?[^/]+)/gm);
  const bundled = [...new Set([...headings].map(([, name]) => name))];
  const licences = readFileSync(packageFile('dist/cli/LICENSES.txt'), 'utf8');
  expect(bundled).toContain('execa');
  // The report's script is minified, and has no such headings.
  bundled.push('preact');
  expect(bundled.filter((name) => !licences.includes(`# ${name}\n\n`))).toEqual([]);
});

test('publint passes', async () => {
  expect(await tool('publint', ['--strict', await packOnce()])).toMatchObject({ exitCode: 0 });
});

test('Are The Types Wrong passes', async () => {
  const { all, exitCode } = await tool('attw', [await packOnce()]);
  expect(all).toContain('No problems found');
  expect(exitCode).toBe(0);
});
