// Experiments on a finding: which everyday input shows it, and which known mistake is behind it. Like shrinking, they
// are a pure function of the finding's case, so every shard and machine comes to the same result.
import type { Operation } from '../../engine/catalogue/operation.js';
import type { Value } from '../../engine/catalogue/types.js';
import { batchOf, readCase } from '../../oracles/batch.js';

import { storeArguments } from '../../values/operation-types.js';
import { isCostly, type Trial } from '../compare/verdict.js';
import { Drawing } from '../generate/domains/domain.js';
import { mutateOne } from '../generate/domains/lists.js';
import { generateCases } from '../generate/generate-batch.js';
import { CaseRandom, domainsOf } from '../generate/values.js';
import { neighbourhoods } from '../group/neighbours.js';
import type { Sides } from '../targets/sides.js';
import type { Insight } from '../tasks/tasks.js';
import { Everyday } from './everyday.js';
import { nameChange } from './jdk-changes.js';
import { tryCases, type Laboratory } from './laboratory.js';
import { localeChangesOf } from './locale-changes.js';
import { MistakeNamer, type Naming } from './name-mistake.js';

interface Survey {
  readonly everyday: Everyday;
  readonly trials: readonly Trial[];
  /** Those that were drawn as everyday cases. */
  readonly ordinary: ReadonlySet<Trial>;
  readonly namer: MistakeNamer;
}

const SEED = 'diagnosis';
const SURVEYED = 160;
const RELATIVES = 64;
const SEARCHES = 4;
const HELD_TO = 24;

const surveys = new WeakMap<Sides, Map<Operation, Survey>>();

const isJvm = ({ target }: Sides): boolean => target.askWithStrictMath !== undefined;

function surveyOf(laboratory: Laboratory, trials: readonly Trial[], ordinary: readonly Trial[]): Survey {
  const everyday = new Everyday(laboratory.operation, laboratory.source);
  return { everyday, trials, ordinary: new Set(ordinary), namer: new MistakeNamer(laboratory, trials) };
}

/** Cases of the operation as the fuzzer draws them, and as many everyday ones. Its findings share them. */
async function takeSurvey(laboratory: Laboratory): Promise<Survey> {
  const { operation, source, sides } = laboratory;
  const taken = surveys.get(sides) ?? new Map<Operation, Survey>();
  surveys.set(sides, taken);
  const earlier = taken.get(operation);
  if (earlier) return earlier;
  const drawn = [...generateCases({ operation, source, seed: SEED, jdk: sides.jdk }, SURVEYED)].flatMap((batch) =>
    Array.from({ length: batch.size }, (_, row) => readCase(operation, batch, row)),
  );
  const random = new CaseRandom(SEED, sides.jdk);
  const everyday = new Everyday(operation, source);
  const ordinary = await tryCases(
    laboratory,
    drawn.map((args) => (everyday.isOfJdk ? everyday.drawLike(args, random, 1) : everyday.draw(random))),
  );
  const survey = surveyOf(
    laboratory,
    [...ordinary, ...(await tryCases(laboratory, drawn))],
    everyday.isOfJdk ? [] : ordinary,
  );
  taken.set(operation, survey);
  return survey;
}

/** Cases near those that are known to fail, and everyday ones of their shape. */
function relativesOf(
  { operation, source }: Laboratory,
  { everyday }: Survey,
  known: readonly Trial[],
  random: CaseRandom,
): Value[][] {
  const domains = domainsOf(operation, source);
  // Only a user's types say which values are valid: one of the JDK's operations may take hours over another.
  const canMutate = !everyday.isOfJdk || domains.every(({ type }) => type.kind === 'primitive');
  const near = known.flatMap(({ args }) => neighbourhoods(operation, args).flat());
  return Array.from({ length: RELATIVES }, (_, turn) => {
    const { args } = random.pick(known);
    if (turn % 4 === 1 && canMutate) return mutateOne(domains, args, Drawing.varied(random));
    return turn % 2 === 1 && near.length > 0 ? random.pick(near) : everyday.drawLike(args, random, 0.4);
  });
}

/** A complaint in a batch quotes the first such case, so the target is asked for each one's own. */
async function withOwnMessages({ operation, sides }: Laboratory, trials: readonly Trial[]): Promise<Trial[]> {
  const asked: Trial[] = [];
  for (const trial of trials) {
    const hasMessage = trial.actual.kind === 'invalid' || trial.actual.kind === 'throws';
    const answers = hasMessage ? await sides.target.ask(operation, batchOf(operation, [trial.args])) : undefined;
    asked.push(answers ? { ...trial, actual: answers.outcome(0) } : trial);
  }
  return asked;
}

function distinct({ operation }: Laboratory, trials: readonly Trial[]): Trial[] {
  const byArguments = new Map<string, Trial>();
  for (const trial of trials) {
    const key = JSON.stringify(storeArguments(operation, trial.args));
    if (!byArguments.has(key)) byArguments.set(key, trial);
  }
  return [...byArguments.values()];
}

/** @param failing The finding's example first. */
async function conclude(laboratory: Laboratory, survey: Survey, failing: readonly Trial[]): Promise<Insight> {
  const { everyday, ordinary, namer } = survey;
  const ranked = failing
    .filter((trial) => ordinary.has(trial) || everyday.holds(trial.args))
    .map((trial) => ({ trial, cost: everyday.cost(trial.args) }))
    .sort((a, b) => a.cost - b.cost)
    .map(({ trial }) => trial);
  const step = Math.ceil(failing.length / HELD_TO);
  const spread = failing.filter((_, at) => at % step === 0);
  const candidates = await withOwnMessages(laboratory, ranked.slice(0, HELD_TO));
  const naming: Naming | undefined = isJvm(laboratory.sides)
    ? await nameChange(laboratory, distinct(laboratory, [...candidates, ...spread]))
    : namer.name(await withOwnMessages(laboratory, spread));
  const best = candidates.find((trial) => naming?.shows(trial)) ?? candidates[0];
  const shown = best && laboratory.exampleOf(best);
  return {
    everyday: shown && {
      args: shown.args,
      java: shown.java,
      port: shown.port,
      part: shown.part,
      expected: shown.expected,
      actual: shown.actual,
      probes: shown.probes,
    },
    diagnosis: naming && { mistake: naming.mistake, explained: naming.explained, tried: naming.tried },
    localeChanges: naming && (await localeChangesOf(laboratory.sides, naming.mistake, laboratory.source?.locales)),
  };
}

/** @param found The finding's example, and the case that it was shrunk from. */
export async function investigate(laboratory: Laboratory, cause: string, found: readonly Trial[]): Promise<Insight> {
  if (laboratory.kind.subject === 'programs') return {};
  const survey = await takeSurvey(laboratory);
  const isAlike = (trial: Trial): boolean => laboratory.causeOf(trial) === cause;
  const random = new CaseRandom(`${SEED} ${cause}`, laboratory.sides.jdk);
  let failing = distinct(laboratory, [...found, ...survey.trials.filter(isAlike)]);
  for (let search = 0; search < SEARCHES && (search === 0 || failing.length < HELD_TO); search++) {
    const relatives = await tryCases(laboratory, relativesOf(laboratory, survey, failing.slice(0, HELD_TO), random));
    failing = distinct(laboratory, [...failing, ...relatives.filter(isAlike)]);
  }
  const insight = await conclude(laboratory, survey, failing);
  return insight.everyday ? insight : { ...insight, onlyExtreme: true };
}

/** With recorded answers no other case can be tried, so the file's own cases are all the evidence. */
export function reviewRecorded(
  laboratory: Laboratory,
  trials: readonly Trial[],
): (cause: string, example: Trial) => Promise<Insight> {
  const survey = surveyOf(laboratory, trials, []);
  return async (cause, example) => {
    if (laboratory.kind.subject === 'programs' || isCostly(example)) return {};
    return conclude(
      laboratory,
      survey,
      distinct(laboratory, [example, ...trials.filter((trial) => laboratory.causeOf(trial) === cause)]),
    );
  };
}
