// Every kind of target: how `--target` spells it, what it can answer, and how its oracle is opened.
import { statSync } from 'node:fs';
import path from 'node:path';
import { BUNDLED_ADAPTERS } from '../../oracles/adapters/bundled/index.js';
import { openCommandOracle } from '../../oracles/command/command-oracle.js';
import { adapterDialect } from '../../oracles/functions/adapter-dialect.js';
import { FunctionOracle } from '../../oracles/functions/function-oracle.js';
import { openModuleOracle } from '../../oracles/modules/module-oracle.js';
import type { Oracle } from '../../oracles/oracle.js';
import { didYouMean } from '../../support/did-you-mean.js';
import { UserError } from '../../support/user-error.js';
import type { Subject } from '../cases/case-kind.js';
import { openEngine } from './open-engine.js';
import { openJvmTarget } from './open-jvm.js';
import { openCompiler, openRunner } from './open-toolchain.js';
import type { TargetContext } from './sides.js';

export interface TargetKind {
  /** As help and errors show it. */
  readonly spelling: string;
  /** The whole targets that are of this kind, for "did you mean". */
  readonly names?: readonly string[];
  /** What `open` takes, if the target is of this kind: the COMMAND of `cmd:COMMAND`. */
  argumentOf(target: string): string | undefined;
  /** Whatever else it lacks is worth a mention only if `--ops` asks for it. */
  readonly answers: readonly Subject[];
  /** Its author lists its operations, so each must be checked for a run to pass. */
  readonly isDeclared?: boolean;
  open(argument: string, context: TargetContext): Promise<Oracle>;
}

type Spelling = Pick<TargetKind, 'spelling' | 'names' | 'argumentOf'>;

function named(spelling: string, names: readonly string[] = [spelling]): Spelling {
  return { spelling, names, argumentOf: (target) => (names.includes(target) ? target : undefined) };
}

function prefixed(spelling: `${string}:${string}`): Spelling {
  const prefix = spelling.slice(0, spelling.indexOf(':') + 1);
  return { spelling, argumentOf: (target) => (target.startsWith(prefix) ? target.slice(prefix.length) : undefined) };
}

/** The first that fits is taken, so a file cannot stand in for a name. */
export const TARGET_KINDS = {
  engine: { ...named('engine'), answers: ['operations', 'programs'], open: (_, context) => openEngine(context) },
  naive: {
    ...named('naive'),
    answers: ['operations'],
    open: async () => new FunctionOracle(adapterDialect((await import('./naive/index.js')).naive), 'naive'),
  },
  bundled: {
    ...named(BUNDLED_ADAPTERS.join(', '), BUNDLED_ADAPTERS),
    isDeclared: true,
    answers: ['operations'],
    open: (name, { timeoutSeconds }) =>
      openModuleOracle({ kind: 'bundled', name, folder: path.resolve() }, timeoutSeconds),
  },
  command: {
    ...prefixed('cmd:COMMAND'),
    isDeclared: true,
    answers: ['operations'],
    open: (command, { timeoutSeconds }) => openCommandOracle(command, timeoutSeconds),
  },
  jvm: { ...prefixed('jvm:JAVA_HOME'), answers: ['operations', 'programs'], open: openJvmTarget },
  compiler: { ...prefixed('compiler:COMMAND'), isDeclared: true, answers: ['programs'], open: openCompiler },
  runner: { ...prefixed('runner:COMMAND'), isDeclared: true, answers: ['programs'], open: openRunner },
  module: {
    spelling: "a module's path",
    isDeclared: true,
    argumentOf: (target) => (statSync(target, { throwIfNoEntry: false })?.isFile() ? path.resolve(target) : undefined),
    answers: ['operations'],
    open: (file, { timeoutSeconds }) => openModuleOracle({ kind: 'adapter', file }, timeoutSeconds),
  },
} as const satisfies Record<string, TargetKind>;

const kinds: readonly TargetKind[] = Object.values(TARGET_KINDS);

/** "engine, naive, … or a module's path" */
export const TARGET_SPELLINGS = kinds
  .map(({ spelling }) => spelling)
  .join(', ')
  .replace(/, ([^,]*)$/, ' or $1');

/** @param target As `--target` takes it. */
export function parseTarget(target: string): { kind: TargetKind; argument: string } {
  for (const kind of kinds) {
    const argument = kind.argumentOf(target);
    if (argument !== undefined) return { kind, argument };
  }
  if (/[\\/]|\.[cm]?[jt]sx?$/.test(target)) throw new UserError(`There is no adapter at ${path.resolve(target)}.`);
  const names = kinds.flatMap((kind) => kind.names ?? []);
  throw new UserError(`Unknown target "${target}".${didYouMean(target, names)} A target is ${TARGET_SPELLINGS}.`);
}
