import path from 'node:path';
import { operations } from '../../engine/catalogue/index.js';
import { UserError } from '../../support/user-error.js';
import type { Adapter } from '../../oracles/adapters/types.js';
import { adapterDialect, type AdapterFunctions } from '../../oracles/functions/adapter-dialect.js';
import { ContainedOracle } from '../../oracles/functions/contained-oracle.js';
import { findJdk, type InstalledJdk } from '../../oracles/jvm/find-jdk.js';
import { openJvmOracle } from '../../oracles/jvm/jvm-oracle.js';
import type { Config } from '../config/config.js';
import { checkConfig, checkKeys } from '../config/load-config.js';
import { checkAdapter } from '../../oracles/modules/check-adapter.js';
import type { Oracle } from '../../oracles/oracle.js';
import type { Run } from '../../storage/run/run.js';
import { freshSeed } from '../../support/fresh-seed.js';
import { resolveConfig } from '../config/resolve-config.js';
import { runSession } from '../coordinator/session.js';
import { LocalExecutor } from '../worker/local-executor.js';
import { openTarget } from '../targets/open-target.js';
import type { Sides } from '../targets/sides.js';

export interface ReferenceOptions {
  /** The JDK's home. Default: `JAVA_HOME`, else the one on `PATH`. */
  readonly java?: string;
  /** How long one case may take before it counts as a hang. Default: 3. */
  readonly timeoutSeconds?: number;
}

export interface Comparison {
  /** An adapter, a config, or anything that `--target` takes. A config's classpath is relative to the current folder. */
  readonly target: string | Adapter<object> | Config;
  /** As `--ops` takes them. Default: all that the target has. */
  readonly ops?: readonly string[];
  /** For each operation. Default: 10,000, unless `seconds` is given. */
  readonly cases?: number;
  /** A budget for the whole comparison. */
  readonly seconds?: number;
  /** Default: fresh. The run has it. */
  readonly seed?: string;
  /** Counts results that differ within what Java allows as mismatches. */
  readonly strict?: boolean;
}

/** A running JVM that any number of comparisons can share. */
export interface Reference {
  compare(comparison: Comparison): Promise<Run>;
  /** Ends the JVM. */
  close(): Promise<void>;
}

const DEFAULT_CASES = 10_000;

function checkComparison(comparison: Comparison): void {
  checkKeys(comparison, ['target', 'ops', 'cases', 'seconds', 'seed', 'strict'], 'The comparison');
  const { cases = 1, seconds = 1 } = comparison;
  if (!Number.isSafeInteger(cases) || cases < 1)
    throw new UserError(`cases is a whole number from 1 up, not ${cases}.`);
  if (!(seconds > 0 && Number.isFinite(seconds))) throw new UserError(`seconds is a positive number, not ${seconds}.`);
}

async function sidesFor(
  target: Comparison['target'],
  installed: InstalledJdk,
  reference: Oracle,
  timeoutSeconds?: number,
): Promise<Sides> {
  const common = { reference, operations, jdk: installed.profile };
  const inThisThread = ({ name, version, ops }: Adapter<AdapterFunctions>): Oracle =>
    new ContainedOracle(adapterDialect(ops), name, version, { timeoutSeconds });
  if (typeof target === 'string') return { ...common, target: await openTarget(target, installed, timeoutSeconds) };
  if (!('methods' in Object(target))) return { ...common, target: inThisThread(checkAdapter(target, 'The target')) };

  const config = checkConfig(target, path.resolve(), 'The comparison');
  const resolved = await resolveConfig(config, installed, reference);
  const ops = Object.fromEntries(resolved.operations.map(({ id }, index) => [id, config.methods[index].port]));
  return { ...common, ...resolved, target: inThisThread({ name: config.name, ops }) };
}

/** Starts a JVM. Close it when you are done. */
export async function openReference({ java, timeoutSeconds }: ReferenceOptions = {}): Promise<Reference> {
  const installed = await findJdk(java, 'The option java');
  const jvm = await openJvmOracle(installed, { timeoutSeconds });
  return {
    async compare(comparison) {
      checkComparison(comparison);
      const { target, ops, seconds, cases = seconds ? undefined : DEFAULT_CASES, strict } = comparison;
      const seed = String(comparison.seed ?? freshSeed());
      const setup = { java, target: typeof target === 'string' ? target : undefined };
      const sides = await sidesFor(target, installed, jvm, timeoutSeconds);
      try {
        return await runSession(new LocalExecutor(sides), {
          command: 'fuzz',
          setup,
          ops,
          cases,
          time: seconds,
          seed,
          strict,
        });
      } finally {
        await sides.target.close();
      }
    },
    close: () => jvm.close(),
  };
}

/** Runs one comparison on a JVM of its own, and gives the run as `run.json` would hold it. */
export async function compare({ java, timeoutSeconds, ...comparison }: Comparison & ReferenceOptions): Promise<Run> {
  const reference = await openReference({ java, timeoutSeconds });
  try {
    return await reference.compare(comparison);
  } finally {
    await reference.close();
  }
}
