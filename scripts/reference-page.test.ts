import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { execa } from 'execa';
import { packageFile } from '../support/package-root.js';

test('docs/operations.md is what the catalogue gives', async () => {
  const { stdout } = await execa(process.execPath, ['--import', 'tsx', 'scripts/reference-page.ts'], {
    cwd: packageFile(),
  });
  expect(readFileSync(packageFile('docs/operations.md'), 'utf8').trimEnd()).toBe(stdout);
});
