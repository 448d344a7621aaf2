// CI publishes the `--out` folder whatever the exit status, so a command that fails must not leave a green one.
import { existsSync, realpathSync } from 'node:fs';
import path from 'node:path';
import { DEFAULT_OUT } from './default-out.js';

/** Flags and positional arguments before they are checked: any may be repeated, or of another type. */
export type ReportFlags = Readonly<Record<string, unknown>>;

/** The arguments that name a run to read. */
const INPUTS = ['run', 'since', 'shards'];

const textsOf = (value: unknown): string[] => [value].flat().filter((each) => typeof each === 'string');
const realOf = (location: string): string | undefined => (existsSync(location) ? realpathSync(location) : undefined);

export async function withdrawAfterFailure(flags: ReportFlags, why: string): Promise<void> {
  const out = textsOf(flags.out).at(-1);
  if (!out || !existsSync(out)) return;
  const own = [out, path.join(out, 'run.json')].map(realOf).filter((place) => place !== undefined);
  const inputs = INPUTS.flatMap((name) => textsOf(flags[name])).flatMap((input) => {
    // `replay ID` reads the default folder.
    const isId = /^[\da-f]{4,}$/.test(input) && !existsSync(input);
    return realOf(isId ? DEFAULT_OUT : input) ?? [];
  });
  try {
    const { withdrawReport } = await import('../../reports/output.js');
    const { readRun } = await import('../../storage/run/read-run.js');
    const isRead = inputs.some((input) => own.includes(input));
    // `merge runs/* --out runs/all` sweeps up its own earlier result.
    const isEarlierMerge = isRead && textsOf(flags.shards).length > 1 && readRun(out).shard === undefined;
    await withdrawReport(out, why, isRead && !isEarlierMerge);
  } catch {
    // The failure that brought us here is the one to report, and is often this very folder.
  }
}
