import { operations } from '../../../engine/catalogue/index.js';
import type { Operation } from '../../../engine/catalogue/operation.js';
import { JDK_PROFILES, NEWEST_JDK } from '../../../engine/core/jdk.js';
import { selectOperations } from '../../targets/select-operations.js';
import { defineCommand } from '../command.js';
import { flags } from '../flags.js';

function line({ id, result, since, tolerance }: Operation): string {
  const notes = [since > JDK_PROFILES[0] && `since JDK ${since}`, tolerance && 'Java leaves some results open'].filter(
    Boolean,
  );
  return `${id} → ${result}${notes.length > 0 ? `  (${notes.join('; ')})` : ''}`;
}

const asJson = (records: readonly object[]): string =>
  `[\n${records.map((each) => JSON.stringify(each)).join(',\n')}\n]`;

export default defineCommand({
  flags: (parser) =>
    parser
      .positional('names', { type: 'string', array: true, describe: 'Ids, methods or classes, as for --ops' })
      .options({
        ops: flags.ops,
        jdk: { ...flags.jdk, describe: 'Only what this JDK has (default: the newest)' },
        config: { ...flags.config, describe: "List this config's members, with their words in the line protocol" },
        java: { ...flags.java, describe: "With --config: the JDK's home (default: JAVA_HOME, else PATH)" },
        json: { type: 'boolean', describe: 'Print an array of objects' },
      })
      .example('$0 ops BigDecimal', "List one class's operations")
      .example('$0 ops --json --jdk 17', 'List all that JDK 17 has, for a script')
      .example('$0 ops --config samebits.config.ts', 'List the members of your own classes, and what cannot be tried'),

  async run({ names = [], ops = [], jdk = NEWEST_JDK, config, java, json }) {
    const selectors = [...names, ...ops];
    if (config !== undefined) {
      const { listMembers, membersText } = await import('../member-list.js');
      const members = await listMembers(config, java, selectors);
      console.log(json ? asJson([...members.tried, ...members.untried]) : membersText(members));
      return 0;
    }
    const chosen = selectOperations(operations, selectors, jdk);
    const records = chosen.map(({ id, params, result, since, tolerance }) => ({
      id,
      params,
      result,
      since,
      tolerance,
    }));
    console.log(json ? asJson(records) : chosen.map(line).join('\n'));
    return 0;
  },
});
