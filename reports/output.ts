// The folder that `--out` names. It may hold the user's own files, so only what samebits wrote is ever replaced.
import { closeSync, existsSync, openSync, readSync, renameSync, rmSync } from 'node:fs';
import path from 'node:path';
import { UserError } from '../support/user-error.js';
import { fileError } from '../storage/files/file-error.js';
import { jsonByLines } from '../storage/files/json-by-lines.js';
import { checkWritable, writeText } from '../storage/files/write-text.js';
import { renderJunit } from './junit.js';
import { renderLcov } from './lcov.js';
import { renderMarkdown } from './markdown.js';
import { causesOf } from '../storage/run/causes.js';
import type { Run } from '../storage/run/run.js';

export interface ReportOptions {
  /** An earlier run: the report shows what has changed since. */
  readonly since?: Run;
}

const RUN_FILE = 'run.json';
const EARLIER_RUN_FILE = 'earlier-run.json';
const MARK_WITHIN_BYTES = 1024;

/** What the start of each file says if samebits wrote it. */
const MARKS: Readonly<Record<string, RegExp>> = {
  [RUN_FILE]: /"format":\s*\d+,[^]*"samebits":/,
  'index.html': /<meta name="generator" content="samebits/,
  'junit.xml': /<testsuites name="samebits"/,
  'summary.md': /<!-- samebits -->/,
  'lcov.info': /^TN:samebits/,
};

const RENDERINGS = Object.keys(MARKS).filter((name) => name !== RUN_FILE);

/** What this process last saved in each folder. */
const saved = new Map<string, { readonly run: Run; readonly isRendered: boolean }>();

/** Creates the folder, and fails now, before any work, if a report could not be written to it. */
export function prepareOutput(dir: string): void {
  if (dir === '') throw new UserError('--out is empty. Give it a folder.');
  checkWritable(dir, 'the output folder');
  for (const name of Object.keys(MARKS)) {
    // Released versions left an lcov.info alone, so somebody else's is no error.
    if (name !== 'lcov.info' && isForeign(dir, name)) {
      throw new UserError(
        `${path.join(dir, name)} was not written by samebits, and the report would replace it. ` +
          'Move it, or give --out another folder.',
      );
    }
  }
}

/**
 * Leaves nothing in the folder that could pass for this run's result. The earlier run keeps its file, under another
 * name, until a new one is saved, so that a mistyped command loses nothing.
 */
export function setEarlierRunAside(dir: string): void {
  removeOwn(dir, RENDERINGS);
  const file = path.join(dir, RUN_FILE);
  if (!existsSync(file) || isForeign(dir, RUN_FILE)) return;
  if (isForeign(dir, EARLIER_RUN_FILE)) rmSync(file);
  else renameSync(file, path.join(dir, EARLIER_RUN_FILE));
}

/** Saves a checkpoint. An earlier run's renderings are removed, so that a killed run never leaves them as its own. */
export function writeRunFile(dir: string, run: Run): void {
  saveRun(dir, withCauses(run));
  saved.set(dir, { run, isRendered: false });
  removeOwn(dir, [...RENDERINGS, EARLIER_RUN_FILE]);
}

/** Writes `run.json`, `index.html`, `junit.xml`, `summary.md` and, if there is coverage, `lcov.info`. */
export async function writeReport(dir: string, run: Run, { since }: ReportOptions = {}): Promise<void> {
  prepareOutput(dir);
  writeRunFile(dir, run);
  saved.set(dir, { run, isRendered: true });
  await writeRenderings(dir, run, since);
}

/**
 * For a command that has failed: no green file stays in its folder. A report of its own is rendered again, with why.
 * @param isInput The folder's run is one that the command reads, so it is not an earlier result.
 */
export async function withdrawReport(dir: string, why: string, isInput: boolean): Promise<void> {
  const own = saved.get(dir);
  if (own === undefined) return isInput ? undefined : setEarlierRunAside(dir);
  removeOwn(dir, RENDERINGS);
  if (own.isRendered) await writeRenderings(dir, { ...own.run, doubts: [...(own.run.doubts ?? []), why] });
}

async function writeRenderings(dir: string, run: Run, since?: Run): Promise<void> {
  const { renderHtml } = await import('./html/render-html.js');
  writeText(path.join(dir, 'index.html'), await renderHtml(withCauses(run), dir, since));
  writeText(path.join(dir, 'junit.xml'), renderJunit(run, dir));
  writeText(path.join(dir, 'summary.md'), renderMarkdown(run, dir, since));
  const lcov = renderLcov(run);
  if (lcov !== '' && !isForeign(dir, 'lcov.info')) writeText(path.join(dir, 'lcov.info'), lcov);
}

function removeOwn(dir: string, names: readonly string[]): void {
  for (const name of names) if (!isForeign(dir, name)) rmSync(path.join(dir, name), { force: true });
}

/** The causes are worked out again, as a baseline may have changed the findings since. */
const withCauses = (run: Run): Run => ({ ...run, causes: causesOf(run) });

function saveRun(dir: string, { format, samebits, ...rest }: Run): void {
  writeText(path.join(dir, RUN_FILE), jsonByLines({ format, samebits, ...rest }));
}

function isForeign(dir: string, name: string): boolean {
  const file = path.join(dir, name);
  if (!existsSync(file)) return false;
  // Without its zero bytes, a file that was saved again as UTF-16 reads as before.
  const start = readStart(file).replaceAll('\0', '');
  return start !== '' && !MARKS[name === EARLIER_RUN_FILE ? RUN_FILE : name].test(start);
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
