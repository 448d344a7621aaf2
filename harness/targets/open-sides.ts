import path from 'node:path';
import { operations as catalogue } from '../../engine/catalogue/index.js';
import { findJdk, profileNotice, type InstalledJdk } from '../../oracles/jvm/find-jdk.js';
import { openJvmOracle } from '../../oracles/jvm/jvm-oracle.js';
import { openModuleOracle } from '../../oracles/modules/module-oracle.js';
import type { Oracle } from '../../oracles/oracle.js';
import { recordedOracle } from '../../oracles/recorded-oracle.js';
import { snippetOperation } from '../../oracles/snippets/operation.js';
import { withJavac } from '../../oracles/snippets/with-snippets.js';
import { openTarget } from './open-target.js';
import type { Setup, Sides } from './sides.js';

type TargetSide = Pick<Sides, 'target' | 'operations' | 'sourceOf'>;

const operations = [...catalogue, snippetOperation];

/** This thread reads the config for its signatures and inputs; its ports run in a process of their own. */
async function openConfig(file: string, jdk: InstalledJdk, jvm: Oracle, timeoutSeconds?: number): Promise<TargetSide> {
  const { loadConfig } = await import('../config/load-config.js');
  const { resolveConfig } = await import('../config/resolve-config.js');
  const resolved = await resolveConfig(await loadConfig(file), jdk, jvm);
  const ids = resolved.operations.map(({ id }) => id);
  return { ...resolved, target: await openModuleOracle({ kind: 'config', file, ids }, timeoutSeconds) };
}

export async function openSides({ target = 'engine', java, config, timeoutSeconds, recorded }: Setup): Promise<Sides> {
  if (recorded) {
    const opened = await openTarget(target, recorded, timeoutSeconds);
    return { reference: recordedOracle(recorded), target: opened, operations, jdk: recorded };
  }
  const installed = await findJdk(java);
  const jvm = openJvmOracle(installed, { timeoutSeconds });
  const side: Promise<TargetSide> =
    config === undefined
      ? openTarget(target, installed, timeoutSeconds).then((opened) => ({ target: opened, operations }))
      : jvm.then((reference) => openConfig(path.resolve(config), installed, reference, timeoutSeconds));
  try {
    const [reference, opened] = await Promise.all([jvm, side]);
    const notice = profileNotice(installed);
    return {
      reference: withJavac(reference, installed),
      ...opened,
      jdk: installed.profile,
      notices: notice ? [notice] : [],
    };
  } catch (error) {
    await Promise.allSettled([jvm.then((opened) => opened.close()), side.then((opened) => opened.target.close())]);
    throw error;
  }
}
