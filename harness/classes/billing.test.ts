// The example of docs/classes.md, through the command line.
import { cpSync, readFileSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { expect, test } from '@jest/globals';
import { packageFile } from '../../support/package-root.js';
import { NO_JAVA, samebits } from '../../testing/cli.js';
import { describeWithJdk } from '../../testing/requirements.js';
import { scratchFolder } from '../../testing/scratch-folder.js';

const example = packageFile('docs/examples/billing');
const slips = JSON.parse(readFileSync(path.join(example, 'slips.json'), 'utf8'));

describeWithJdk('the billing example', () => {
  const cwd = scratchFolder();
  cpSync(example, cwd, { recursive: true });
  const right = readFileSync(path.join(cwd, 'billing-service.ts'), 'utf8');
  const setPort = (made) =>
    writeFileSync(
      path.join(cwd, 'billing-service.ts'),
      made.reduce((text, slip) => text.replace(slip.right, slip.wrong), right),
    );
  const run = async (args, options = {}) => {
    const { exitCode } = await samebits([...args, '--out', 'out'], { cwd, ...options });
    return { exitCode, ...JSON.parse(readFileSync(path.join(cwd, 'out', 'run.json'), 'utf8')) };
  };
  const fuzz = ['fuzz', '--seed', '1', '--cases', '1500', '--no-guide', '--jobs', '1'];
  const titles = ({ findings }) => findings.map(({ op, cause }) => `${/\w+(?=\()/.exec(op)} ${cause}`).sort();

  test('six slips are six findings, which are kept, accepted and replayed; the right port has none', async () => {
    setPort(slips);
    const accepted = await run([...fuzz, '--baseline', 'known.json', '--update-baseline']);
    expect(titles(accepted)).toEqual([
      'addCoupon no-exception',
      'averageInvoice part:',
      ...['coupon', 'due', 'net', 'vat[]'].map((property) => `invoice part:.${property}`),
    ]);
    const vat = accepted.findings.find(({ cause }) => cause.includes('vat'));
    expect(vat).toMatchObject({ part: expect.stringMatching(/^\.vat\[[A-Z]+\]$/), expected: { type: 'BigDecimal' } });
    cpSync(path.join(cwd, 'out'), path.join(cwd, 'failing'), { recursive: true });
    expect(
      (await run(['fuzz', '--seed', '2', '--cases', '100', '--no-guide', '--jobs', '1', '--baseline', 'known.json']))
        .exitCode,
    ).toBe(0);
    expect((await samebits(['replay', 'failing'], { cwd })).exitCode).toBe(1);
    setPort([]);
    expect((await samebits(['replay', 'failing'], { cwd })).exitCode).toBe(0);
    expect(await run(fuzz)).toMatchObject({ exitCode: 0, findings: [], cases: 6000 });
  });

  test('its vectors check a port with no JDK', async () => {
    setPort([]);
    await samebits(
      ['vectors', '--config', 'samebits.config.ts', '--seed', '1', '--cases', '150', '--no-guide', '--out', 'v.jsonl'],
      { cwd },
    );
    const conform = ['conform', 'v.jsonl', '--config', 'samebits.config.ts', '--jobs', '1'];
    expect(await run(conform, NO_JAVA)).toMatchObject({ exitCode: 0, cases: 600 });
    setPort([slips[1]]);
    expect(titles(await run(conform, NO_JAVA))).toEqual(['invoice part:.vat[]']);
  });
});
