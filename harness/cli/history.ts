// The baseline and the corpus, as every command that finds something uses them.
import { writeReport, type ReportOptions } from '../../reports/output.js';
import type { Run } from '../../storage/run/run.js';
import { DEFAULT_CORPUS, History, type HistoryFiles } from '../history/history.js';
import { StoredInputs } from '../strategies/listed.js';
import type { ExitStatus } from './command.js';
import { conclude, runWithProgress, type RunOptions } from './run-command.js';
import { parseText } from './flag-values.js';
import { valueFlag } from './flags.js';

export const baselineFlags = {
  baseline: valueFlag('baseline', 'A file of known findings, which do not fail the run', parseText),
  'update-baseline': { type: 'boolean', describe: 'Add the new findings to the baseline, and remove the fixed ones' },
  force: { type: 'boolean', describe: "Update the baseline even if it seems to be another target's or JDK's" },
} as const;

export const historyFlags = {
  ...baselineFlags,
  corpus: {
    type: 'string',
    nargs: 1,
    default: DEFAULT_CORPUS,
    describe:
      'The file that keeps inputs that failed or reached something new, to be tried first in later runs; --no-corpus for none',
    coerce(given: string | false | (string | false)[]): string | false {
      const last = [given].flat().at(-1);
      return last !== false && parseText(String(last), 'corpus');
    },
  },
} as const;

/** As `conclude`, after writing the baseline and the corpus. If that fails, the report is still written. */
export async function concludeWithHistory(
  history: History,
  reviewed: Run,
  out?: string,
  options?: ReportOptions,
): Promise<ExitStatus> {
  const run = await history.record(reviewed).catch(async (error: unknown) => {
    if (out !== undefined) await writeReport(out, reviewed, options).catch(() => undefined);
    throw error;
  });
  return conclude(run, out, options);
}

/** `runWithProgress` and `conclude`, with the stored inputs tried first and the findings held against the baseline. */
export async function runWithHistory(files: HistoryFiles, options: RunOptions): Promise<ExitStatus> {
  const history = new History(files, options.setup);
  const run = await runWithProgress({
    ...options,
    strategies: [new StoredInputs(history.stored, history.verdicts.exclude), ...options.strategies],
    startingInputs: history.startingInputs(options.seed, options.cases),
    isExhaustive: files.updateBaseline,
    keepsExamples: files.baseline !== undefined || options.shard !== undefined,
    onVerdict: history.verdicts.observe,
    review: (raw) => history.review(options.review?.(raw) ?? raw),
  });
  return concludeWithHistory(history, run, options.out);
}
