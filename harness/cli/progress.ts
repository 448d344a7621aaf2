import { SingleBar } from 'cli-progress';
import { counted } from '../../support/quantities.js';

const STEPS = 1000;
const PLAIN_LINE_EVERY_MS = 5000;

/** A bar on a terminal; elsewhere, a plain line now and then. Both go to standard error. */
export class ProgressDisplay {
  private bar?: SingleBar;

  update({ done, cases, findings }: { done: number; cases: number; findings: number }): void {
    const counts = { counts: `${counted(cases, 'case')}, ${counted(findings, 'finding')}` };
    if (this.bar) return this.bar.update(done * STEPS, counts);
    this.bar = new SingleBar({
      format: process.stderr.isTTY ? '{bar} {percentage}%  {counts}' : '{percentage}%  {counts}',
      barCompleteChar: '█',
      barIncompleteChar: '░',
      barsize: 30,
      clearOnComplete: process.stderr.isTTY,
      linewrap: true,
      noTTYOutput: true,
      notTTYSchedule: PLAIN_LINE_EVERY_MS,
    });
    this.bar.start(STEPS, done * STEPS, counts);
  }

  stop(): void {
    this.bar?.stop();
  }
}
