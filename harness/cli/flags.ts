// Flags that several commands share.
import { availableParallelism } from 'node:os';
import { UserError } from '../../support/user-error.js';
import { TARGET_SPELLINGS } from '../targets/target-kinds.js';
import { DEFAULT_OUT } from './default-out.js';
import { parseCount, parseJdk, parsePercent, parseSeconds, parseShard, parseText } from './flag-values.js';
import { valueFlag } from './value-flag.js';

export { valueFlag };

const MAX_JOBS = 256;
const MAX_DEFAULT_JOBS = 8;

function parseJobs(text: string, flag: string): number {
  const jobs = parseCount(text, flag);
  if (jobs > MAX_JOBS) throw new UserError(`--${flag} is at most ${MAX_JOBS}, not ${jobs}: each job runs a JVM.`);
  return jobs;
}

export { DEFAULT_OUT };

export const flags = {
  target: valueFlag('target', `${TARGET_SPELLINGS} (default: engine)`, parseText),
  config: valueFlag(
    'config',
    'Your own Java methods and their ports (default, without --target: samebits.config.ts)',
    parseText,
  ),
  java: valueFlag('java', "The reference JDK's home (default: JAVA_HOME, else PATH)", parseText),
  jdk: valueFlag('jdk', 'The JDK version to follow: 17, 21 or 25', parseJdk),
  ops: {
    type: 'string',
    // As an `array`, it would take the operation `-double` for a flag.
    nargs: 1,
    coerce: (given: string | string[]) => [given].flat(),
    describe:
      'An id, a method (Math.round), a class (BigDecimal), "operators" or "snippets"; repeatable (default: all)',
  },
  seed: valueFlag('seed', 'Any text (default: fresh, and printed)', parseText),
  cases: valueFlag('cases', 'Cases for each operation', parseCount),
  time: valueFlag('time', 'A budget for the whole run, such as 30s or 10m', parseSeconds),
  shard: valueFlag('shard', 'I/N: run only the Ith of N shares of the cases', parseShard),
  jobs: {
    ...valueFlag('jobs', 'Threads, each with a JVM of its own', parseJobs),
    default: String(Math.min(MAX_DEFAULT_JOBS, availableParallelism())),
    defaultDescription: `the cores, up to ${MAX_DEFAULT_JOBS}`,
  },
  timeout: valueFlag('timeout', 'How long one case may take before it counts as a hang (default: 3s)', parseSeconds),
  guide: {
    type: 'boolean',
    default: true,
    describe: 'Let the code of your own methods and classes guide the search; --no-guide for blind cases alone',
  },
  minCoverage: valueFlag(
    'min-coverage',
    "Exit with 2 if less than this percentage of the Java's branches was taken",
    parsePercent,
  ),
  strict: { type: 'boolean', describe: 'Count results that differ within what Java allows as mismatches' },
  out: { ...valueFlag('out', 'The folder for run.json and index.html', parseText), default: DEFAULT_OUT },
} as const;
