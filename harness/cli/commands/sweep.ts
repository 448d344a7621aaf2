import { UserError } from '../../../support/user-error.js';
import { Sweep } from '../../strategies/sweep.js';
import { defineCommand } from '../command.js';
import { parseCount } from '../flag-values.js';
import { flags, valueFlag } from '../flags.js';
import { baselineFlags, runWithHistory } from '../history.js';
import { jvmArgFlag, setupOf, targetJvmFlags } from '../side-flags.js';

export default defineCommand({
  flags: (parser) =>
    parser
      .positional('names', { type: 'string', array: true, describe: 'Operations, as --ops takes them' })
      .options({
        target: flags.target,
        config: flags.config,
        java: flags.java,
        ...jvmArgFlag,
        ...targetJvmFlags,
        ops: { ...flags.ops, describe: 'An id, or a method or class for all of it that can be swept; repeatable' },
        shard: flags.shard,
        jobs: flags.jobs,
        timeout: flags.timeout,
        strict: flags.strict,
        'max-mismatches': {
          ...valueFlag('max-mismatches', 'Leave an operation once it has this many', parseCount),
          default: '5000000',
        },
        ...baselineFlags,
        out: flags.out,
      })
      .example("$0 sweep --ops 'Math.round(float)'", 'Check the engine on every float')
      .example("$0 sweep --ops '(float)int' --target ./port.ts", 'Check your own port on every int')
      .example("$0 sweep --ops 'Float.toString(float)' --shard 1/64", 'Check an evenly spread share'),

  async run({ names = [], ops: flagged = [], shard, jobs, strict, maxMismatches, out, ...rest }) {
    const ops = [...names, ...flagged];
    const setup = setupOf(rest);
    if (ops.length === 0 && setup.config === undefined) {
      throw new UserError("Name an operation to sweep, as in: samebits sweep --ops 'Math.round(float)'");
    }
    const strategies = [new Sweep({ shard, maxMismatches })];
    return runWithHistory(rest, { command: 'sweep', setup, strategies, ops, shard, jobs, strict, out });
  },
});
