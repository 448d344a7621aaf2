// A config's Java as the target too: on another JDK, with other options, or from another classpath. No port is used.
import path from 'node:path';
import type { Operation } from '../../engine/catalogue/operation.js';
import { buildClasspath } from '../../oracles/jvm/classpath.js';
import type { InstalledJdk } from '../../oracles/jvm/find-jdk.js';
import { isTried, isUserMethod } from '../../oracles/user-method.js';
import { UserError } from '../../support/user-error.js';
import { loadConfig, type CheckedConfig } from '../config/load-config.js';
import { withoutPorts } from '../config/ports.js';
import { resolveConfig } from '../config/resolve-config.js';
import { findTargetJdk, openJvm } from './open-jvm.js';
import type { LiveContext, TargetSide } from './open-target.js';
import type { TargetContext } from './sides.js';

function onTarget(config: CheckedConfig, jdk: InstalledJdk, { targetClasspath }: TargetContext): CheckedConfig {
  const place = `${config.place}, on the target JDK ${jdk.version}`;
  return { ...config, place, ...(targetClasspath && { classpath: targetClasspath, folder: path.resolve() }) };
}

/** Answers are read by their types, so one that has changed would be misread. */
function checkSameTypes(place: string, expected: readonly Operation[], actual: readonly Operation[]): void {
  const typed = (operation: Operation): string =>
    `${isUserMethod(operation) ? operation.member.result : operation.result} ${operation.id}`;
  const known = new Set(actual.map(typed));
  const changed = expected.filter(isTried).find((operation) => !known.has(typed(operation)));
  if (changed === undefined) return;
  throw new UserError(
    `${place}: there is no ${typed(changed)}. Compare a method that has the same types on both sides.`,
  );
}

export async function openConfigOnJvm(
  file: string,
  home: string,
  context: LiveContext | TargetContext,
): Promise<TargetSide> {
  const [loaded, jdk] = await Promise.all([loadConfig(path.resolve(file)), findTargetJdk(home, context.targetJvmArgs)]);
  const config = withoutPorts({ ...loaded, longsAreNumbers: false });
  // The reference goes first, so that a fault of the config itself is not put down to the target.
  const resolved =
    'reference' in context ? await resolveConfig(config, context.installed, await context.reference) : undefined;
  const own = onTarget(config, jdk, context);
  const classpath = await buildClasspath(jdk, own.classpath, own.folder).catch((error: unknown) => {
    throw error instanceof UserError ? new UserError(`${own.place}: ${error.message}`) : error;
  });
  const target = await openJvm(jdk, { ...context, classpath, startsOnDemand: true });
  try {
    const found = await resolveConfig(own, jdk, target);
    checkSameTypes(own.place, resolved?.operations ?? [], found.operations);
    return { ...(resolved ?? found), target, isDeclared: true };
  } catch (error) {
    await target.close();
    throw error;
  }
}
