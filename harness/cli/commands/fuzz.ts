import { findJdk } from '../../../oracles/jvm/find-jdk.js';
import { UserError } from '../../../support/user-error.js';
import { printable } from '../../../support/printable.js';
import { freshSeed } from '../../../support/fresh-seed.js';
import { Fuzzing } from '../../strategies/fuzzing.js';
import { Searching } from '../../strategies/searching.js';
import type { Request } from '../../strategies/strategy.js';
import type { Setup } from '../../targets/sides.js';
import { defineCommand } from '../command.js';
import { parseCount } from '../flag-values.js';
import { flags, valueFlag } from '../flags.js';
import { runWithHistory, historyFlags } from '../history.js';
import { programFlags } from '../program-flags.js';
import { jvmArgFlag, localesFlag, setupOf, targetJvmFlags } from '../side-flags.js';

const DEFAULT_SECONDS = 10;
const BRIEF = { cases: 20_000, seconds: 60 };

/** A JVM's options may be there to compare its compilers, so with any it runs as it would in a long run. */
function isBrief({ jvmArgs = [], targetJvmArgs = [] }: Setup, { ops = [], cases, time }: Request): boolean {
  if (jvmArgs.length + targetJvmArgs.length > 0) return false;
  // Programs use as much code as all the operations together.
  const isBroad = ops.every((op) => op === 'snippets');
  return (cases ?? Infinity) <= BRIEF.cases || (isBroad && (time ?? Infinity) <= BRIEF.seconds);
}

async function checkVersion(java: string | undefined, wanted: number): Promise<void> {
  const { feature, home } = await findJdk(java);
  if (feature === wanted) return;
  throw new UserError(
    `--jdk asks for JDK ${wanted}, but the one at ${home} is ${feature}. Name a JDK ${wanted} with --java.`,
  );
}

export default defineCommand({
  flags: (parser) =>
    parser
      .options({
        target: flags.target,
        config: flags.config,
        java: flags.java,
        jdk: valueFlag('jdk', 'Refuse to run unless the reference is this version of the JDK', parseCount),
        ...jvmArgFlag,
        ...targetJvmFlags,
        ops: flags.ops,
        ...localesFlag,
        ...programFlags,
        seed: flags.seed,
        cases: flags.cases,
        time: { ...flags.time, defaultDescription: `${DEFAULT_SECONDS}s, unless --cases is given` },
        shard: flags.shard,
        jobs: flags.jobs,
        timeout: flags.timeout,
        strict: flags.strict,
        guide: flags.guide,
        'min-coverage': flags.minCoverage,
        ...historyFlags,
        out: flags.out,
      })
      .example('$0 fuzz', 'Check the engine for ten seconds')
      .example('$0 fuzz --target naive --ops Math.round', 'See where plain JavaScript differs from Java')
      .example('$0 fuzz --target ./port.ts --cases 200000', 'Check your own port')
      .example('$0 fuzz --baseline known.json --update-baseline', 'Accept the findings, so that only new ones fail')
      .example('$0 fuzz --seed nightly-42 --shard 2/4 --time 20m', 'Run one of four shards'),

  async run({ jdk, ops, cases, time, shard, jobs, strict, out, guide, minCoverage, seed: given, ...rest }) {
    if (jdk !== undefined) await checkVersion(rest.java, jdk);
    if (!guide && minCoverage !== undefined) {
      throw new UserError('--min-coverage cannot go with --no-guide: coverage is measured by the guided search.');
    }
    if (shard && shard.count > 1 && given === undefined) {
      console.error('Note: shards can be merged only if they have the same --seed.');
    }
    const seed = given ?? freshSeed();
    console.error(`Seed ${printable(seed)}`);
    const request = { ops, cases, time: time ?? (cases === undefined ? DEFAULT_SECONDS : undefined) };
    const setup = setupOf(rest);
    return runWithHistory(rest, {
      command: 'fuzz',
      strategies: [new Fuzzing(), new Searching()],
      setup: { ...setup, guide, isBrief: isBrief(setup, request) },
      ...{ ...request, seed, shard, jobs, strict, minCoverage, out },
    });
  },
});
