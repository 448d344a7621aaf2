import { randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import writeFileAtomic from 'write-file-atomic';
import { errorCode, fileError } from './file-error.js';

/** Replaces a file in one step, creating its folder. If that fails, or the process is killed, the old file stays whole. */
export function writeText(file: string, text: string): void {
  try {
    makeFolder(path.dirname(file));
    // The library writes once and takes a short write, as on a disk that fills up, for success; writeFileSync does not.
    writeFileAtomic.sync(file, '', { tmpfileCreated: (temporary) => writeFileSync(temporary, text) });
  } catch (error) {
    throw fileError('write', file, error);
  }
}

/** Creates a folder and proves that a file can be written in it. `role` names it in the error. */
export function checkWritable(dir: string, role: string): void {
  const probe = path.join(dir, `.samebits-${randomUUID()}`);
  try {
    makeFolder(dir);
    writeFileSync(probe, 'probe');
  } catch (error) {
    throw fileError(`write to ${role}`, dir, error);
  } finally {
    if (existsSync(probe)) rmSync(probe);
  }
}

/** Level by level: Node's recursive mkdir loops for ever where a file system answers ENOENT, as /proc does. */
function makeFolder(dir: string): void {
  const full = path.resolve(dir);
  if (existsSync(full)) return;
  if (path.dirname(full) !== full) makeFolder(path.dirname(full));
  try {
    mkdirSync(full);
  } catch (error) {
    if (errorCode(error) !== 'EEXIST') throw error;
  }
}
