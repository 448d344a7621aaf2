import { UserError } from '../../../support/user-error.js';
import { prepareOutput } from '../../../reports/output.js';
import { isSavedIn, locateRun, readRun } from '../../../storage/run/read-run.js';
import { History } from '../../history/history.js';
import { defineCommand } from '../command.js';
import { parseText } from '../flag-values.js';
import { DEFAULT_OUT, valueFlag } from '../flags.js';
import { baselineFlags, concludeWithHistory } from '../history.js';

export default defineCommand({
  flags: (parser) =>
    parser
      .positional('run', { type: 'string', default: DEFAULT_OUT, describe: "A run's folder, or its run.json" })
      .options({
        since: valueFlag('since', 'An earlier run: show what has changed since', parseText),
        ...baselineFlags,
        out: valueFlag('out', "The folder to write to (default: the run's own)", parseText),
      })
      .example('$0 report', 'Write the HTML, JUnit XML and Markdown of the last run again')
      .example('$0 report tonight --since last-night', 'Show what has appeared and gone')
      .example('$0 report tonight --baseline known.json --update-baseline', "Accept a finished run's findings"),

  async run({ run: location, since: earlier, out: given, baseline, updateBaseline, force }) {
    const run = readRun(location);
    const since = earlier === undefined ? undefined : readRun(earlier);
    const out = given ?? locateRun(location).dir;
    if (given === undefined && !isSavedIn(out, location)) {
      throw new UserError(`${location} has no folder of its own. Name one for its report with --out.`);
    }
    const history = new History({ baseline, updateBaseline, force });
    prepareOutput(out);
    return concludeWithHistory(history, history.review(run), out, { since });
  },
});
