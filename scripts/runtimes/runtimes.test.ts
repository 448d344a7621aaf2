import { expect, test } from '@jest/globals';
import { execa } from 'execa';
import { packageFile } from '../../support/package-root.js';
import { describeWithChromium } from '../../testing/browser.js';

describeWithChromium('the built engine', () => {
  test('gives the recorded bits of every JDK in Chromium, as in Node', async () => {
    const args = ['--import', 'tsx', 'scripts/runtimes/run.ts', 'node', 'chromium'];
    const { stdout, exitCode } = await execa(process.execPath, args, { cwd: packageFile(), reject: false });
    expect(stdout).toMatch(/chromium.* \d+,\d{3} cases, 0 wrong, \d declined[^]*identical/);
    expect(exitCode).toBe(0);
  });
});
