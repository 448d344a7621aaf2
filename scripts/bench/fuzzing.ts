// The built command line, as benchmarks run it.
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { execa } from 'execa';
import { packageFile } from '../../support/package-root.js';
import type { Run } from '../../storage/run/run.js';

export interface FuzzOptions {
  readonly env?: Record<string, string>;
  /** Another build's command. */
  readonly cli?: string;
  started?(pid: number): void;
}

export async function inScratchFolder<T>(work: (folder: string) => Promise<T>): Promise<T> {
  const folder = mkdtempSync(path.join(os.tmpdir(), 'samebits-bench-'));
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

/** Runs `samebits fuzz` with these flags, and gives its run. */
export function fuzz(flags: readonly string[], { env, cli, started }: FuzzOptions = {}): Promise<Run> {
  return inScratchFolder(async (out) => {
    const args = [cli ?? packageFile('dist/cli/samebits.js'), 'fuzz', '--no-corpus', '--out', out, ...flags];
    const command = execa(process.execPath, args, { env, reject: false });
    if (command.pid) started?.(command.pid);
    const { exitCode, stderr } = await command;
    if (exitCode !== 0 && exitCode !== 1) throw new Error(stderr);
    return JSON.parse(readFileSync(path.join(out, 'run.json'), 'utf8')) as Run;
  });
}

/** Compared cases a second. */
export async function fuzzRate(op: string, seconds: number, ...flags: string[]): Promise<number> {
  const run = await fuzz([`--ops=${op}`, '--time', String(seconds), ...flags]);
  return run.cases / run.seconds;
}
