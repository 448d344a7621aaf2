// The folder that `--out` names. It may hold the user's own files, so only what samebits wrote is ever replaced.
import { closeSync, existsSync, openSync, readSync, rmSync } from 'node:fs';
import path from 'node:path';
import { UserError } from '../support/user-error.js';
import { fileError } from '../storage/files/file-error.js';
import { jsonByLines } from '../storage/files/json-by-lines.js';
import { checkWritable, writeText } from '../storage/files/write-text.js';
import { renderJunit } from './junit.js';
import { renderMarkdown } from './markdown.js';
import type { Run } from '../storage/run/run.js';

export interface ReportOptions {
  /** An earlier run: the report shows what has changed since. */
  readonly since?: Run;
}

const RUN_FILE = 'run.json';
const MARK_WITHIN_BYTES = 1024;

/** What the start of each file says if samebits wrote it. */
const MARKS: Readonly<Record<string, RegExp>> = {
  [RUN_FILE]: /"format":\s*\d+,[^]*"samebits":/,
  'index.html': /<meta name="generator" content="samebits/,
  'junit.xml': /<testsuites name="samebits"/,
  'summary.md': /<!-- samebits -->/,
};

/** Creates the folder, and fails now, before any work, if a report could not be written to it. */
export function prepareOutput(dir: string): void {
  if (dir === '') throw new UserError('--out is empty. Give it a folder.');
  checkWritable(dir, 'the output folder');
  for (const name of Object.keys(MARKS)) {
    if (isForeign(dir, name)) {
      throw new UserError(
        `${path.join(dir, name)} was not written by samebits, and the report would replace it. ` +
          'Move it, or give --out another folder.',
      );
    }
  }
}

/** Saves a checkpoint. An earlier run's renderings are removed, so that a killed run never leaves them as its own. */
export function writeRunFile(dir: string, run: Run): void {
  saveRun(dir, run);
  for (const name of Object.keys(MARKS)) {
    if (name !== RUN_FILE && !isForeign(dir, name)) rmSync(path.join(dir, name), { force: true });
  }
}

/** Writes `run.json`, `index.html`, `junit.xml` and `summary.md`. */
export async function writeReport(dir: string, run: Run, { since }: ReportOptions = {}): Promise<void> {
  prepareOutput(dir);
  writeRunFile(dir, run);
  const { renderHtml } = await import('./html/render-html.js');
  writeText(path.join(dir, 'index.html'), await renderHtml(run, dir, since));
  writeText(path.join(dir, 'junit.xml'), renderJunit(run, dir));
  writeText(path.join(dir, 'summary.md'), renderMarkdown(run, dir, since));
}

function saveRun(dir: string, { format, samebits, ...rest }: Run): void {
  writeText(path.join(dir, RUN_FILE), jsonByLines({ format, samebits, ...rest }));
}

function isForeign(dir: string, name: string): boolean {
  const file = path.join(dir, name);
  if (!existsSync(file)) return false;
  // Without its zero bytes, a file that was saved again as UTF-16 reads as before.
  const start = readStart(file).replaceAll('\0', '');
  return start !== '' && !MARKS[name].test(start);
}

function readStart(file: string): string {
  const bytes = Buffer.alloc(MARK_WITHIN_BYTES);
  let descriptor: number | undefined;
  try {
    descriptor = openSync(file, 'r');
    return bytes.toString('latin1', 0, readSync(descriptor, bytes));
  } catch (error) {
    throw fileError('replace', file, error);
  } finally {
    if (descriptor !== undefined) closeSync(descriptor);
  }
}
