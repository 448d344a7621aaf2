// The faults that docs/scoreboard.md lists are found, and every finding is the package's own: called directly, with no
// adapter, it gives the answer that was reported.
import { expect, test } from '@jest/globals';
import { samebitsRun } from '../../../testing/cli.js';
import { packageFile } from '../../../support/package-root.js';
import { describeWithJdk } from '../../../testing/requirements.js';
import { callDirectly } from './fixtures/call-directly.js';

const BIG = ['add(BigDecimal)', 'sqrt', 'signum'].map((method) => `BigDecimal.${method}`);

describeWithJdk('the bundled adapter of', () => {
  test.each([
    ['long', '5.3.2', 20_000, ['long/long', 'long*long'], [/-9223372\d+L \/ -1L/]],
    ['bigdecimal.js', '1.3.1', 3000, BIG, [/\.add\(/, /\.sqrt\(/]],
    [
      'java-random',
      '0.4.0',
      10_000,
      ['Random.nextInt(int)', 'Random.nextGaussian'],
      [/\(-\d+L\)/, /nextInt\(\d{6}/, /nextGaussian.*setSeed/],
    ],
    ['java-decimal-format', '1.0.0', 2000, ['DecimalFormat.format(double)'], [/NaN/, /E2\d\)/, /E0"/]],
  ])('%s %s finds its faults and adds none', async (name, version, cases, ops, faults) => {
    const flags = [
      '--target',
      name,
      '--cases',
      String(cases),
      '--seed',
      'scoreboard',
      '--jobs',
      '1',
      '--no-corpus',
      '--timeout',
      '0.5s',
    ];
    const { run } = await samebitsRun(['fuzz', ...flags, ...ops.map((op) => `--ops=${op}`)], { cwd: packageFile() });
    expect(run.target).toMatchObject({ name, version });
    expect(faults.filter((fault) => !run.findings.some(({ java }) => fault.test(java)))).toEqual([]);
    for (const finding of run.findings.filter(({ cause }) => cause !== 'hang')) {
      const { kind, text } = finding.actual;
      const direct = callDirectly(name, finding);
      const reported = kind === 'throws' ? kind : typeof direct === 'number' ? Number(text) : text;
      expect([finding.java, direct]).toEqual([finding.java, reported]);
    }
  });
});
