import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { execa, execaSync } from 'execa';
import { packageFile } from '../../support/package-root.js';
import { describeNeeding } from '../../testing/requirements.js';
import { tablesSource } from './tables.js';

const hasMpfr = !execaSync('cc', ['-fsyntax-only', '-xc', '-'], { input: '#include <mpfr.h>', reject: false }).failed;

test('the tables are those that the script writes', () => {
  const tables = readFileSync(packageFile('engine/math/nearest/tables.generated.ts'), 'utf8');
  expect(tables.replaceAll('\r', '')).toBe(tablesSource());
});

describeNeeding("a C compiler and MPFR's headers", hasMpfr)('NearestMath against MPFR', () => {
  test('every result is the nearest double, and every estimate is within its bound', async () => {
    const args = ['--import', 'tsx', 'scripts/nearest-math/check.ts', '--count', '20000'];
    const { stdout, exitCode } = await execa(process.execPath, args, {
      cwd: packageFile(),
      lines: true,
      reject: false,
    });
    expect(stdout).toEqual(Array(18).fill(expect.stringMatching(/^\w+: 0 wrong of 20000; .* used 0\.(?!000)/)));
    expect(exitCode).toBe(0);
  });
});
