import { existsSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';

function findRoot(folder: string): string {
  const found = existsSync(path.join(folder, 'oracles', 'jvm', 'java')) || path.dirname(folder) === folder;
  return found ? folder : findRoot(path.dirname(folder));
}

const root = findRoot(path.dirname(fileURLToPath(import.meta.url)));

/** A file that ships with samebits, whether this code runs from its source or from a bundle. */
export function packageFile(...segments: string[]): string {
  return path.join(root, ...segments);
}
