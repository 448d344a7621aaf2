// Shards, joined into the run that one machine would have made.
import { UserError } from '../../support/user-error.js';
import { allowedDifferences } from './allowed-differences.js';
import { causesOf } from './causes.js';
import { foldedByConstructs } from './constructs.js';
import type { Finding, Run } from './run.js';
import { inRunOrder } from './run-order.js';
import { sumTallies } from './sum-tallies.js';
import { abridged, printable } from '../../support/printable.js';
import { sideName } from './wording.js';
import { titleOf } from './title.js';

type Topic = NonNullable<Run['suites']>[number];

export interface Shard {
  /** Where it was read, for errors. */
  readonly location: string;
  readonly run: Run;
}

/** Those that every shard has. A sequence of calls may add a member that `--ops` does not name, by a finding in it. */
function plannedOps({ ops, settings }: Run): Run['ops'] {
  return settings.config !== undefined && settings.ops.length > 0 ? [] : ops;
}

/** What makes two shards parts of one run. Node, the platform and the JDK's update may differ from machine to machine. */
const IDENTITY: Readonly<Record<string, (run: Run) => string | number | undefined>> = {
  command: (run) => run.command,
  'samebits version': (run) => run.samebits,
  seed: (run) => run.seed,
  target: ({ target: { name, version } }) => sideName({ name, version }),
  '--jvm-arg': (run) => run.reference.args?.join(' '),
  '--target-jvm-arg': (run) => run.target.args?.join(' '),
  '--locales': (run) => run.settings.locales?.join(),
  // A module is known by its hash, wherever it lies.
  '--target': ({ target: { spec = 'engine' }, code }) => (code?.port && !/^\w{2,}:/.test(spec) ? 'a module' : spec),
  '--config': ({ settings: { config }, code }) => (config !== undefined && code ? 'a config' : config),
  JDK: (run) => parseInt(run.reference.version ?? '', 10) || run.jdk,
  'number of shards': (run) => run.shard?.count,
  '--ops': (run) => run.settings.ops.toSorted().join(' ') || undefined,
  'number of operations': (run) => plannedOps(run).length,
  '--cases': (run) => run.settings.cases,
  '--time': (run) => run.settings.time,
  '--no-guide': (run) => (run.settings.guide === false ? 'given' : undefined),
  '--source': (run) => run.settings.programs?.source,
  '--valid-only': (run) => (run.settings.programs?.validOnly ? 'on' : 'off'),
  '--without': (run) => run.settings.programs?.without?.join(),
  '--strict': (run) => (run.settings.strict ? 'on' : 'off'),
  'hash of the config or the port, with its imports,': (run) => run.code?.port,
  'hash of the --target-classpath': (run) => run.code?.targetJava,
  'hash of the Java code': (run) => run.code?.java,
};

function checkOneRun([first, ...others]: readonly Shard[]): void {
  const shown = (value: unknown): string => printable(abridged(String(value ?? 'not given'), 200));
  for (const other of others) {
    for (const [name, read] of Object.entries(IDENTITY)) {
      if (read(first.run) === read(other.run)) continue;
      throw new UserError(
        `${first.location} and ${other.location} are shards of different runs: the ${name} is ` +
          `${shown(read(first.run))} in one and ${shown(read(other.run))} in the other. ` +
          'Give every shard the same code, --seed, JDK and options.',
      );
    }
    const ids = new Set(first.run.ops.map(({ id }) => id));
    const stray = plannedOps(other.run).find(({ id }) => !ids.has(id));
    if (stray) {
      throw new UserError(
        `${first.location} and ${other.location} are shards of different runs: only the second has ${shown(stray.id)}.`,
      );
    }
  }
}

function inShardOrder(shards: readonly Shard[]): Run[] {
  const count = shards[0].run.shard?.count ?? 1;
  const byIndex = new Map<number, Shard>();
  for (const shard of shards) {
    const index = shard.run.shard?.index ?? 1;
    const twin = byIndex.get(index);
    if (twin) throw new UserError(`Shard ${index}/${count} is repeated: ${twin.location} and ${shard.location}.`);
    byIndex.set(index, shard);
  }
  const indexes = Array.from({ length: count }, (_, index) => index + 1);
  const missing = indexes.filter((index) => !byIndex.has(index)).map((index) => `${index}/${count}`);
  if (missing.length > 0) {
    const names = abridged(missing.join(', '), 400);
    const subject = missing.length === 1 ? `Shard ${names} is` : `Shards ${names} are`;
    throw new UserError(`${subject} missing. Give merge the folder of every shard.`);
  }
  return indexes.map((index) => (byIndex.get(index) as Shard).run);
}

/** Gathers the items that share a key, in the order of each key's first appearance. */
function gathered<Item>(items: readonly Item[], keyOf: (item: Item) => string): Item[][] {
  const groups = new Map<string, Item[]>();
  for (const item of items) if (!groups.get(keyOf(item))?.push(item)) groups.set(keyOf(item), [item]);
  return [...groups.values()];
}

function mergeFinding(sightings: readonly Finding[]): Finding {
  // It is fixed only if no shard met it.
  const met = sightings.filter((finding) => finding.status !== 'fixed');
  if (met.length === 0) return sightings[0];
  const [earliest] = met.toSorted((a, b) => a.origin.batch - b.origin.batch || a.origin.row - b.origin.row);
  const traits = [...new Set(met.flatMap((finding) => finding.traits))].sort();
  const count = met.reduce((sum, finding) => sum + finding.count, 0);
  const status = met.some((finding) => finding.status === 'new') ? 'new' : 'known';
  return { ...earliest, status, traits, title: titleOf(earliest.cause, traits, earliest.diagnosis?.mistake), count };
}

function mergeTopic(rows: readonly Topic[]): Topic {
  const sum = (count: 'passed' | 'failed' | 'unsupported'): number =>
    rows.reduce((total, row) => total + row[count], 0);
  return { ...rows[0], passed: sum('passed'), failed: sum('failed'), unsupported: sum('unsupported') };
}

/** Without those that quote the shard's own counts. */
function lastingNotices(run: Run): string[] {
  const counting = allowedDifferences(run);
  return run.notices.filter((notice) => !counting.includes(notice));
}

export function mergeShards(shards: readonly Shard[]): Run {
  const whole = shards.find(({ run }) => run.shard === undefined);
  if (whole && shards.length > 1) {
    throw new UserError(`${whole.location} is a whole run, not a shard. Make shards with --shard I/N.`);
  }
  checkOneRun(shards);
  const runs = inShardOrder(shards);
  const { shard: _shard, code: _code, ...first } = runs[0];
  const all = <Item>(read: (run: Run) => Item | readonly Item[]): Item[] => runs.flatMap(read);
  const ops = gathered(
    all((run) => run.ops),
    (op) => op.id,
  ).map(sumTallies);
  const sightings = gathered(
    all((run) => run.findings),
    (finding) => finding.id,
  );
  const findings = inRunOrder(foldedByConstructs(sightings.map(mergeFinding)), ops);
  const topics = gathered(
    all((run) => run.suites ?? []),
    ({ suite, topic }) => `${suite}\n${topic}`,
  ).map(mergeTopic);
  const sources = gathered(
    all((run) => run.sources ?? []).sort((a, b) => (a.file < b.file ? -1 : 1)),
    ({ file }) => file,
  ).map(([source]) => source);
  const references = [...new Set(all((run) => sideName(run.reference)))];
  const mixed = references.length > 1 ? [`The shards ran on ${references.join(' and ')}.`] : [];
  return {
    ...first,
    startedAt: all((run) => run.startedAt).sort()[0],
    partial: runs.some((run) => run.partial),
    notices: [...new Set(all(lastingNotices)), ...mixed, ...allowedDifferences({ ...first, ops })],
    doubts: runs.some((run) => run.doubts) ? [...new Set(all((run) => run.doubts ?? []))] : undefined,
    cases: runs.reduce((sum, run) => sum + run.cases, 0),
    seconds: runs.reduce((sum, run) => sum + run.seconds, 0),
    ops,
    ...(sources.length > 0 && { sources }),
    suites: first.suites && topics,
    findings,
    causes: causesOf({ findings, jdk: first.jdk, causes: all((run) => run.causes ?? []) }),
  };
}
