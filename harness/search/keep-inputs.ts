// Chooses a few of a search's cases that together reach all that it reached, and come as close to each boundary.
import { sideOf, type Feedback } from '../../oracles/feedback/events.js';
import type { Feature } from './frontier.js';
import type { Case } from './inputs/input-space.js';

export interface Kept {
  readonly args: Case;
  /** By feature, how close it came. */
  readonly closest: Record<string, number>;
}

export interface Choice {
  readonly kept: Kept[];
  /** Sites at which a case did not do again what it had done: their code remembers something from case to case. */
  readonly fickle: number[];
}

const nameOf = (site: number, side: number): string => `${site.toString(36)}${'<=>'[side]}`;

/**
 * @param known Cases that are stored already. They are preferred, so that a corpus changes only for a reason.
 * @param follow Tries one case by itself.
 */
export async function keepInputs(
  features: readonly Feature[],
  known: readonly Case[],
  follow: (args: Case) => Promise<readonly Feedback[]>,
): Promise<Choice> {
  const candidates = [...new Set([...known, ...features.map(({ args }) => args)])];
  const distances = new Map<Case, Map<string, number>>();
  const feedbacks = await Promise.all(candidates.map(follow));
  candidates.forEach((args, index) => {
    const events = feedbacks[index].flatMap(({ closest }) => closest);
    const own = new Map(events.map(({ site, gap }) => [nameOf(site, sideOf(gap)), Math.abs(gap)]));
    for (const { site, gap, leftText, left } of events)
      if (gap === 0) own.set(`${nameOf(site, 1)}${leftText || left}`, 0);
    distances.set(args, own);
  });
  const wanted = new Map(features.map(({ site, side, key = '', distance }) => [nameOf(site, side) + key, distance]));
  const fickle = features
    .filter(
      ({ site, side, key, distance, args }) =>
        key === undefined && distances.get(args)?.get(nameOf(site, side)) !== distance,
    )
    .map(({ site }) => site);
  const heldBy = (args: Case): [string, number][] =>
    [...(distances.get(args) ?? [])].filter(([name, distance]) => distance <= (wanted.get(name) ?? -1));
  const worth = new Map(
    candidates.map((args) => [args, heldBy(args).length + (known.includes(args) ? wanted.size : 0)]),
  );
  const kept: Kept[] = [];
  for (const args of candidates.sort((a, b) => Number(worth.get(b)) - Number(worth.get(a)))) {
    const held = heldBy(args);
    for (const [name] of held) wanted.delete(name);
    // JSON has no infinity.
    const closest = held.map(([name, distance]) => [name, Math.min(distance, Number.MAX_VALUE)]);
    if (held.length > 0) kept.push({ args, closest: Object.fromEntries(closest) });
  }
  return { kept, fickle };
}
