// One command on a group of programs: what it answered, and whom it seems to blame.
import { mkdtempSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import type { Jdk } from '../../engine/core/jdk.js';
import { abridged } from '../../support/printable.js';
import type { Outcome } from '../../values/model/failure.js';
import { REJECTED, UNVERIFIABLE } from '../snippets/operation.js';
import { complaintsIn, crashIn, reasonIn } from './diagnostics.js';
import type { JavaFile } from './java-files.js';
import type { Program } from './program.js';
import { runProcess, type Exit, type Patience } from './run-process.js';
import type { Toolchain } from './toolchains.js';
import { readTranscript } from './transcript.js';

export interface Attempt {
  readonly answered: ReadonlyMap<Program, Outcome>;
  /** Those that the output names, each with what would be its answer. */
  readonly suspects: ReadonlyMap<Program, Outcome>;
  /** The answer of a program that was alone, and got none of its own. */
  readonly failure: Outcome;
  readonly exit: Exit;
}

export const SCRATCH_PREFIX = path.join(os.tmpdir(), 'samebits-');
const OUTPUT_KEPT = 2000;

const rejection = (reason: string): Outcome => ({ kind: 'value', value: `${REJECTED}: ${reason}` });

function failureOf(exit: Exit, hasBegun: boolean, isOurJvm: boolean): Outcome {
  const { failure, output } = exit;
  if (failure?.kind === 'hang') return failure;
  if (isOurJvm && !hasBegun) return { kind: 'value', value: `${UNVERIFIABLE}: ${reasonIn(output)}` };
  const name = crashIn(exit) ?? (hasBegun ? failure?.name : undefined);
  // Some commands report errors, and yet end with status 0.
  if (name === undefined && (failure || complaintsIn(output).length > 0)) return rejection(reasonIn(output));
  return { kind: 'crash', name: name ?? 'no answer', message: abridged(output, OUTPUT_KEPT) || undefined };
}

function named(files: readonly JavaFile[], output: string): Map<Program, Outcome> {
  const byName = new Map(files.map((file) => [file.name, file]));
  const suspects = new Map<Program, Outcome>();
  for (const { file, line, message } of complaintsIn(output)) {
    const program = byName.get(file)?.programAt(line);
    if (program && !suspects.has(program)) suspects.set(program, rejection(message));
  }
  return suspects;
}

export async function attempt(
  toolchain: Toolchain,
  programs: readonly Program[],
  { jdk, patience, signal }: { jdk: Jdk; patience: Patience; signal: AbortSignal },
): Promise<Attempt> {
  const folder = mkdtempSync(SCRATCH_PREFIX);
  try {
    const { files, steps } = toolchain.prepare(programs, folder);
    const first = await runProcess(steps[0], patience, signal);
    const isOurJvm = steps.length > 1 && first.failure === undefined;
    const last = isOurJvm ? await runProcess(steps[1], patience, signal) : first;
    const { results, unfinished } = readTranscript(last.stdout, jdk);
    const hasBegun = results.size > 0 || unfinished !== undefined;
    const isSilentRefusal = isOurJvm && !hasBegun && complaintsIn(first.output).length > 0;
    const exit = isSilentRefusal ? first : last;
    const failure = failureOf(exit, hasBegun, isOurJvm && !isSilentRefusal);

    const answered = new Map<Program, Outcome>();
    for (const program of programs) {
      const value = results.get(program.number);
      if (value !== undefined) answered.set(program, { kind: 'value', value });
    }
    const stopped = programs.filter(({ number }) => number === unfinished);
    const suspects = hasBegun ? new Map(stopped.map((program) => [program, failure])) : named(files, exit.output);
    const output = exit === first ? exit.output : `${first.output}\n${exit.output}`.trim();
    return { answered, suspects, failure, exit: { ...exit, output, seconds: Math.max(first.seconds, last.seconds) } };
  } finally {
    rmSync(folder, { recursive: true, force: true, maxRetries: 3 });
  }
}
