import { expect, test } from '@jest/globals';
import { packageFile } from '../../../../support/package-root.js';
import { describeWithJdk } from '../../../../testing/requirements.js';
import { samebitsRun } from '../../../../testing/cli.js';

function fuzz(target, cases, ops) {
  const flags = ['--target', target, '--cases', `${cases}`, '--seed', 'text', '--jobs', '1'];
  return samebitsRun(['fuzz', ...flags, ...ops.flatMap((op) => ['--ops', op])], { cwd: packageFile('.') });
}

describeWithJdk('fuzzing number formats', () => {
  test('finds the engine equal to the JVM', async () => {
    const methods = ['format', 'parse', 'toPattern', 'applyPattern', 'applyLocalizedPattern'];
    const { run } = await fuzz(
      'engine',
      1000,
      methods.map((method) => `DecimalFormat.${method}`),
    );
    expect(run.findings).toEqual([]);
    expect(run.cases).toBeGreaterThan(7000);
  });

  test("finds java-decimal-format's faults, and shrinks each to a short line", async () => {
    const { run } = await fuzz('java-decimal-format', 20_000, ['DecimalFormat.format(double)']);
    const causes = run.findings.map((finding) => finding.cause);
    expect(causes).toEqual(
      expect.arrayContaining(['notation', 'last-digit', 'value@huge', 'exception', 'value@scientific']),
    );
    expect(run.findings.filter((finding) => finding.cause === 'last-digit')[0].java.length).toBeLessThan(70);
  });
});
