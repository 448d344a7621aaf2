// The flags that say more about the two sides than which they are, and the setup that they come to.
import { UserError } from '../../support/user-error.js';
import type { Setup } from '../targets/sides.js';
import { TARGET_KINDS } from '../targets/target-kinds.js';
import { targetOrConfig } from '../targets/target-or-config.js';
import { parseJvmArg, parseLocales, parseText } from './flag-values.js';
import { programChoiceOf, type ProgramFlags } from './program-flags.js';
import { listFlag } from './value-flag.js';

export const jvmArgFlag = {
  'jvm-arg': listFlag('jvm-arg', "An option for the reference's JVM, as in --jvm-arg=-Xint", parseJvmArg),
} as const;

export const targetJvmFlags = {
  'target-jvm-arg': listFlag('target-jvm-arg', "An option for a jvm: target's JVM", parseJvmArg),
  'target-classpath': listFlag('target-classpath', "Replaces the config's classpath on a jvm: target", parseText),
} as const;

export const localesFlag = {
  locales: listFlag('locales', 'Draw only these locales, such as en-US,de-DE', parseLocales),
} as const;

export interface SideFlags extends ProgramFlags {
  readonly target?: string;
  readonly config?: string;
  readonly java?: string;
  readonly timeout?: number;
  readonly jvmArg?: readonly string[];
  readonly targetJvmArg?: readonly string[];
  readonly targetClasspath?: readonly string[];
  readonly locales?: readonly string[];
}

/** @param subject The target and the config, if the command has its own way to choose them. */
export function setupOf(given: SideFlags, subject?: Pick<Setup, 'target' | 'config'>): Setup {
  const { java, timeout, jvmArg, targetJvmArg, targetClasspath, locales } = given;
  const stray = targetJvmArg ? '--target-jvm-arg' : targetClasspath && '--target-classpath';
  if (stray && TARGET_KINDS.jvm.argumentOf((subject ?? given).target ?? '') === undefined) {
    throw new UserError(`${stray} is for a target that is a JDK. Add --target jvm:HOME, which may be the reference's.`);
  }
  const { target, config } = subject ?? targetOrConfig(given.target, given.config, targetClasspath !== undefined);
  if (targetClasspath && config === undefined) {
    throw new UserError("--target-classpath replaces a config's classpath, and there is no config. Add --config FILE.");
  }
  return {
    ...{ target, config, java, targetClasspath, timeoutSeconds: timeout, programs: programChoiceOf(given) },
    ...{ jvmArgs: jvmArg, targetJvmArgs: targetJvmArg, locales: locales && [...new Set(locales)].sort() },
  };
}
