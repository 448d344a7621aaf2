import { existsSync } from 'node:fs';
import { nearestProfile } from '../../../oracles/jvm/find-jdk.js';
import type { Run } from '../../../storage/run/run.js';
import { UserError } from '../../../support/user-error.js';
import { isSavedIn, readRun } from '../../../storage/run/read-run.js';
import { printable } from '../../../support/printable.js';
import { counted } from '../../../support/quantities.js';
import { Replay } from '../../history/replay.js';
import { targetOrConfig } from '../../targets/target-or-config.js';
import { Fuzzing } from '../../strategies/fuzzing.js';
import { ListedCases, StoredInputs } from '../../strategies/listed.js';
import { defineCommand } from '../command.js';
import { conclude, runWithProgress } from '../run-command.js';
import { parseText } from '../flag-values.js';
import { DEFAULT_OUT, flags, valueFlag } from '../flags.js';
import { jvmArgFlag, setupOf, targetJvmFlags, type SideFlags } from '../side-flags.js';

const isJvm = (target = ''): boolean => target.startsWith('jvm:');

/** The run's target, but for what the flags replace. With two JDKs, or a config and a command, each flag replaces only its own part. */
function targetOf(run: Run, given: SideFlags): SideFlags {
  const own = { target: run.target.spec, config: run.settings.config };
  const { target = own.target, config = own.config } = given;
  if (target?.startsWith('cmd:') && own.config !== undefined) return { target, config };
  if (!isJvm(own.target) || !isJvm(target)) {
    return (given.target ?? given.config) === undefined ? own : targetOrConfig(given.target, given.config);
  }
  return { target, config, targetJvmArg: run.target.args, targetClasspath: run.target.classpath };
}

export default defineCommand({
  flags: (parser) =>
    parser
      .positional('run', { type: 'string', default: DEFAULT_OUT, describe: "A run's folder, or its run.json" })
      .positional('ids', { type: 'string', array: true, describe: "Findings' ids, or their starts (default: all)" })
      .options({
        target: { ...flags.target, describe: "As for fuzz (default: the run's)" },
        config: { ...flags.config, describe: "As for fuzz (default: the run's)" },
        java: { ...flags.java, describe: "The reference JDK's home (default: the run's, else JAVA_HOME, else PATH)" },
        ...jvmArgFlag,
        ...targetJvmFlags,
        timeout: flags.timeout,
        strict: flags.strict,
        out: valueFlag('out', 'A folder for a report of the replay (default: none)', parseText),
      })
      .example('$0 replay', "Ask again for the last run's findings; exit 0 once all are fixed")
      .example('$0 replay nightly 5d0c9e41aa --target ./port.ts', 'Replay one finding against your working copy'),

  async run({ run: first, ids: others = [], out, ...given }) {
    const isId = /^[\da-f]{4,}$/.test(first) && !existsSync(first);
    const [location, ids] = isId ? [DEFAULT_OUT, [first, ...others]] : [first, others];
    const run = readRun(location);
    if (out !== undefined && isSavedIn(out, location)) {
      throw new UserError(`The replay's report would replace the run in ${out}. Give --out another folder.`);
    }
    const { target, config, ...targetJvm } = targetOf(run, given);
    // A suite's findings bring Java's answers with them, so they need no JDK.
    const recorded =
      run.command === 'conform' && (given.java ?? given.jvmArg ?? config) === undefined
        ? nearestProfile(run.jdk)
        : undefined;
    const replay = new Replay(run, location, ids, recorded !== undefined);
    if (replay.cases.length === 0) {
      console.log(`${location} has no finding to replay.`);
      return 0;
    }

    const java = given.java ?? [run.reference.spec].find((home) => home !== undefined && existsSync(home));
    console.error(
      `Replaying ${counted(replay.cases.length, 'finding')} on ${printable([target, config].filter(Boolean).join(' with ') || 'engine')}`,
    );
    const stored = {
      ...targetJvm,
      ...run.settings.programs,
      jvmArg: run.reference.args,
      locales: run.settings.locales,
    };
    const setup = { ...setupOf({ ...stored, ...given, java }, { target, config }), recorded };
    const common = { setup, strict: given.strict ?? run.settings.strict, jobs: 1 };
    for (const { op, cases } of recorded ? [] : replay.searches) {
      const search = { command: 'fuzz', strategies: [new Fuzzing()], ops: [op], seed: run.seed, cases } as const;
      replay.observeSearch(op, await runWithProgress({ ...common, ...search }));
    }
    const replayed = await runWithProgress({
      ...common,
      command: 'replay',
      ops: [...new Set(replay.cases.map(({ op }) => op))],
      strategies: [new ListedCases(replay.cases), new StoredInputs(replay.repeats)],
      onVerdict: replay.verdicts.observe,
      review: replay.review,
      out,
    });
    if (!recorded && replayed.jdk !== run.jdk)
      replayed.notices.push(`The findings are from JDK ${run.jdk}. Pass one with --java.`);
    const status = await conclude(replayed, out);
    if (status !== 1 && !replayed.partial) replay.checkAllCompared();
    return status;
  },
});
