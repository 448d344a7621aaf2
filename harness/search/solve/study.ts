// Studies one case: which comparisons it meets, and which of its knobs moves each. Then it sets solvers on them, one
// knob at a time, so that all else that led to a comparison still holds when that comes to its boundary.
import { Form, Watch, type ProbeEvent } from '../../../oracles/feedback/events.js';
import type { RandomSource } from '../../generate/random/random-source.js';
import type { Case, Part } from '../inputs/input-space.js';
import type { Knob } from '../inputs/knobs.js';
import { BoundarySeeker, type Point } from './boundary.js';
import { chooseKnobs, some } from './choose-knobs.js';
import { chaseEquality } from './equality.js';
import { gapOf, isOffer, measure, visitsOf, type Goal, type Inquiry, type Trace } from './inquiry.js';
import { nudgesOf } from './nudges.js';
import { RepairingSeeker } from './repair.js';
import { restore } from './restore.js';
import { bitReplacements, textReplacements } from './replacements.js';

/** What the studies of one search share. */
export interface Workshop {
  readonly random: RandomSource;
  start(inquiry: Inquiry): void;
  /** A case that was brought to a boundary. Studying it in turn brings it to two. */
  keepSolved(args: Case): void;
  /** Whether no case has made the goal's operands equal yet. */
  isOpen(goal: Goal): boolean;
  /** How often each goal has been worked on, by name. */
  readonly efforts: Map<string, number>;
}

interface Nudge {
  readonly knob: Knob;
  readonly position: bigint;
  readonly visits: Map<number, ProbeEvent[]>;
}

/** A knob that moves a goal, and a second point of it. */
interface Lever {
  readonly knob: Knob;
  readonly second: Point;
}

const MOST_GOALS = 32;
const MOST_LEVERS = 3;
const MOST_REPAIRED = 2;
const MOST_REPLACEMENTS = 16;

const nameOf = ({ site, key }: Goal): string => (key ? `${site} ${key.rightText || key.right}` : String(site));
const byValue = (a: ProbeEvent, b: ProbeEvent): number =>
  a.right - b.right || a.rightRest - b.rightRest || (a.rightText < b.rightText ? -1 : 1);

export class Study {
  private readonly random: RandomSource;
  private knobs: Knob[] = [];
  private trace: Trace = [];
  private nudges: Nudge[] = [];
  /** For each comparison, the knobs that move it. */
  private movedBy: Knob[][] = [];

  constructor(
    private readonly workshop: Workshop,
    private readonly args: Case,
    private readonly parts: readonly Part[],
    /** The case reached something new. */
    private readonly isNovel: boolean,
  ) {
    this.random = workshop.random;
  }

  *run(): Inquiry {
    const { args, random } = this;
    [this.trace] = yield [{ args, watch: Watch.everyComparison }];
    const goals = this.goals();
    const texts = goals.filter(({ event }) => event.form !== Form.number);
    for (const { goal, event } of this.neediest(texts)) this.workshop.start(this.replaceText(goal, event));
    if (texts.length === goals.length) return;

    this.knobs = yield* chooseKnobs(args, this.parts, this.trace, random);
    const tried = this.knobs.flatMap((knob) => nudgesOf(knob, args, random).map((position) => ({ knob, position })));
    const traces = yield tried.map(({ knob, position }) => ({
      args: knob.turned(args, position),
      watch: Watch.everyComparison,
    }));
    this.nudges = tried.map((nudge, index) => ({ ...nudge, visits: visitsOf(traces[index]) }));

    const open = goals.filter(({ goal, event }) => event.form === Form.number && this.workshop.isOpen(goal));
    for (const { goal, event } of some(open, MOST_REPAIRED, this.random)) {
      const blocked = this.knobsBlockedFrom(goal);
      if (blocked.length === 0) continue;
      const wide = blocked.filter(({ line }) => line.highest > 0xffffn);
      const knob = random.pick(wide.length > 0 && random.chance(0.8) ? wide : blocked);
      if (this.isWorthMore(goal)) this.workshop.start(this.repairing(goal, gapOf(goal, event) as number, knob));
      this.countEffort(goal);
    }

    // The two sides mostly make the same comparisons, and one solver serves both.
    const signatures = new Set<string>();
    const movable = goals.flatMap(({ goal, event }) => {
      const levers = event.form === Form.number ? this.leversOf(goal, event) : [];
      const gaps = levers.map(({ knob, second }) => `${this.knobs.indexOf(knob)} ${Math.abs(second.gap)}`);
      const signature = `${Math.abs(gapOf(goal, event) ?? 0)} ${gaps.join()}`;
      return levers.length > 0 && signatures.size < signatures.add(signature).size ? [{ goal, event, levers }] : [];
    });
    this.movedBy = movable.map(({ levers }) => levers.map(({ knob }) => knob));
    for (const { goal, event, levers } of this.neediest(movable)) this.workshop.start(this.solve(goal, event, levers));
  }

  private goals(): { goal: Goal; event: ProbeEvent }[] {
    const { trace } = this;
    const visits = new Map<number, number>();
    return trace.flatMap((event, index) => {
      if (isOffer(event)) return [];
      const { site, form, gap } = event;
      const visit = visits.get(site) ?? 0;
      visits.set(site, visit + 1);
      let end = index + 1;
      while (end < trace.length && isOffer(trace[end])) end++;
      // Some of Java's collections have another order in each JVM.
      const keys = trace.slice(index + 1, end).sort(byValue);
      if (keys.length > 0) return keys.map((key) => ({ goal: { site, visit, key }, event }));
      const isMiss =
        form === Form.number && gap !== 0 && event.left === event.right && event.leftRest === event.rightRest;
      return form === Form.branch || isMiss || (form === Form.text && gap === 0)
        ? []
        : [{ goal: { site, visit }, event }];
    });
  }

  /** Goals that were never met go first, then those that have had the least work. */
  private neediest<Item extends { goal: Goal }>(items: readonly Item[]): Item[] {
    const { efforts } = this.workshop;
    const chosen = items
      .map((item) => {
        const effort = (efforts.get(nameOf(item.goal)) ?? 0) + 1 + item.goal.visit;
        return { item, rank: effort * (this.workshop.isOpen(item.goal) ? 1 : 6) * (0.5 + this.random.fraction()) };
      })
      .sort((a, b) => a.rank - b.rank)
      .slice(0, MOST_GOALS)
      .map(({ item }) => item);
    for (const { goal } of chosen) this.countEffort(goal);
    return chosen;
  }

  private countEffort(goal: Goal): void {
    const { efforts } = this.workshop;
    efforts.set(nameOf(goal), (efforts.get(nameOf(goal)) ?? 0) + 1);
  }

  /** What is costly and has often failed is done more and more seldom. */
  private isWorthMore(goal: Goal): boolean {
    return this.random.below(this.workshop.efforts.get(nameOf(goal)) ?? 0) < (this.workshop.isOpen(goal) ? 12 : 3);
  }

  private leversOf(goal: Goal, event: ProbeEvent): Lever[] {
    const own = gapOf(goal, event) as number;
    const levers = new Map<Knob, Lever>();
    const blocked = new Set<Knob>();
    for (const { knob, position, visits } of this.nudges) {
      const gap = gapOf(goal, visits.get(goal.site)?.[goal.visit]);
      if (gap === undefined) blocked.add(knob);
      else if (gap !== own && !levers.has(knob)) levers.set(knob, { knob, second: { position, gap } });
    }
    // A knob that cannot move without leaving the path may still be seen to be an operand.
    for (const knob of blocked) {
      const position = knob.at(this.args) as bigint;
      const slope = [event.left, goal.key ? NaN : event.right].indexOf(knob.line.numberAt(position));
      if (slope < 0 || levers.has(knob)) continue;
      const away = own > 0 === (slope === 0) ? 1 : -1;
      const second = { position: knob.line.shifted(position, away), gap: own + (slope === 0 ? away : -away) };
      levers.set(knob, { knob, second });
    }
    return [...levers.values()];
  }

  private *replaceText(goal: Goal, event: ProbeEvent): Inquiry {
    const cases = textReplacements(event, (goal.key ?? event).rightText, this.args, this.parts, this.random);
    yield some(cases, MOST_REPLACEMENTS, this.random).map((args) => ({ args, watch: goal.site }));
  }

  private *solve(goal: Goal, event: ProbeEvent, levers: Lever[]): Inquiry {
    const { args, random, workshop } = this;
    const gap = gapOf(goal, event) as number;
    const isThorough = this.isWorthMore(goal);
    let nearest = { args, distance: Math.abs(gap) };
    let hasEquality = false;
    for (const { knob, second } of some(levers, MOST_LEVERS, this.random)) {
      const seeker = new BoundarySeeker(goal, knob, args, { position: knob.at(args) as bigint, gap });
      const isSolved = yield* seeker.approach(second);
      if (!goal.key) yield* seeker.leaveEquality();
      else
        yield* measure(
          goal,
          [1n, -1n].map((step) => knob.turned(args, seeker.best.position + step)),
        );
      const distance = Math.abs(seeker.best.gap);
      if (distance < nearest.distance) nearest = { args: knob.turned(args, seeker.best.position) ?? args, distance };
      hasEquality ||= distance === 0;
      const solved = distance === 0 && gap !== 0 && knob.turned(args, seeker.best.position);
      if (solved) workshop.keepSolved(solved);
      if (solved && (this.isNovel || isThorough)) this.restoreAfter(solved, knob, levers);
      if (distance === 0 || !isThorough) continue;
      if (seeker.wasBlocked && !isSolved) workshop.start(this.repairing(goal, gap, knob));
      if (workshop.isOpen(goal)) yield* measure(goal, bitReplacements(event, goal.key ?? event, knob, args));
    }
    if (hasEquality || !(isThorough || random.chance(0.1))) return;
    const movesLeft = this.nudges.some(
      ({ visits }) => (visits.get(goal.site)?.[goal.visit] ?? event).left !== event.left,
    );
    const constant = movesLeft ? (goal.key ?? event).right : event.left;
    const knobs = levers.map(({ knob }) => knob);
    yield* chaseEquality(
      { goal, knobs, constant, tries: knobs.length === 1 ? 4 : workshop.isOpen(goal) ? 40 : 12 },
      nearest.args,
      random,
    );
  }

  private restoreAfter(solved: Case, turned: Knob, levers: readonly Lever[]): void {
    const freeKnobsFor = (later: Goal): Knob[] =>
      this.knobsMoving(later).filter((knob) => !levers.some((lever) => lever.knob === knob));
    const isShared = (moving: readonly Knob[]): boolean => moving.length > 1 && moving.includes(turned);
    if (this.movedBy.some(isShared))
      this.workshop.start(restore({ path: this.trace, freeKnobsFor }, solved, this.random));
  }

  private repairing(goal: Goal, gap: number, knob: Knob): Inquiry {
    const knobsFor = (guard: Goal): Knob[] => this.knobsMoving(guard);
    return new RepairingSeeker({ goal, args: this.args, gap, path: this.trace, knob, knobsFor }, this.random).seek();
  }

  /** Those that could not be turned at all without leaving the path. */
  private knobsBlockedFrom({ site, visit }: Goal): Knob[] {
    const free = new Set(this.nudges.filter(({ visits }) => visits.get(site)?.[visit]).map(({ knob }) => knob));
    return [...new Set(this.nudges.map(({ knob }) => knob))].filter((knob) => !free.has(knob));
  }

  private knobsMoving(goal: Goal): Knob[] {
    const event = visitsOf(this.trace).get(goal.site)?.[goal.visit];
    return event?.form === Form.number ? this.leversOf(goal, event).map(({ knob }) => knob) : [];
  }
}
