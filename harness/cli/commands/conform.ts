import { chooseCases, chooseJdk } from '../../suites/choose-cases.js';
import { PassTable } from '../../suites/pass-table.js';
import { readSuites, SHIPPED_SUITES } from '../../suites/suites.js';
import { ListedCases } from '../../strategies/listed.js';
import { defineCommand } from '../command.js';
import { flags } from '../flags.js';
import { baselineFlags, runWithHistory } from '../history.js';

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
        config: flags.config,
        jdk: {
          ...flags.jdk,
          describe: "Whose answers to expect: 17, 21 or 25 (default: the installed JDK's, else 25)",
        },
        java: { ...flags.java, describe: "Expect the answers of this JDK's version" },
        ops: flags.ops,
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
    const { target, config, java, ops, jobs, timeout, strict, out, baseline, updateBaseline, force } = given;
    const suites = readSuites(given.suites ?? []);
    const jdk = await chooseJdk(suites, given);
    const listed = chooseCases(suites, jdk, given);
    const table = new PassTable(listed);
    // A config's signatures are read by a JVM.
    const sides = config === undefined ? { target, recorded: jdk } : { config, java };
    return runWithHistory(
      { baseline, updateBaseline, force },
      {
        command: 'conform',
        setup: { ...sides, timeoutSeconds: timeout },
        strategies: [new ListedCases(listed, table.observe)],
        mustTryAll: config !== undefined && given.topic === undefined,
        review: table.addTo,
        ...{ ops, jobs, strict, out },
      },
    );
  },
});
