// What every comparing command does around its session: progress, checkpoints, signals, the report, the exit status.
import { UserError } from '../../support/user-error.js';
import { exitStatus } from '../../reports/summary/outcome.js';
import {
  prepareOutput,
  setEarlierRunAside,
  writeReport,
  writeRunFile,
  type ReportOptions,
} from '../../reports/output.js';
import type { Run } from '../../storage/run/run.js';
import { renderTerminal } from '../../reports/terminal.js';
import { runSession, type Progress, type SessionOptions } from '../coordinator/session.js';
import { PoolExecutor } from '../coordinator/pool-executor.js';
import type { Setup } from '../targets/sides.js';
import type { ExitStatus } from './command.js';
import { interruption } from './interruption.js';
import { ProgressDisplay } from './progress.js';

export interface RunOptions extends Omit<SessionOptions, 'signal' | 'onProgress'> {
  readonly setup: Setup;
  readonly jobs: number;
  /** Without it, no report is written. */
  readonly out?: string;
  /** Applied to each checkpoint and to the final run, before it is written. */
  review?(run: Run): Run;
}

const SAVE_FINDINGS_AFTER_MS = 500;
const SAVE_COUNTS_AFTER_MS = 10_000;
/** Saving a large run may take no more than this share of the time. */
const SAVING_SHARE = 0.05;

/** Saves the run now and then, so that even SIGKILL leaves the findings so far. */
function checkpoints(save: (run: Run) => void): (progress: Progress) => void {
  let last = { at: -Infinity, took: 0, revision: -1 };
  return ({ revision, snapshot }) => {
    const now = performance.now();
    const interval = revision === last.revision ? SAVE_COUNTS_AFTER_MS : SAVE_FINDINGS_AFTER_MS;
    if (now - last.at < Math.max(interval, last.took / SAVING_SHARE)) return;
    save(snapshot());
    last = { at: now, took: performance.now() - now, revision };
  };
}

/** Runs a session in worker threads, and gives its reviewed run. */
export async function runWithProgress({ jobs, out, review: own, ...options }: RunOptions): Promise<Run> {
  if (out !== undefined) {
    prepareOutput(out);
    setEarlierRunAside(out);
  }
  const code = options.shard && (await (await import('../targets/code-hashes.js')).codeHashes(options.setup));
  const review = (run: Run): Run => ({ ...(own?.(run) ?? run), ...(code && { code }) });
  const signal = interruption();
  const executor = new PoolExecutor(options.setup, jobs);
  if (options.time !== undefined) executor.openAll();
  const display = new ProgressDisplay();
  const checkpoint = out === undefined ? undefined : checkpoints((run) => writeRunFile(out, review(run)));
  let latest: Progress | undefined;
  let timer: NodeJS.Timeout | undefined;
  try {
    const session = runSession(executor, { ...options, signal, onProgress: (progress) => (latest = progress) });
    // On a timer, so that findings are saved even while every task waits for a hang.
    const watch = new Promise<never>((_, reject) => {
      timer = setInterval(() => {
        try {
          if (latest === undefined && signal.aborted) throw new UserError('Stopped before any case was compared.');
          if (latest === undefined) return;
          display.update(latest);
          checkpoint?.(latest);
        } catch (error) {
          reject(error);
        }
      }, 100);
    });
    const run = await Promise.race([session, watch]);
    if (latest) display.update(latest);
    return review(run);
  } finally {
    clearInterval(timer);
    display.stop();
    await executor.close();
  }
}

/** Writes the report, prints the findings in brief, and gives the exit status. */
export async function conclude(run: Run, out?: string, options?: ReportOptions): Promise<ExitStatus> {
  if (out !== undefined) await writeReport(out, run, options);
  console.log(renderTerminal(run, out, options?.since));
  return exitStatus(run);
}
