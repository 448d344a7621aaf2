// Whose baseline it is. To another target every entry looks fixed, so its update would delete them all.
import path from 'node:path';
import { printable } from '../../support/printable.js';
import { counted } from '../../support/quantities.js';
import { UserError } from '../../support/user-error.js';
import type { Run } from '../run/run.js';
import type { Baseline, KnownFinding } from './file.js';

/** `--target` and `--config`, as they were given. */
export interface Subject {
  readonly target?: string;
  readonly config?: string;
}

const ENGINE = 'engine';

/** The same on every machine and from every folder: paths are relative to the baseline, and a JDK has none. */
function nameOf({ target = ENGINE, config }: Subject, file: string): string {
  const relative = (given: string): string => path.relative(path.dirname(file), given).split(path.sep).join('/');
  if (target.startsWith('jvm:')) return config === undefined ? 'jvm' : `jvm with ${relative(config)}`;
  if (config !== undefined) return target.startsWith('cmd:') ? `${target} with ${relative(config)}` : relative(config);
  return /^[a-z]{2,}:/.test(target) || !/[\\/]|\.[cm]?[jt]sx?$/.test(target) ? target : relative(target);
}

function subjectOf({ target, settings }: Run): Subject {
  return { target: target.spec, config: settings.config };
}

function refuse(file: string, problem: string, remedy: string): never {
  throw new UserError(printable(`${file} was not updated: ${problem} ${remedy} If you mean it, add --force.`));
}

/** If the baseline says that it is another target's, a sentence that says so. */
export function otherOwner(baseline: Baseline, file: string, subject: Subject | Run): string | undefined {
  const owner = baseline.madeFor?.target;
  const name = nameOf('settings' in subject ? subjectOf(subject) : subject, file);
  if (owner === undefined || owner === name || baseline.findings.length === 0) return undefined;
  return `it holds the findings of ${owner}, and this run is of ${name}.`;
}

export function checkOwner(baseline: Baseline, file: string, subject: Subject | Run): void {
  const problem = otherOwner(baseline, file, subject);
  if (problem) refuse(file, problem, 'Give the --target or --config that it was made with, or another --baseline.');
}

function stillFailing({ findings }: Baseline, run: Run): number {
  const met = new Set(run.findings.filter(({ status }) => status !== 'fixed').map(({ id }) => id));
  return findings.filter(({ id }) => met.has(id)).length;
}

/** Refuses an update that looks like a slip. A baseline that names no target is judged by what would be left of it. */
export function checkUpdate(baseline: Baseline, file: string, run: Run, removed: readonly KnownFinding[]): void {
  checkOwner(baseline, file, run);
  if (removed.length === 0) return;
  const { madeFor } = baseline;
  const name = nameOf(subjectOf(run), file);
  const reasons = removed.filter(({ reason }) => reason !== '').length;
  const loss = `${counted(removed.length, 'entry', 'entries')}${reasons ? ` and ${counted(reasons, 'reason')}` : ''}`;
  if (madeFor && madeFor.jdk !== run.jdk) {
    const problem = `it was made on JDK ${madeFor.jdk}, and this run on JDK ${run.jdk} would remove ${loss}.`;
    refuse(file, problem, 'Keep a baseline for each JDK.');
  }
  if (!madeFor && (name === ENGINE || reasons > 0) && stillFailing(baseline, run) < removed.length) {
    const problem = `it does not say whose findings it holds, and this run of ${name} would remove ${loss}.`;
    refuse(file, problem, 'Is --target or --config missing?');
  }
}

/** The record after an update. A run that has met none of the entries is no proof that they are its own. */
export function ownerAfter(baseline: Baseline, file: string, run: Run, isForced: boolean): Baseline['madeFor'] {
  const isOwn = isForced || baseline.findings.length === 0 || (!baseline.madeFor && stillFailing(baseline, run) > 0);
  return isOwn ? { target: nameOf(subjectOf(run), file), jdk: run.jdk } : baseline.madeFor;
}
