// Runs the built command line, which `npm test` builds first.
import { readFileSync } from 'node:fs';
import path from 'node:path';
import { execa, type Options } from 'execa';
import { packageFile } from '../support/package-root.js';
import { scratchFolder } from './scratch-folder.js';
import type { Run } from '../storage/run/run.js';

export const CLI = packageFile('dist/cli/samebits.js');
/** For a run on a machine that has no JDK. */
export const NO_JAVA = { env: { PATH: '' }, extendEnv: false };

/** Starts the command in a folder of its own. It never rejects: look at `exitCode`. */
export function samebits(
  args: string[],
  options: Pick<Options, 'cwd' | 'env' | 'extendEnv' | 'input' | 'detached'> = {},
) {
  // Node spends a tenth of a second on extra certificates at every start, and the command uses no network.
  const env = { NODE_EXTRA_CA_CERTS: undefined, ...options.env };
  return execa(process.execPath, [CLI, ...args], { cwd: scratchFolder(), ...options, env, reject: false });
}

export function runIn(out: string): Run {
  return JSON.parse(readFileSync(path.join(out, 'run.json'), 'utf8'));
}

/** Runs a command that writes a report, and reads its run. */
export async function samebitsRun(args: string[], options: Parameters<typeof samebits>[1] = {}) {
  const out = scratchFolder();
  const { exitCode, stdout, stderr } = await samebits([...args, '--out', out], options);
  try {
    return { exitCode, stdout, stderr, out, run: runIn(out) };
  } catch {
    throw new Error(`No run was written (exit status ${exitCode}): ${stderr}`);
  }
}
