import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { afterAll } from '@jest/globals';

/** A folder for this test file, as a function that gives paths in it. Its name has a blank, as users' folders do. */
export function scratchFolder() {
  const dir = mkdtempSync(path.join(tmpdir(), 'samebits test-'));
  afterAll(() => rmSync(dir, { recursive: true, force: true }));
  return (...names: string[]) => path.join(dir, ...names);
}
