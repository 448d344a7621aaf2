// Names the line on each side at which a finding begins, from the traces of its example and of cases near it.
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { batchOf } from '../../oracles/batch.js';
import { Watch, type ProbeEvent } from '../../oracles/feedback/events.js';
import type { Survey } from '../../oracles/feedback/survey.js';
import type { Finding, SourceLine } from '../../storage/run/run.js';
import { sourceLine } from '../../storage/run/source-line.js';
import type { Trial } from '../compare/verdict.js';
import type { RandomSource } from '../generate/random/random-source.js';
import { CaseRandom } from '../generate/values.js';
import { Dictionary } from '../search/inputs/dictionary.js';
import { domainSpace } from '../search/inputs/domain-space.js';
import type { Case, InputSpace } from '../search/inputs/input-space.js';
import { knobsOf } from '../search/inputs/knobs.js';
import { Mutator } from '../search/inputs/mutator.js';
import { Suspects } from '../search/locate/suspect.js';
import { ProbedPair, TARGET_SITES } from '../search/probed-pair.js';
import type { Comparer } from './comparer.js';

const MUTANTS = 300;
const STEPPED_KNOBS = 12;
const TRACED = { failing: 20, passing: 60 };

function neighboursOf(args: Case, space: InputSpace, random: RandomSource): Case[] {
  const parts = space.partsOf(args);
  const mutator = new Mutator(space, new Dictionary([]), random);
  const steps = knobsOf(parts, args, random)
    .slice(0, STEPPED_KNOBS)
    .flatMap((knob) => [1n, -1n].map((step) => knob.turned(args, (knob.at(args) as bigint) + step)));
  const mutants = Array.from({ length: MUTANTS }, () => mutator.mutate(args, parts));
  return [...steps, ...mutants].filter((each): each is Case => each !== undefined && space.admits(each));
}

/** A port's file is at hand. The Java's is found later, among the run's sources. */
function withText({ file, line }: SourceLine): SourceLine {
  if (!path.isAbsolute(file)) return { file, line };
  const source = existsSync(file) ? readFileSync(file, 'utf8') : '';
  return sourceLine(path.relative('.', file).replaceAll(path.sep, '/'), source, line);
}

function lineOf({ methods }: Survey, site: number | undefined): SourceLine | undefined {
  const [place] = methods.flatMap(({ file, sites }) =>
    sites.filter(({ key }) => key === site).map(({ line }) => ({ file, line })),
  );
  return place?.line ? withText(place) : undefined;
}

export async function locate(comparer: Comparer, cause: string, { args }: Trial): Promise<Finding['lines']> {
  const { operation, source, sides } = comparer;
  const random = new CaseRandom(JSON.stringify([operation.id, cause]), sides.jdk);
  const trials = await comparer.ask([args, ...neighboursOf(args, domainSpace(operation, source), random)]);
  const failing = trials.filter((trial) => comparer.causeOf(trial) === cause).slice(0, TRACED.failing);
  const passing = trials.filter((trial) => comparer.assess(trial).verdict === 'same').slice(0, TRACED.passing);
  const cases = [...failing, ...passing].map((trial) => trial.args);
  if (failing.length === 0) return undefined;

  const pair = new ProbedPair(sides, operation);
  const { feedbacks } = await pair.ask(
    batchOf(operation, cases),
    cases.map(() => Watch.everything),
  );
  const traces = feedbacks.map(({ traced }) => {
    const byRow = cases.map((): ProbeEvent[] => []);
    for (const event of traced) byRow[event.row].push(event);
    return byRow;
  });
  const [javaSite, portSite] = traces.map((own, side) => {
    const traced = own.map((events, row) => ({
      fails: row < failing.length,
      own: events,
      other: traces[1 - side][row],
    }));
    return new Suspects(traced).mostLikely()?.site;
  });
  const surveys = await pair.surveys([
    ...new Set(feedbacks.flatMap(({ closest }) => closest.map(({ site }) => site))),
    portSite ?? 0,
  ]);
  const [java, port] = [lineOf(surveys[0], javaSite), lineOf(surveys[1], portSite && portSite - TARGET_SITES)];
  // What these cases left behind must not reach a later search.
  await pair.forget(batchOf(operation, cases), feedbacks);
  return java || port ? { java, port } : undefined;
}
