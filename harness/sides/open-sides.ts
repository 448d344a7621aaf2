import { operations } from '../../engine/catalogue/index.js';
import type { Jdk } from '../../engine/core/jdk.js';
import { UserError } from '../../engine/core/user-error.js';
import { adapterDialect } from '../../oracles/functions/adapter-dialect.js';
import { engineDialect } from '../../oracles/functions/engine-dialect.js';
import { FunctionOracle } from '../../oracles/functions/function-oracle.js';
import { findJdk, profileNotice } from '../../oracles/jvm/find-jdk.js';
import { openJvmOracle } from '../../oracles/jvm/jvm-oracle.js';
import type { Oracle } from '../../oracles/oracle.js';
import { recordedOracle } from '../../oracles/recorded-oracle.js';
import type { Setup, Sides } from './sides.js';

async function openTarget({ target = 'engine', timeoutSeconds }: Setup, jdk: Jdk): Promise<Oracle> {
  if (target === 'engine') return new FunctionOracle(engineDialect(jdk), 'engine');
  if (target === 'naive') return new FunctionOracle(adapterDialect((await import('../naive/index.js')).naive), 'naive');
  if (target.startsWith('jvm:'))
    return openJvmOracle(await findJdk(target.slice(4), '--target jvm:'), { timeoutSeconds });
  throw new UserError(`Unknown target ${target}.`);
}

export async function openSides(setup: Setup): Promise<Sides> {
  if (setup.recorded) {
    const jdk = setup.recorded;
    return { reference: recordedOracle(jdk), target: await openTarget(setup, jdk), operations, jdk };
  }
  const installed = await findJdk(setup.java);
  const jdk = installed.profile;
  const target = await openTarget(setup, jdk);
  try {
    const reference = await openJvmOracle(installed, { timeoutSeconds: setup.timeoutSeconds });
    const notice = profileNotice(installed);
    return { reference, target, operations, jdk, notices: notice ? [notice] : [] };
  } catch (error) {
    await target.close();
    throw error;
  }
}
