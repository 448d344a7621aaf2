// What is exported is promised for every later release. A name may be added to the list, but never removed.
import { readFileSync } from 'node:fs';
import { expect, test } from '@jest/globals';
import { execa } from 'execa';
import { packageFile } from '../../support/package-root.js';

test('the exports are those that are listed', async () => {
  const { stdout } = await execa(process.execPath, ['--import', 'tsx', 'scripts/build/list-exports.ts'], {
    cwd: packageFile(),
  });
  expect(stdout.split('\n')).toEqual(
    readFileSync(packageFile('scripts/build/exports.txt'), 'utf8').trimEnd().split('\n'),
  );
});
