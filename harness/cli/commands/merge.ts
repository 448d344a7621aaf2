import { UserError } from '../../../support/user-error.js';
import { mergeShards } from '../../../storage/run/merge.js';
import { prepareOutput } from '../../../reports/output.js';
import { isSavedIn, readRun } from '../../../storage/run/read-run.js';
import { History } from '../../history/history.js';
import { defineCommand } from '../command.js';
import { flags } from '../flags.js';
import { concludeWithHistory, historyFlags } from '../history.js';

export default defineCommand({
  flags: (parser) =>
    parser
      .positional('shards', { type: 'string', array: true, demandOption: true, describe: "Each shard's folder" })
      .options({ ...historyFlags, 'min-coverage': flags.minCoverage, out: flags.out })
      .example('$0 merge shard-1 shard-2 --out all', 'Join two shards')
      .example('$0 merge shards/* --baseline known.json --update-baseline', 'Accept what the shards found'),

  async run({ shards, out, minCoverage, ...files }) {
    const merged = mergeShards(shards.map((location) => ({ location, run: readRun(location) })));
    merged.settings.minCoverage = minCoverage ?? merged.settings.minCoverage;
    if (shards.some((location) => isSavedIn(out, location))) {
      throw new UserError(`The merged run would replace the shard in ${out}. Give --out another folder.`);
    }
    const history = new History(files);
    prepareOutput(out);
    return concludeWithHistory(history, history.review(merged), out);
  },
});
