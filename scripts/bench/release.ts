// This build against the release, on the things that people run.
import { existsSync, mkdirSync, renameSync, rmSync } from 'node:fs';
import path from 'node:path';
import { execa } from 'execa';
import { cacheFolder } from '../../oracles/jvm/cache.js';
import type { Run } from '../../storage/run/run.js';
import { packageFile } from '../../support/package-root.js';
import { fuzz } from './fuzzing.js';
import { atLeast, median, show, type Figure } from './measure.js';

const RELEASE = '464aa96';
const ROUNDS = 3;
const FORMATTER = /\.(format|parse)\(/;

/** The release's command, built once from this clone's history. */
async function releaseCommand(): Promise<string> {
  const folder = path.join(cacheFolder(), `release-${RELEASE}`);
  if (!existsSync(folder)) {
    const cwd = `${folder}.building`;
    rmSync(cwd, { recursive: true, force: true });
    mkdirSync(cwd, { recursive: true });
    await execa('git', ['archive', '-o', path.join(cwd, 'source.tar'), RELEASE], { cwd: packageFile('.') });
    await execa('tar', ['-xf', 'source.tar'], { cwd });
    await execa('npm', ['ci', '--ignore-scripts'], { cwd });
    await execa('npm', ['run', 'build:cli'], { cwd });
    renameSync(cwd, folder);
  }
  return path.join(folder, 'dist/cli/samebits.js');
}

type Pair = readonly [release: Run, now: Run];

/** The two builds take turns, so that noise hits both alike. */
async function pairs(flags: readonly string[], ownFlags: (release: Run) => string[] = () => []): Promise<Pair[]> {
  const cli = await releaseCommand();
  const runs: Pair[] = [];
  while (runs.length < ROUNDS) {
    const release = await fuzz(flags, { cli });
    runs.push([release, await fuzz([...flags, ...ownFlags(release)])]);
  }
  return runs;
}

/** The median ratio is held to the target, and the others show the spread. */
function ratio(name: string, runs: readonly Pair[], target: number, of: (...pair: Pair) => number): Figure {
  const ratios = runs.map((pair) => of(...pair));
  const figure = atLeast(name, median(ratios), target, '×');
  const spread = [Math.min(...ratios), Math.max(...ratios)].map((each) => show(each, '')).join(' to ');
  return { ...figure, measured: `${figure.measured} (${spread})` };
}

const byRate = (release: Run, now: Run): number => now.cases / now.seconds / (release.cases / release.seconds);

function byMedianCases(release: Run, now: Run): number {
  const released = new Set(release.ops.map(({ id }) => id));
  const [before, after] = [release, now].map(({ ops }) =>
    median(ops.filter(({ id }) => released.has(id)).map(({ cases }) => cases)),
  );
  return after / before;
}

function byLeastFormatter(release: Run, now: Run): number {
  const casesNow = new Map(now.ops.map(({ id, cases }) => [id, cases]));
  const formatters = release.ops.filter(({ id }) => FORMATTER.test(id));
  return Math.min(...formatters.map(({ id, cases }) => Number(casesNow.get(id)) / cases));
}

export async function againstRelease(): Promise<Figure[]> {
  const counted = await pairs(['--cases', '2000'], ({ ops }) => ops.map(({ id }) => `--ops=${id}`));
  const timed = await pairs([]);
  const figures = [
    ratio("--cases 2000, the release's operations", counted, 3, byRate),
    ratio('ten seconds: cases of the median operation', timed, 4, byMedianCases),
    ratio('ten seconds: cases of the format or parse method that gains least', timed, 10, byLeastFormatter),
    ratio('programs a second', await pairs(['--ops=snippets', '--time', '20']), 2, byRate),
  ];
  for (const op of ['double+double', 'long*long']) {
    figures.push(ratio(op, await pairs([`--ops=${op}`, '--time', '5']), 1.4, byRate));
  }
  return figures;
}
