// Each round asks both sides a batch of candidates, and moves to the simplest that still shows the same cause.
import type { Value } from '../../engine/catalogue/types.js';
import { EXIT_CAUGHT, wasNotAwaited } from '../../oracles/functions/interruptions.js';
import { storeArguments } from '../../values/operation-types.js';
import type { Trial } from '../compare/verdict.js';
import type { Domain } from '../generate/domains/domain.js';
import { simplerLists, totalComplexity } from '../generate/domains/lists.js';
import { domainsOf } from '../generate/values.js';
import { canBeLuck, findLuck, type CaseAsker } from '../group/luck.js';

const MAX_CANDIDATES = 1000;
const CHECKED_FOR_LUCK = 6;
const BUDGET = 80;
/** A round that hangs or crashes a process costs the whole timeout, or a restart. */
const ROUND_COSTS = { usual: 1, slow: 3, crash: 14, hang: 40 };

function costOf({ expected, actual }: Trial): number {
  if (actual.kind === 'crash' && actual.message === EXIT_CAUGHT) return ROUND_COSTS.usual;
  if (wasNotAwaited(actual)) return ROUND_COSTS.slow;
  const kinds = [expected.kind, actual.kind];
  return kinds.includes('hang') ? ROUND_COSTS.hang : kinds.includes('crash') ? ROUND_COSTS.crash : ROUND_COSTS.usual;
}

function byType(domains: readonly Domain[], args: readonly Value[]): Value[][] {
  const limit = totalComplexity(domains, args);
  return simplerLists(domains, args)
    .map((candidate) => ({ candidate, cost: totalComplexity(domains, candidate) }))
    .filter(({ cost }) => cost < limit)
    .sort((a, b) => a.cost - b.cost)
    .map(({ candidate }) => candidate);
}

async function firstWithCause(asker: CaseAsker, cause: string, candidates: Value[][]): Promise<Trial | undefined> {
  const alike = (await asker.ask(candidates)).filter(
    (trial) => asker.causeOf(trial) === cause || (cause === 'hang' && wasNotAwaited(trial.actual)),
  );
  if (!canBeLuck(cause)) return alike[0];
  const luck = await findLuck(asker, alike.slice(0, CHECKED_FOR_LUCK));
  return alike[luck.indexOf(undefined)];
}

/** A slow operation is asked a few candidates at a time: the simplest come first, and often make the rest needless. */
async function simplestWithCause(
  asker: CaseAsker,
  cause: string,
  candidates: Value[][],
  deadline: number,
): Promise<Trial | undefined> {
  const atOnce = asker.source?.candidatesAtOnce ?? MAX_CANDIDATES;
  for (let from = 0; from < candidates.length && Date.now() < deadline; from += atOnce) {
    const found = await firstWithCause(asker, cause, candidates.slice(from, from + atOnce));
    if (found) return found;
  }
  return undefined;
}

/** @param deadline As `Date.now()` counts. After it, the simplest so far has to do. */
export async function shrink(asker: CaseAsker, cause: string, start: Trial, deadline = Infinity): Promise<Trial> {
  const { operation, source } = asker;
  const keyOf = (args: readonly Value[]): string => JSON.stringify(storeArguments(operation, args));
  const visited = new Set<string>();
  let best = start;
  for (let spent = 0; spent < BUDGET; spent += costOf(best)) {
    visited.add(keyOf(best.args));
    const own = (source?.simpler?.(best.args, operation) ?? []).filter((args) => !visited.has(keyOf(args)));
    const candidates = [...own, ...(source?.shrinksAlone ? [] : byType(domainsOf(operation, source), best.args))]
      .filter((args) => source?.admits?.(args, operation) ?? true)
      .slice(0, MAX_CANDIDATES);
    const simpler = await simplestWithCause(asker, cause, candidates, deadline);
    if (simpler === undefined) break;
    best = simpler;
  }
  if (!wasNotAwaited(best.actual)) return best;
  // A slow case stands for the hang only if it hangs too when it is given its full time.
  const [awaited] = await asker.ask([best.args]);
  return asker.causeOf(awaited) === cause ? awaited : start;
}
