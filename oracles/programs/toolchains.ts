// The two ways in which a user's command builds and runs programs.
import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { UserError } from '../../support/user-error.js';
import type { InstalledJdk } from '../jvm/find-jdk.js';
import { javaLaunch } from '../jvm/launch.js';
import { strictMathFlags } from '../jvm/strict-math.js';
import type { Launch } from '../process/connection.js';
import { fileEach, oneFile, type JavaFile } from './java-files.js';
import type { Program } from './program.js';

/** The files are written, and the steps are to be run in turn. The last prints the transcript. */
export interface Build {
  readonly files: readonly JavaFile[];
  readonly steps: readonly Launch[];
}

export interface Toolchain {
  readonly command: string;
  /** Whether the programs run on a runtime that is not ours. */
  readonly isRunner: boolean;
  readonly isOneFile: boolean;
  /** What to try if the simplest program fails. */
  readonly fallback?: Toolchain;
  /** How many programs fit into one command. */
  capacity(folder: string): number;
  prepare(programs: readonly Program[], folder: string): Build;
}

const IS_WINDOWS = process.platform === 'win32';
/** What a shell takes as one command, less room for the user's own words. */
const LONGEST_COMMAND = IS_WINDOWS ? 6000 : 120_000;
/** `main` takes three bytes for each, and a class has room for 65,535 constants. */
const MOST_PROGRAMS = 4096;

function quoted(word: string): string {
  if (/^[\w:./-]+$/.test(word)) return word;
  return IS_WINDOWS ? `"${word}"` : `'${word.replaceAll("'", `'\\''`)}'`;
}

/** Quotes that the user put around a placeholder give way to ours. */
function inShell(command: string, paths: Readonly<Record<string, readonly string[]>>): Launch {
  const filled = command.replace(
    /(?<=^|[\s=])(["'])\{(\w+)\}\1|\{(\w+)\}/g,
    (whole, _, inQuotes?: string, bare?: string) => {
      const name = inQuotes ?? bare ?? '';
      return Object.hasOwn(paths, name) ? paths[name].map(quoted).join(' ') : whole;
    },
  );
  return { file: filled, args: [], options: { shell: true } };
}

function requirePlaceholders(command: string, kind: string, example: string): void {
  const missing = example.match(/\{\w+\}/g)?.filter((placeholder) => !command.includes(placeholder)) ?? [];
  if (missing.length === 0) return;
  throw new UserError(`${kind}: needs a command with ${missing.join(' and ')}, as in --target '${kind}:${example}'.`);
}

function written(files: readonly JavaFile[], folder: string): string[] {
  return files.map(({ name, text }) => {
    writeFileSync(path.join(folder, name), text);
    return path.join(folder, name);
  });
}

/** @param jdk Runs the classes, with the same `Math` as the reference's JVM has for programs. */
export function compilerToolchain(command: string, jdk: InstalledJdk, isOneFile = false): Toolchain {
  requirePlaceholders(command, 'compiler', 'javac -d {out} {files}');
  const flags = [...strictMathFlags(jdk), '-XX:TieredStopAtLevel=1', '-Xss8m', '-Xmx1g'];
  const mentions = command.split('{files}').length - 1;
  return {
    command,
    isRunner: false,
    isOneFile,
    // Some compilers take each file by itself, and know nothing of the others.
    fallback: isOneFile ? undefined : compilerToolchain(command, jdk, true),
    capacity(folder) {
      const perFile = Buffer.byteLength(quoted(path.join(folder, 'Program00000.java'))) + 1;
      return Math.max(1, Math.min(MOST_PROGRAMS, Math.floor(LONGEST_COMMAND / mentions / perFile) - 2));
    },
    prepare(programs, folder) {
      const [files, out] = [isOneFile ? [oneFile(programs)] : fileEach(programs), path.join(folder, 'out')];
      mkdirSync(out);
      const compile = inShell(command, { files: written(files, folder), out: [out] });
      // A classpath cannot hold every character that a folder's name can.
      const run = javaLaunch(jdk, ['.'], 'Main', flags);
      return { files, steps: [compile, { ...run, options: { ...run.options, cwd: out } }] };
    },
  };
}

export function runnerToolchain(command: string): Toolchain {
  requirePlaceholders(command, 'runner', 'java {file}');
  return {
    command,
    isRunner: true,
    isOneFile: true,
    capacity: () => MOST_PROGRAMS,
    prepare(programs, folder) {
      const files = [oneFile(programs)];
      return { files, steps: [inShell(command, { file: written(files, folder) })] };
    },
  };
}
