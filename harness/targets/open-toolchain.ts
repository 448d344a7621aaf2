import { findJdk, type InstalledJdk } from '../../oracles/jvm/find-jdk.js';
import type { Oracle } from '../../oracles/oracle.js';
import { openToolchainOracle } from '../../oracles/programs/toolchain-oracle.js';
import { compilerToolchain, runnerToolchain } from '../../oracles/programs/toolchains.js';
import { UserError } from '../../support/user-error.js';
import type { TargetContext } from './sides.js';

/** With recorded answers there is no reference's JVM, and the classes need one that gives those answers. */
async function jdkForClasses({ installed, java, jdk }: TargetContext): Promise<InstalledJdk> {
  const found = installed ?? (await findJdk(java));
  if (found.profile === jdk) return found;
  throw new UserError(
    `The answers are JDK ${jdk}'s, and the classes would run on JDK ${found.version}. Name a JDK ${jdk} with --java.`,
  );
}

export async function openCompiler(command: string, context: TargetContext): Promise<Oracle> {
  const toolchain = compilerToolchain(command, await jdkForClasses(context));
  return openToolchainOracle(toolchain, context.jdk, context.timeoutSeconds);
}

export async function openRunner(command: string, { jdk, timeoutSeconds }: TargetContext): Promise<Oracle> {
  return openToolchainOracle(runnerToolchain(command), jdk, timeoutSeconds);
}
