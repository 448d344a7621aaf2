import { readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { packageFile } from '../../support/package-root.js';
import { samebits, samebitsRun } from '../../testing/cli.js';
import { folderWith, fuzzIn } from '../../testing/java-project.js';
import { describeNeeding, findProgram, hasJdk } from '../../testing/requirements.js';

const example = (name: string) => readFileSync(packageFile('docs/examples/billing', name), 'utf8');
const RIGHT = example('billing_service.py');
const SLIPPED = RIGHT.replace('else 7)', 'else 8)');
const AVERAGE = 'com.acme.BillingService.averageInvoice()';
const WITHOUT_AVERAGE = RIGHT.replace(`    ("${AVERAGE}", average_invoice),\n`, '');
const CONFIG = ['--config', 'c.mjs'];
const BOTH = [...CONFIG, '--target', 'cmd:python3 port.py'];

const projectWith = (port: string, settings = '') =>
  folderWith({
    'BillingService.java': example('BillingService.java'),
    'port.py': port,
    'c.mjs': `export default { classpath: ['BillingService.java'], classes: { 'com.acme.BillingService': {} }, ${settings} };`,
  });
const fuzz = (cwd: string) => fuzzIn(cwd, [...BOTH, '--cases', '40', '--no-guide']);

describeNeeding('a JDK and Python 3', hasJdk && findProgram('python3'))('a config against a command', () => {
  test('a slip is found under its property, and its replay passes once it is mended', async () => {
    const cwd = projectWith(SLIPPED);
    const { exitCode, run, out } = await fuzz(cwd);
    expect(exitCode).toBe(1);
    expect(run.findings).toMatchObject([
      { op: expect.stringContaining('.invoice('), cause: expect.stringContaining('vat') },
    ]);
    writeFileSync(path.join(cwd, 'right.py'), RIGHT);
    expect((await samebits(['replay', out], { cwd })).exitCode).toBe(1);
    expect((await samebits(['replay', out, '--target', 'cmd:python3 right.py'], { cwd })).exitCode).toBe(0);
  });

  test('vectors pass the right port and fail the wrong one', async () => {
    const cwd = projectWith(RIGHT, "long: 'number'");
    await samebits(['vectors', ...CONFIG, '--cases', '30', '--seed', 'a', '--no-guide', '--out', 'v.jsonl'], { cwd });
    const conform = () => samebitsRun(['conform', 'v.jsonl', ...BOTH, '--jobs', '1'], { cwd });
    expect(await conform()).toMatchObject({ exitCode: 0, run: { cases: 120 } });
    writeFileSync(path.join(cwd, 'port.py'), SLIPPED);
    expect((await conform()).exitCode).toBe(1);
  });

  test('a member that is not listed is lacked, which fails the run only if the config names it', async () => {
    const { exitCode, run } = await fuzz(projectWith(WITHOUT_AVERAGE));
    expect({ exitCode, lacked: run.unsupportedOps }).toEqual({ exitCode: 0, lacked: [AVERAGE] });
    expect((await fuzz(projectWith(WITHOUT_AVERAGE, `methods: { '${AVERAGE}': {} }`))).exitCode).toBe(2);
  });

  test.each([
    [RIGHT.replace('.averageInvoice()', '.averageInvoce()'), `Did you mean ${AVERAGE}?`],
    [RIGHT.replace('"samebits 2"', '"samebits 1"'), 'greet with "samebits 2"'],
  ])('a wrong greeting is refused (%#)', async (port, advice) => {
    const { exitCode, stderr } = await samebits(['fuzz', ...BOTH, '--jobs', '1'], { cwd: projectWith(port) });
    expect({ exitCode, stderr }).toEqual({ exitCode: 2, stderr: expect.stringContaining(advice) });
  });

  test('ops lists the ids and layouts that the manual shows', async () => {
    const { stdout } = await samebits(['ops', ...CONFIG], { cwd: projectWith(RIGHT) });
    expect(readFileSync(packageFile('docs/protocol.md'), 'utf8')).toContain(`\`\`\`\n${stdout}\n\`\`\``);
  });
});
