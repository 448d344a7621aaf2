import { findJdk, isOld, type InstalledJdk } from '../../oracles/jvm/find-jdk.js';
import { openJvmOracle, type JvmOptions } from '../../oracles/jvm/jvm-oracle.js';
import { withJvmArgs } from '../../oracles/jvm/launch.js';
import type { Oracle } from '../../oracles/oracle.js';
import { withJavac } from '../../oracles/snippets/with-snippets.js';
import { UserError } from '../../support/user-error.js';
import type { TargetContext } from './sides.js';

/** A JDK as either side: it answers operations, users' methods and, unless it is old, programs. */
export async function openJvm(jdk: InstalledJdk, options: JvmOptions): Promise<Oracle> {
  const oracle = await openJvmOracle(jdk, options);
  return isOld(jdk) ? oracle : withJavac(oracle, jdk);
}

export async function findTargetJdk(home: string, args?: readonly string[]): Promise<InstalledJdk> {
  if (home === '') throw new UserError("jvm: needs a JDK's home, as in --target jvm:/opt/jdk-21.");
  return withJvmArgs(await findJdk(home, '--target jvm:'), args, '--target-jvm-arg');
}

export async function openJvmTarget(home: string, context: TargetContext): Promise<Oracle> {
  const { timeoutSeconds, isBrief, targetJvmArgs } = context;
  return openJvm(await findTargetJdk(home, targetJvmArgs), { timeoutSeconds, isBrief });
}
