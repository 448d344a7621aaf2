import { mkdtempSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { afterAll } from '@jest/globals';

const folders: string[] = [];
afterAll(() => folders.forEach((folder) => rmSync(folder, { recursive: true, force: true })));

/** A new folder, with a blank in its name, that is removed after the file's tests. */
export function scratchFolder() {
  folders.push(mkdtempSync(path.join(os.tmpdir(), 'samebits test-')));
  return folders[folders.length - 1];
}

/** A new folder, as a function that gives paths in it. */
export function scratchPaths() {
  const dir = scratchFolder();
  return (...names: string[]) => path.join(dir, ...names);
}
