import { findJdk, type InstalledJdk } from '../../oracles/jvm/find-jdk.js';
import { openJvmOracle, type JvmOptions } from '../../oracles/jvm/jvm-oracle.js';
import type { Oracle } from '../../oracles/oracle.js';
import { withJavac } from '../../oracles/snippets/with-snippets.js';
import { UserError } from '../../support/user-error.js';
import type { TargetContext } from './sides.js';

/** A JDK as either side: it answers operations, users' methods and programs. */
export async function openJvm(jdk: InstalledJdk, options: JvmOptions): Promise<Oracle> {
  return withJavac(await openJvmOracle(jdk, options), jdk);
}

export async function findTargetJdk(home: string): Promise<InstalledJdk> {
  if (home === '') throw new UserError("jvm: needs a JDK's home, as in --target jvm:/opt/jdk-21.");
  return findJdk(home, '--target jvm:');
}

export async function openJvmTarget(home: string, { timeoutSeconds }: TargetContext): Promise<Oracle> {
  return openJvm(await findTargetJdk(home), { timeoutSeconds });
}
