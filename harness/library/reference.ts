import path from 'node:path';
import { checkKeys } from '../../support/check-keys.js';
import { UserError } from '../../support/user-error.js';
import type { Adapter } from '../../oracles/adapters/types.js';
import { findJdk } from '../../oracles/jvm/find-jdk.js';
import { snippetOperation } from '../../oracles/snippets/operation.js';
import type { Config } from '../config/config.js';
import { checkConfig } from '../config/load-config.js';
import type { Run } from '../../storage/run/run.js';
import { freshSeed } from '../../support/fresh-seed.js';
import { runSession } from '../coordinator/session.js';
import { Fuzzing } from '../strategies/fuzzing.js';
import { Searching } from '../strategies/searching.js';
import { LocalExecutor } from '../worker/local-executor.js';
import { pairWith, startReference } from '../targets/open-sides.js';
import {
  openAdapterObject,
  openConfigObject,
  openTarget,
  type LiveContext,
  type TargetSide,
} from '../targets/open-target.js';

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
  /** False for blind cases alone, as with `--no-guide`. */
  readonly guide?: boolean;
}

/** A running JVM that any number of comparisons can share. */
export interface Reference {
  compare(comparison: Comparison): Promise<Run>;
  /** Ends the JVM. */
  close(): Promise<void>;
}

const DEFAULT_CASES = 10_000;

function checkComparison(comparison: Comparison): void {
  checkKeys(comparison, ['target', 'ops', 'cases', 'seconds', 'seed', 'strict', 'guide'], 'The comparison');
  const { cases = 1, seconds = 1 } = comparison;
  if (!Number.isSafeInteger(cases) || cases < 1)
    throw new UserError(`cases is a whole number from 1 up, not ${cases}.`);
  if (!(seconds > 0 && Number.isFinite(seconds))) throw new UserError(`seconds is a positive number, not ${seconds}.`);
}

async function openAny(target: Comparison['target'], context: LiveContext): Promise<TargetSide> {
  if (typeof target === 'string') return openTarget(target, context);
  if (!['methods', 'classes'].some((key) => key in Object(target))) return openAdapterObject(target, context);
  return openConfigObject(checkConfig(target, path.resolve(), 'The comparison'), context);
}

/** Starts a JVM. Close it when you are done. */
export async function openReference({ java, timeoutSeconds }: ReferenceOptions = {}): Promise<Reference> {
  const context = startReference(await findJdk(java, 'The option java'), { timeoutSeconds });
  const jvm = await context.reference;
  return {
    async compare(comparison) {
      checkComparison(comparison);
      const { target, ops, seconds, cases = seconds ? undefined : DEFAULT_CASES, strict, guide } = comparison;
      const seed = String(comparison.seed ?? freshSeed());
      const setup = { java, guide, target: typeof target === 'string' ? target : undefined };
      const sides = await pairWith(context, openAny(target, context));
      // Programs are left to the command line: `cases` of them would take minutes.
      const operations = sides.operations.filter((operation) => operation !== snippetOperation);
      try {
        return await runSession(new LocalExecutor({ ...sides, operations, guide }), {
          command: 'fuzz',
          strategies: [new Fuzzing(), new Searching()],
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
