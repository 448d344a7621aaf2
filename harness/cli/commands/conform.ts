import path from 'node:path';
import { UserError } from '../../../support/user-error.js';
import { loadConfig } from '../../config/load-config.js';
import { freshnessOf, joinedRecording, ownMethods } from '../../suites/recordings.js';
import { TARGET_KINDS } from '../../targets/target-kinds.js';
import { targetOrConfig } from '../../targets/target-or-config.js';
import { chooseCases, chooseJdk, keepToPrograms, type Choice } from '../../suites/choose-cases.js';
import { PassTable } from '../../suites/pass-table.js';
import { readSuites, SHIPPED_SUITES, type Suite } from '../../suites/suites.js';
import { ListedCases } from '../../strategies/listed.js';
import { defineCommand } from '../command.js';
import { flags } from '../flags.js';
import { baselineFlags, runWithHistory } from '../history.js';
import { programChoiceOf, programFlags } from '../program-flags.js';
import { setupOf, targetJvmFlags, type SideFlags } from '../side-flags.js';

/** The default config is meant only by vectors that nothing else could answer. */
function subjectOf(suites: readonly Suite[], { target, config }: SideFlags): Pick<Choice, 'target' | 'config'> {
  if (config !== undefined) return targetOrConfig(/^(jvm|cmd):/.test(target ?? '') ? target : undefined, config);
  const hasOwnMethods = suites.some(({ recordings }) => recordings.some((each) => ownMethods(each).length > 0));
  return target !== undefined || hasOwnMethods ? targetOrConfig(target, config, hasOwnMethods) : {};
}

export default defineCommand({
  flags: (parser) =>
    parser
      .positional('suites', {
        type: 'string',
        array: true,
        describe: `Your own .jsonl files or folders, or the shipped ${SHIPPED_SUITES.join(' or ')} (default: both)`,
      })
      .options({
        target: flags.target,
        config: {
          ...flags.config,
          describe: 'The ports of your own methods (default, for vectors of such methods: samebits.config.ts)',
        },
        jdk: {
          ...flags.jdk,
          describe: "Whose answers to expect: 17, 21 or 25 (default: the installed JDK's, else 25)",
        },
        java: { ...flags.java, describe: "Expect the answers of this JDK's version" },
        ...targetJvmFlags,
        ops: flags.ops,
        ...programFlags,
        topic: { type: 'string', array: true, nargs: 1, describe: 'A topic of the pass table; repeatable' },
        jobs: flags.jobs,
        timeout: flags.timeout,
        strict: flags.strict,
        ...baselineFlags,
        out: flags.out,
      })
      .example('$0 conform', 'Check the engine against the shipped suites; no JDK is needed')
      .example('$0 conform --target ./port.ts --jdk 17', "Check your port against JDK 17's answers")
      .example('$0 conform round.jsonl my-snippets.jsonl', 'Run suites of your own'),

  async run(given) {
    const { ops, jobs, strict, out, baseline, updateBaseline, force } = given;
    const suites = readSuites(given.suites ?? []);
    const { target, config } = subjectOf(suites, given);
    const jdk = await chooseJdk(suites, given);
    const { kept: listed, notices } = keepToPrograms(
      chooseCases(suites, jdk, { ...given, config }),
      programChoiceOf(given),
      jdk,
    );
    const runsClasses = TARGET_KINDS.compiler.argumentOf(target ?? '') !== undefined;
    const table = new PassTable(listed);
    const { stale = [], unknown = [] } =
      config === undefined ? {} : freshnessOf(suites, await loadConfig(path.resolve(config)));
    if (updateBaseline && stale.length > 0) throw new UserError(stale.join(' '));
    return runWithHistory(
      { baseline, updateBaseline, force },
      {
        command: 'conform',
        setup: {
          ...setupOf({ ...given, java: runsClasses ? given.java : undefined }, { target, config }),
          recorded: jdk,
          recording: joinedRecording(suites, jdk),
        },
        strategies: [new ListedCases(listed, table.observe)],
        review: (run) =>
          table.addTo({
            ...run,
            notices: [...run.notices, ...notices, ...unknown],
            doubts: [...(run.doubts ?? []), ...stale],
          }),
        ...{ ops, jobs, strict, out },
      },
    );
  },
});
