import { findJdk, profileNotice, type InstalledJdk } from '../../oracles/jvm/find-jdk.js';
import { recordedOracle } from '../../oracles/recorded-oracle.js';
import { openJvm } from './open-jvm.js';
import { openConfigFile, openTarget, type LiveContext, type TargetSide } from './open-target.js';
import type { Setup, Sides } from './sides.js';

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
    return { ...side, reference, jdk: context.jdk, notices: [...(notice ? [notice] : []), ...(side.notices ?? [])] };
  } catch (error) {
    await opening.then(({ target }) => target.close()).catch(() => undefined);
    throw error;
  }
}

export async function openSides(setup: Setup): Promise<Sides> {
  const { target = 'engine', java, config, recorded: jdk } = setup;
  if (jdk) {
    const context = { ...setup, jdk };
    const side = await (config === undefined ? openTarget(target, context) : openConfigFile(config, context));
    return { ...side, reference: recordedOracle(jdk, setup.recording?.jdkVersion), jdk };
  }
  const context = startReference(await findJdk(java), setup);
  try {
    return await pairWith(
      context,
      config === undefined ? openTarget(target, context) : openConfigFile(config, context),
    );
  } catch (error) {
    await context.reference.then((reference) => reference.close()).catch(() => undefined);
    throw error;
  }
}
