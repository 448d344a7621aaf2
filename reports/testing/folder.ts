import path from 'node:path';
import { scratchFolder } from '../../oracles/testing/scratch-folder.js';

/** A new folder, as a function that gives paths in it. */
export function scratchPaths() {
  const dir = scratchFolder();
  return (...names: string[]) => path.join(dir, ...names);
}
