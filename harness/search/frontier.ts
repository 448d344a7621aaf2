// The cases that a search keeps: for each comparison, those that came closest from below, from above and exactly.
import { Form, sideOf, type ProbeEvent } from '../../oracles/feedback/events.js';
import type { RandomSource } from '../generate/random/random-source.js';
import type { Case, Part } from './inputs/input-space.js';
import type { Goal } from './solve/inquiry.js';

export interface Seed {
  readonly args: Case;
  /** Java threw, or ran so long that its probes were turned off. */
  readonly isPoor: boolean;
  parts?: Part[];
  isQueued?: boolean;
}

/** Something that was reached, and the case that came closest in it. */
export interface Feature {
  readonly site: number;
  /** As `sideOf` gives it. */
  readonly side: number;
  /** Of a switch or a look-up: the key that was found. */
  readonly key?: number | string;
  readonly distance: number;
  readonly args: Case;
}

interface Slot {
  readonly site: SiteRecord;
  distance: number;
  seed: Seed;
  /** How often a closer case has taken its place. */
  steps: number;
  /** The latest that came as close. Moving among equals is how a boundary meets new surroundings. */
  latest: Seed;
}

interface SiteRecord {
  readonly isComparison: boolean;
  readonly slots: (Slot | undefined)[];
  /** Of a switch or a look-up: the keys that were found. */
  readonly keys: Map<number | string, Seed>;
}

const LARGEST_STEP = 16;
const MOST_KEYS = 300;
const SHARE_OF_POOR = 0.15;
const SHARE_OF_BRANCHES = 0.3;

export class Frontier {
  /** Seeds that reached something new, and have not been studied. */
  readonly unstudied: Seed[] = [];
  /** Rises with each seed that is worth a study. */
  discoveries = 0;
  private readonly sites = new Map<number, SiteRecord>();
  private readonly slots: Slot[] = [];

  /** Whether some comparison has never had equal operands. */
  get hasOpenGoal(): boolean {
    return [...this.sites.values()].some(({ isComparison, slots }) => isComparison && slots[1] === undefined);
  }

  get isEmpty(): boolean {
    return this.slots.length === 0;
  }

  /** Whether the event is the first of its site and side. */
  add({ site: key, form, gap }: ProbeEvent, seedOf: () => Seed): boolean {
    let site = this.sites.get(key);
    if (site === undefined)
      this.sites.set(key, (site = { isComparison: form >= Form.number, slots: [], keys: new Map() }));
    const slot = site.slots[sideOf(gap)];
    const distance = Math.abs(gap);
    if (slot === undefined) {
      site.slots[sideOf(gap)] = this.keep(site, distance, seedOf());
      return true;
    }
    if (distance > slot.distance) return false;
    const seed = seedOf();
    // A count of conditions that hold climbs in whole steps, and each step has others within reach.
    const isStep =
      distance < slot.distance && Number.isInteger(distance) && distance <= LARGEST_STEP && site.slots[1] === undefined;
    if (isStep && slot.steps++ < LARGEST_STEP) this.queue(seed);
    // A first case that only led to an exception is studied again in one that gets through.
    if (slot.seed.isPoor && !seed.isPoor && distance === 0 && site.isComparison) this.queue(seed);
    if (distance < slot.distance || (slot.seed.isPoor && !seed.isPoor)) [slot.distance, slot.seed] = [distance, seed];
    if (!seed.isPoor || slot.seed.isPoor) slot.latest = seed;
    return false;
  }

  /** A key that was offered has been found. Each leads to a value or an arm of its own. */
  addKey({ site: key, form, left, leftText }: ProbeEvent, seedOf: () => Seed): boolean {
    const site = this.sites.get(key);
    const found = form === Form.text ? leftText : left;
    if (site === undefined || site.keys.has(found) || site.keys.size >= MOST_KEYS) return false;
    site.keys.set(found, seedOf());
    this.keep(site, 0, seedOf());
    return true;
  }

  isOpen({ site: number, key }: Goal): boolean {
    const site = this.sites.get(number);
    if (key === undefined) return site?.slots[1] === undefined;
    return !site?.keys.has(key.form === Form.textOffer ? key.rightText : key.right);
  }

  sitesReached(): number[] {
    return [...this.sites.keys()];
  }

  /** The sides on which the site has been, as bits. */
  outcomesAt(site: number): number {
    return this.sites.get(site)?.slots.reduce((bits, slot, side) => (slot ? bits | (1 << side) : bits), 0) ?? 0;
  }

  features(): Feature[] {
    return [...this.sites].flatMap(([site, { slots, keys }]) => [
      ...slots.flatMap((slot, side) => (slot ? [{ site, side, distance: slot.distance, args: slot.seed.args }] : [])),
      ...[...keys].map(([key, { args }]) => ({ site, side: 1, key, distance: 0, args })),
    ]);
  }

  /** It favours comparisons that have yet to be met exactly, and what was found last, which lies deepest. */
  pick(random: RandomSource): Seed {
    for (;;) {
      const place = random.chance(0.5) ? random.fraction() : Math.sqrt(random.fraction());
      const { site, seed, latest } = this.slots[Math.floor(place * this.slots.length)];
      const chosen = random.chance(0.5) ? seed : latest;
      const isOpen = site.isComparison && site.slots[1] === undefined;
      const share = (isOpen ? 1 : 0.5) * (site.isComparison ? 1 : SHARE_OF_BRANCHES);
      if (random.chance(chosen.isPoor && !isOpen ? share * SHARE_OF_POOR : share)) return chosen;
    }
  }

  private keep(site: SiteRecord, distance: number, seed: Seed): Slot {
    const slot = { site, distance, seed, latest: seed, steps: 0 };
    this.slots.push(slot);
    this.queue(seed);
    return slot;
  }

  private queue(seed: Seed): void {
    this.discoveries++;
    if (!seed.isQueued) this.unstudied.push(seed);
    seed.isQueued = true;
  }
}
