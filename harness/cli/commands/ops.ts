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

export default defineCommand({
  flags: (parser) =>
    parser
      .positional('names', { type: 'string', array: true, describe: 'Ids, methods or classes, as for --ops' })
      .options({
        ops: flags.ops,
        jdk: { ...flags.jdk, describe: 'Only what this JDK has (default: the newest)' },
        json: { type: 'boolean', describe: 'Print an array of objects' },
      })
      .example('$0 ops BigDecimal', "List one class's operations")
      .example('$0 ops --json --jdk 17', 'List all that JDK 17 has, for a script'),

  async run({ names = [], ops = [], jdk = NEWEST_JDK, json }) {
    const chosen = selectOperations(operations, [...names, ...ops], jdk);
    const records = chosen.map(({ id, params, result, since, tolerance }) =>
      JSON.stringify({ id, params, result, since, tolerance }),
    );
    console.log(json ? `[\n${records.join(',\n')}\n]` : chosen.map(line).join('\n'));
    return 0;
  },
});
