import { findJdk, profileNotice, type InstalledJdk } from '../../oracles/jvm/find-jdk.js';
import { withJvmArgs } from '../../oracles/jvm/launch.js';
import { recordedOracle } from '../../oracles/recorded-oracle.js';
import { keepToLocales } from '../generate/keep-to-locales.js';
import { caseSourceOf } from '../generate/values.js';
import { openConfigOnCommand } from './open-config-on-command.js';
import { openConfigOnJvm } from './open-config-on-jvm.js';
import { openJvm } from './open-jvm.js';
import { openConfigFile, openTarget, type LiveContext, type TargetSide } from './open-target.js';
import type { Setup, Sides, TargetContext } from './sides.js';
import { TARGET_KINDS } from './target-kinds.js';

/** Starts the reference's JVM, and does not wait for it, so that a target can start meanwhile. */
export function startReference(installed: InstalledJdk, setup: Setup): LiveContext {
  const reference = openJvm(installed, { ...setup, startsOnDemand: setup.config !== undefined });
  // A rejection is met by `pairWith`.
  reference.catch(() => undefined);
  return { ...setup, jdk: installed.profile, installed, reference };
}

/** If either side fails to open, the target is closed. The reference is its opener's to close. */
export async function pairWith(context: LiveContext, opening: Promise<TargetSide>): Promise<Sides> {
  try {
    const [reference, side] = await Promise.all([context.reference, opening]);
    const notice = profileNotice(context.installed);
    return {
      ...side,
      reference,
      jdk: context.jdk,
      guide: context.guide,
      notices: [...(notice ? [notice] : []), ...(side.notices ?? [])],
    };
  } catch (error) {
    await opening.then(({ target }) => target.close()).catch(() => undefined);
    throw error;
  }
}

function keepingTo(locales: Setup['locales'], sides: Sides): Sides {
  if (locales === undefined) return sides;
  const sourceOf: Sides['sourceOf'] = (operation) =>
    operation.caseKind === 'program'
      ? undefined
      : keepToLocales(operation, sides.sourceOf?.(operation) ?? caseSourceOf(operation), locales);
  return { ...sides, sourceOf };
}

function openNamedTarget(context: LiveContext | TargetContext): Promise<TargetSide> {
  const { target = 'engine', config } = context;
  if (config === undefined) return openTarget(target, context);
  const command = TARGET_KINDS.command.argumentOf(target);
  if (command !== undefined) return openConfigOnCommand(config, command, context);
  const home = TARGET_KINDS.jvm.argumentOf(target);
  return home === undefined ? openConfigFile(config, context) : openConfigOnJvm(config, home, context);
}

/** @param open Opens the target. A command that only records the reference passes `openNoTarget`. */
export async function openSides(setup: Setup, open = openNamedTarget): Promise<Sides> {
  const { java, jvmArgs, locales, recorded: jdk } = setup;
  if (jdk) {
    return { ...(await open({ ...setup, jdk })), reference: recordedOracle(jdk, setup.recording?.jdkVersion), jdk };
  }
  const context = startReference(await withJvmArgs(await findJdk(java), jvmArgs, '--jvm-arg'), setup);
  try {
    return { ...keepingTo(locales, await pairWith(context, open(context))), programs: setup.programs };
  } catch (error) {
    await context.reference.then((reference) => reference.close()).catch(() => undefined);
    throw error;
  }
}
