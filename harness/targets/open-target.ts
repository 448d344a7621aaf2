import { statSync } from 'node:fs';
import path from 'node:path';
import type { Jdk } from '../../engine/core/jdk.js';
import { UserError } from '../../support/user-error.js';
import { BUNDLED_ADAPTERS } from '../../oracles/adapters/bundled/index.js';
import { openCommandOracle } from '../../oracles/command/command-oracle.js';
import { adapterDialect } from '../../oracles/functions/adapter-dialect.js';
import { engineDialect } from '../../oracles/functions/engine-dialect.js';
import { FunctionOracle } from '../../oracles/functions/function-oracle.js';
import { againstRelease, type Release } from './jdk-updates.js';
import { findJdk } from '../../oracles/jvm/find-jdk.js';
import { openJvmOracle } from '../../oracles/jvm/jvm-oracle.js';
import { openModuleOracle } from '../../oracles/modules/module-oracle.js';
import { didYouMean } from '../../support/did-you-mean.js';
import type { Oracle } from '../../oracles/oracle.js';
import { withEvaluator, withJavac } from '../../oracles/snippets/with-snippets.js';

function refuse(target: string): never {
  const file = path.resolve(target);
  if (/[\\/]|\.[cm]?[jt]sx?$/.test(target)) throw new UserError(`There is no adapter at ${file}.`);
  const names = ['engine', 'naive', ...BUNDLED_ADAPTERS];
  throw new UserError(
    `Unknown target "${target}".${didYouMean(target, names)} ` +
      `A target is ${names.join(', ')}, a module's path, cmd:COMMAND or jvm:JAVA_HOME.`,
  );
}

function openEngine(jdk: Jdk): Oracle {
  return withEvaluator(new FunctionOracle(engineDialect(jdk), 'engine'), jdk);
}

/**
 * @param target As `--target` takes it.
 * @param reference The JDK that the engine is to follow, or only its profile.
 */
export async function openTarget(target: string, reference: Release | Jdk, timeoutSeconds?: number): Promise<Oracle> {
  if (target === 'engine') {
    return typeof reference === 'number'
      ? openEngine(reference)
      : againstRelease(openEngine(reference.profile), reference);
  }
  if (target === 'naive') return new FunctionOracle(adapterDialect((await import('./naive/index.js')).naive), 'naive');
  if (target === 'jvm:') throw new UserError("jvm: needs a JDK's home, as in --target jvm:/opt/jdk-21.");
  if (target.startsWith('jvm:')) {
    const installed = await findJdk(target.slice(4), '--target jvm:');
    return withJavac(await openJvmOracle(installed, { timeoutSeconds }), installed);
  }
  if (target.startsWith('cmd:')) return openCommandOracle(target.slice(4), timeoutSeconds);
  if (BUNDLED_ADAPTERS.includes(target)) {
    return openModuleOracle({ kind: 'bundled', name: target, folder: path.resolve() }, timeoutSeconds);
  }
  if (!statSync(target, { throwIfNoEntry: false })?.isFile()) refuse(target);
  return openModuleOracle({ kind: 'adapter', file: path.resolve(target) }, timeoutSeconds);
}
