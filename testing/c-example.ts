import { mkdtempSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { execa } from 'execa';
import { packageFile } from '../support/package-root.js';
import { describeNeeding, findProgram } from './requirements.js';

const compiler = findProgram('cc', 'gcc', 'clang');

export const describeWithC = describeNeeding('a C compiler', compiler);

/** Builds docs/examples/c-target, and gives the command that runs it. */
export async function buildCExample() {
  const folder = mkdtempSync(path.join(os.tmpdir(), 'samebits-c-'));
  const program = path.join(folder, 'port.exe');
  await execa(compiler as string, ['-Wall', '-Werror', '-o', program, packageFile('docs/examples/c-target/port.c')]);
  return { command: `"${program}"`, remove: () => rmSync(folder, { recursive: true }) };
}
