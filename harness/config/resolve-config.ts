import { findOperation } from '../../engine/catalogue/index.js';
import type { Operation } from '../../engine/catalogue/operation.js';
import { UserError } from '../../support/user-error.js';
import type { InstalledJdk } from '../../oracles/jvm/find-jdk.js';
import { buildClasspath } from '../../oracles/jvm/classpath.js';
import type { CheckedConfig } from './load-config.js';
import { resolveMethod } from './resolve-method.js';
import type { Oracle } from '../../oracles/oracle.js';
import type { CaseSource } from '../generate/random/source.js';
import { caseSourceOf } from '../generate/values.js';
import { narrowedSource } from './inputs.js';

export interface ResolvedMethods {
  /** In the config's order. */
  readonly operations: readonly Operation[];
  sourceOf(operation: Operation): CaseSource | undefined;
}

/** A config's methods as operations. A signature that is an id of the catalogue stands for that operation. */
export async function resolveConfig(config: CheckedConfig, jdk: InstalledJdk, jvm: Oracle): Promise<ResolvedMethods> {
  try {
    const classpath = await buildClasspath(jdk, config.classpath, config.folder);
    const sources = new Map<Operation, CaseSource | undefined>();
    for (const { signature, inputs } of config.methods) {
      const operation = findOperation(signature) ?? (await resolveMethod(jvm, signature, classpath));
      if (sources.has(operation)) throw new UserError(`${operation.id} is listed twice.`);
      if (!jvm.supports(operation))
        throw new UserError(`${operation.id} needs JDK ${operation.since}, not ${jdk.feature}.`);
      sources.set(operation, narrowedSource(operation, inputs) ?? caseSourceOf(operation));
    }
    return { operations: [...sources.keys()], sourceOf: (operation) => sources.get(operation) };
  } catch (error) {
    throw error instanceof UserError ? new UserError(`${config.place}: ${error.message}`) : error;
  }
}
