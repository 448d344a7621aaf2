import type { Command } from '../command.js';

interface Listing {
  /** Its name and positional arguments, as yargs spells them. */
  readonly usage: string;
  readonly summary: string;
  /** Its `--out` is the folder of a report. */
  readonly writesReport?: boolean;
  /** Only the command that is run is loaded, so that each starts fast. */
  load(): Promise<{ default: Command }>;
}

export const commands: readonly Listing[] = [
  {
    usage: 'fuzz',
    summary: 'Compare a target with a JVM on generated cases',
    writesReport: true,
    load: () => import('./fuzz.js'),
  },
  {
    usage: 'sweep [names..]',
    summary: 'Compare an operation of one int or float on all 2^32 inputs',
    writesReport: true,
    load: () => import('./sweep.js'),
  },
  {
    usage: 'eval [snippet]',
    summary: 'Run Java source in the engine and on a JVM, and explain it',
    load: () => import('./eval.js'),
  },
  {
    usage: 'conform [suites..]',
    summary: 'Check a target against recorded answers; no JDK is needed',
    writesReport: true,
    load: () => import('./conform.js'),
  },
  {
    usage: 'vectors',
    summary: "Write inputs with a JVM's answers, for tests in any language",
    load: () => import('./vectors.js'),
  },
  {
    usage: 'replay [run] [ids..]',
    summary: "Ask again for a run's findings, to see whether they are fixed",
    writesReport: true,
    load: () => import('./replay.js'),
  },
  {
    usage: 'report [run]',
    summary: 'Render a run as HTML, JUnit XML and Markdown',
    writesReport: true,
    load: () => import('./report.js'),
  },
  {
    usage: 'merge <shards..>',
    summary: 'Join shards into one run',
    writesReport: true,
    load: () => import('./merge.js'),
  },
  {
    usage: 'ops [names..]',
    summary: 'List the operations',
    load: () => import('./ops.js'),
  },
  {
    usage: 'init [folder]',
    summary: 'Write a config, with an example or with an empty port of your own class',
    load: () => import('./init.js'),
  },
  {
    usage: 'doctor',
    summary: 'Check that this machine can run samebits',
    load: () => import('./doctor.js'),
  },
];
