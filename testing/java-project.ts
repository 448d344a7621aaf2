import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { samebitsRun } from './cli.js';
import { scratchFolder } from './scratch-folder.js';

/** A user's folder with these files in it. */
export function folderWith(files: Record<string, string>) {
  const folder = scratchFolder();
  for (const [name, text] of Object.entries(files)) {
    mkdirSync(path.dirname(path.join(folder, name)), { recursive: true });
    writeFileSync(path.join(folder, name), text);
  }
  return folder;
}

/** A short, seeded fuzz in a user's folder. */
export function fuzzIn(cwd: string, args: string[] = [], env = {}) {
  return samebitsRun(['fuzz', '--cases', '300', '--seed', 'a', '--jobs', '1', '--no-corpus', ...args], { cwd, env });
}
