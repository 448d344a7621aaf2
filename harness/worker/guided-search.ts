// An executor's part in a guided search. Its cases are answered by the code with probes. Whenever the sides differ
// there, the plain code is asked too, and only its answers count.
import { batchOf, type Batch } from '../../oracles/batch.js';
import { Watch } from '../../oracles/feedback/events.js';
import type { Coverage } from '../../storage/run/coverage.js';
import { UserError } from '../../support/user-error.js';
import { loadArguments, storeArguments } from '../../values/operation-types.js';
import { differingRows } from '../compare/differing-rows.js';
import { generateCases } from '../generate/generate-batch.js';
import { CaseRandom } from '../generate/values.js';
import { domainSpace } from '../search/inputs/domain-space.js';
import type { Case } from '../search/inputs/input-space.js';
import { keepInputs } from '../search/keep-inputs.js';
import { methodCoverage } from '../search/method-coverage.js';
import { ProbedPair, type Observation } from '../search/probed-pair.js';
import { Search, type Proposal } from '../search/search.js';
import type { SearchTask, TaskResult } from '../tasks/tasks.js';
import type { Comparer } from './comparer.js';
import { ResultBuilder } from './result-builder.js';
import type { SkipAfterHang } from './skip-after-hang.js';

/** A finding's origin names its search as a batch, after all the blind ones. */
const FIRST_SEARCH_BATCH = 2 ** 40;
/** The search works on one batch while the sides work on the other. */
const BATCHES_IN_FLIGHT = 2;

interface Round {
  readonly proposal: Proposal;
  readonly batch: Batch;
  readonly row: number;
  readonly observation: Promise<Observation>;
}

/** One that no longer fits the method is reported where stored inputs are tried. */
function knownCases({ operation }: Comparer, { known }: SearchTask): Case[] {
  return known.flatMap(({ args }) => {
    try {
      return [loadArguments(operation, args)];
    } catch (error) {
      if (error instanceof UserError) return [];
      throw error;
    }
  });
}

async function coverageOf(
  search: Search,
  pair: ProbedPair,
  { operation }: Comparer,
  task: SearchTask,
): Promise<Coverage> {
  const { frontier } = search;
  const follow = async (args: Case): Promise<Observation['feedbacks']> =>
    (await pair.ask(batchOf(operation, [args]), [Watch.nothing])).feedbacks;
  const surveys = await pair.ownSurveys(frontier.sitesReached());
  const { kept, fickle } = await keepInputs(frontier.features(), search.known, follow);
  // The next search must not depend on which ran before it. In a timed run that depends on the clock anyway.
  if (task.deadline === Infinity) await pair.reset(fickle);
  return {
    methods: methodCoverage(surveys[0], (site) => frontier.outcomesAt(site)),
    notes: surveys.flatMap(({ notes }) => notes),
    inputs: kept.map(({ args, closest }) => ({ search: task.number, args: storeArguments(operation, args), closest })),
  };
}

export async function searchGuided(comparer: Comparer, task: SearchTask, skipper: SkipAfterHang): Promise<TaskResult> {
  const { operation, source, sides } = comparer;
  const builder = new ResultBuilder(comparer);
  if (Date.now() >= task.deadline) return builder.result();
  const pair = new ProbedPair(sides, operation);
  const random = new CaseRandom(JSON.stringify([task.seed, operation.id, 'search', task.number]), sides.jdk);
  const search = new Search(domainSpace(operation, source), await pair.surveys(), random, knownCases(comparer, task));
  const deadline = Math.min(task.deadline, Date.now() + task.seconds * 1000);

  const conclude = async ({ proposal, batch, row, observation }: Round): Promise<void> => {
    const { expected, actual, feedbacks } = await observation;
    search.hear(proposal, feedbacks, (each) => {
      const outcome = expected.outcome(each);
      return outcome.kind !== 'value' || !!comparer.kind.threw?.(operation, outcome);
    });
    const agrees = differingRows(expected, actual).length === 0;
    const answers = agrees ? ([expected, actual] as const) : await skipper.askBoth(comparer, batch);
    await builder.add({ batch: FIRST_SEARCH_BATCH + task.number, row }, batch, ...answers);
  };
  const rounds: Round[] = [];
  let row = 0;
  const goesOn = (): boolean => row < task.cases && !builder.isAbandoned && (row === 0 || Date.now() < deadline);
  while (goesOn() && !search.isSaturated) {
    const proposal = search.propose();
    const batch = batchOf(operation, proposal.cases.slice(0, task.cases - row));
    const observation = pair.ask(batch, proposal.watches.slice(0, batch.size));
    // A rejection is met in its turn.
    observation.catch(() => undefined);
    rounds.push({ proposal, batch, row, observation });
    if (row === 0 || rounds.length === BATCHES_IN_FLIGHT) await conclude(rounds.shift() as Round);
    row += batch.size;
  }
  for (const round of rounds) await conclude(round);
  const coverage = await coverageOf(search, pair, comparer, task);
  // What a search has no use for goes to blind cases, which cost less.
  const order = { operation, source, seed: `${task.seed} after search ${task.number}`, jdk: sides.jdk };
  for (const batch of task.deadline === Infinity ? generateCases(order, task.cases - row) : []) {
    if (builder.isAbandoned) break;
    await builder.add(
      { batch: FIRST_SEARCH_BATCH + task.number, row },
      batch,
      ...(await skipper.askBoth(comparer, batch)),
    );
    row += batch.size;
  }
  const result = builder.result();
  return { ...result, tally: { ...result.tally, coverage } };
}
