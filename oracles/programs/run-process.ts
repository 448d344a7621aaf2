// Runs one process to its end, or until it has been silent for too long.
import { execa } from 'execa';
import { children } from '../process/children.js';
import { shareOfACore, type Launch } from '../process/connection.js';
import { endTreeWithThisThread, HAS_PROCESS_GROUPS, killChild } from '../process/process-tree.js';
import { BEGINNING } from './transcript.js';

export interface Patience {
  /** In seconds, until the first program begins. */
  readonly building: number;
  /** From each program's beginning to the next's. */
  readonly running: number;
}

export interface Exit {
  readonly stdout: string;
  /** Both streams. */
  readonly output: string;
  /** Undefined if it ended with status 0. */
  readonly failure?: { readonly kind: 'crash' | 'hang'; readonly name: string };
  /** As `Patience` counts them: fewer on a busy machine. */
  readonly seconds: number;
}

const TICK_MS = 50;
const MOST_KEPT = 1 << 26;

export async function runProcess(
  { file, args, options }: Launch,
  patience: Patience,
  signal: AbortSignal,
): Promise<Exit> {
  const settings = { detached: HAS_PROCESS_GROUPS, stdin: 'ignore', buffer: false, reject: false } as const;
  const child = execa(file, args, { ...options, ...settings });
  const { pid } = child;
  const stop = (): void => void (pid && killChild(-pid));
  const stopWatching = pid ? endTreeWithThisThread(pid) : undefined;
  if (pid) children.emit('started', -pid);
  signal.addEventListener('abort', stop);

  let [stdout, stderr, seconds, limit, isHung] = ['', '', 0, patience.building, false];
  child.stdout.setEncoding('utf8').on('data', (text: string) => {
    if (stdout.length < MOST_KEPT) stdout += text;
    if (BEGINNING.test(text) || text.includes('\nends:')) limit = seconds + patience.running;
  });
  child.stderr.setEncoding('utf8').on('data', (text: string) => void (stderr.length < MOST_KEPT && (stderr += text)));
  // Counting ticks keeps this thread's own pauses from passing for the child's.
  const watchdog = setInterval(() => {
    seconds += (TICK_MS / 1000) * shareOfACore();
    if ((isHung ||= seconds > limit)) stop();
  }, TICK_MS);
  const { exitCode, signal: killer, originalMessage } = await child;

  clearInterval(watchdog);
  signal.removeEventListener('abort', stop);
  stopWatching?.();
  if (pid) children.emit('ended', -pid);
  const exit = { stdout, output: `${stderr}\n${stdout}`.trim() || (originalMessage ?? ''), seconds };
  if (isHung) return { ...exit, failure: { kind: 'hang', name: `no answer in ${patience.running} s` } };
  const name = killer ? `killed by ${killer}` : exitCode === undefined ? 'not started' : `exit status ${exitCode}`;
  return exitCode === 0 ? exit : { ...exit, failure: { kind: 'crash', name } };
}
