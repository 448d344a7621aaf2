// The corpus also keeps the inputs with which guided searches reached something, so that the next night starts there.
// A command is never shown what it has itself written, so running it again gives the same cases again.
import type { Input } from '../../storage/corpus/corpus.js';
import type { Run } from '../../storage/run/run.js';
import { caseKey } from './example-verdicts.js';

/** Names the runs that have the same cases. A timed run is like no other. */
export function searchName(seed: string, cases: number | undefined, startedAt = ''): string {
  return cases === undefined ? `${seed} at ${startedAt}` : `${seed} of ${cases}`;
}

export const isReaching = (input: Input): boolean => input.reachedBy !== undefined && input.finding === undefined;

export function startingInputs(corpus: readonly Input[], search: string): Input[] {
  return corpus.filter(
    (input) => isReaching(input) && input.reachedBy !== search && (input.replacedBy ?? search) === search,
  );
}

/** Adds what the run's searches kept. What they could do without is marked, and the run after this one drops it. */
export function withReachingInputs(corpus: readonly Input[], run: Run): Input[] {
  const search = searchName(run.seed, run.settings.cases, run.startedAt);
  const searched = run.ops.filter(({ coverage }) => coverage !== undefined && coverage.inputs.length > 0);
  const kept = searched.flatMap(({ id, coverage }) => coverage?.inputs.map(({ args }) => ({ op: id, args })) ?? []);
  const keys = new Set(kept.map(caseKey));
  const ops = new Set(searched.map(({ id }) => id));
  const old = corpus.flatMap((input): Input[] => {
    if (!isReaching(input) || !ops.has(input.op) || input.reachedBy === search) return [input];
    if ((input.replacedBy ?? search) !== search) return [];
    return [keys.has(caseKey(input)) ? input : { ...input, replacedBy: search }];
  });
  const present = new Set(old.map(caseKey));
  return [
    ...old,
    ...kept.filter((input) => !present.has(caseKey(input))).map((input) => ({ ...input, reachedBy: search })),
  ];
}
