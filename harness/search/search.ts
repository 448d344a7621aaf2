// One guided search. It proposes a batch, hears what the probes saw, and proposes the next. It asks no clock, and
// tells sites apart only by whether they are the same, so its cases follow from its seed and the code alone.
import { Form, Watch, type Feedback, type ProbeEvent } from '../../oracles/feedback/events.js';
import type { Survey } from '../../oracles/feedback/survey.js';
import type { RandomSource } from '../generate/random/random-source.js';
import { Frontier, type Seed } from './frontier.js';
import { Dictionary } from './inputs/dictionary.js';
import type { Case, InputSpace, Part } from './inputs/input-space.js';
import { Mutator } from './inputs/mutator.js';
import { isOffer, type Goal, type Inquiry, type Question } from './solve/inquiry.js';
import { Study, type Workshop } from './solve/study.js';

export interface Proposal {
  readonly cases: readonly Case[];
  readonly watches: readonly number[];
  /** The solvers that wait for it, and the row of each one's questions. */
  readonly asked: readonly { readonly inquiry: Inquiry; readonly rows: readonly number[] }[];
}

interface Waiting {
  readonly inquiry: Inquiry;
  readonly questions: readonly Question[];
}

const FIRST_BATCH = 48;
const LEAST_BATCH = 96;
const FULL_BATCH = 768;
/** New studies start while fewer solvers than this are at work. */
const SOLVERS_AT_ONCE = 128;
const STUDIES_A_BATCH = 8;
/** Once nothing new is left to study, solvers get this share of the cases. */
const SOLVERS_SHARE = 0.35;
const SOLVED_KEPT = 24;
const PATIENCE = 25_000;
const FRESH_SHARE = 0.08;

export class Search implements Workshop {
  readonly known: readonly Case[];
  readonly efforts = new Map<string, number>();
  readonly frontier = new Frontier();
  private readonly dictionary: Dictionary;
  private readonly mutator: Mutator;
  /** The sites that have offered keys. */
  private readonly tables = new Set<number>();
  private readonly solved: Case[] = [];
  private waiting: Waiting[] = [];
  private solverCases = 0;
  private allCases = 0;
  private lastDiscovery = { count: 0, at: 0 };

  /** @param known Cases to start from. */
  constructor(
    private readonly space: InputSpace,
    surveys: readonly Survey[],
    readonly random: RandomSource,
    known: readonly Case[] = [],
  ) {
    this.known = known.filter((args) => space.admits(args));
    this.dictionary = new Dictionary(surveys);
    this.mutator = new Mutator(space, this.dictionary, random);
  }

  start(inquiry: Inquiry): void {
    this.resume(inquiry, []);
  }

  keepSolved(args: Case): void {
    this.solved[this.solved.length < SOLVED_KEPT ? this.solved.length : this.random.below(SOLVED_KEPT)] = args;
  }

  isOpen(goal: Goal): boolean {
    return this.frontier.isOpen(goal);
  }

  /** Whether every comparison has been met exactly, and nothing new has turned up for a long time. */
  get isSaturated(): boolean {
    const { at } = this.lastDiscovery;
    return this.allCases - at > Math.max(PATIENCE, 2 * at) && !this.frontier.hasOpenGoal;
  }

  propose(): Proposal {
    const isFirst = this.allCases === 0;
    const cases = isFirst ? [...this.known, ...this.space.examples(this.random)] : [];
    const watches: number[] = cases.map(() => Watch.nothing);
    this.startStudies();
    const asked = [];
    for (const { inquiry, questions } of this.waiting) {
      if (cases.length >= FULL_BATCH) break;
      const rows = questions.map(({ args, watch }) =>
        args && this.space.admits(args) ? (watches.push(watch), cases.push(args) - 1) : -1,
      );
      asked.push({ inquiry, rows });
    }
    this.waiting = this.waiting.slice(asked.length);
    this.solverCases += cases.length;
    // Solvers need many rounds, so batches are small while a search is young.
    const size = isFirst ? FIRST_BATCH : Math.min(FULL_BATCH, LEAST_BATCH + (this.allCases >> 6));
    for (let count = Math.max(size - cases.length, size >> 2); count > 0; count--) {
      cases.push(isFirst ? this.mutator.everyday() : this.mutant());
      watches.push(Watch.nothing);
    }
    this.allCases += cases.length;
    return { cases, watches, asked };
  }

  /** @param hasThrown Whether Java had no value for a row. */
  hear({ cases, asked }: Proposal, feedbacks: readonly Feedback[], hasThrown: (row: number) => boolean): void {
    const { frontier } = this;
    const traces: ProbeEvent[][] = [];
    const spent = new Set<number>();
    for (const { traced } of feedbacks) {
      for (const event of traced) {
        if (event.form === Form.spent) spent.add(event.row);
        else (traces[event.row] ??= []).push(event);
      }
    }
    const seeds: Seed[] = [];
    let row = 0;
    const seedOf = (): Seed => (seeds[row] ??= { args: cases[row], isPoor: hasThrown(row) || spent.has(row) });
    for (const { closest, traced } of feedbacks) {
      for (const event of closest) {
        row = event.row;
        if (frontier.add(event, seedOf) && event.gap !== 0) this.dictionary.see(event);
      }
      for (const event of traced) {
        row = event.row;
        if (isOffer(event)) this.tables.add(event.site);
        else if (event.gap === 0 && this.tables.has(event.site) && frontier.addKey(event, seedOf))
          this.dictionary.see(event);
      }
    }
    if (frontier.discoveries > this.lastDiscovery.count)
      this.lastDiscovery = { count: frontier.discoveries, at: this.allCases };
    for (const { inquiry, rows } of asked)
      this.resume(
        inquiry,
        rows.map((each) => traces[each] ?? []),
      );
  }

  private resume(inquiry: Inquiry, traces: readonly ProbeEvent[][]): void {
    let step = inquiry.next(traces);
    // What cannot be asked is answered at once.
    while (!step.done && step.value.every(({ args }) => args === undefined))
      step = inquiry.next(step.value.map(() => []));
    if (!step.done) this.waiting.push({ inquiry, questions: step.value });
  }

  private partsOf(seed: Seed): Part[] {
    return (seed.parts ??= this.space.partsOf(seed.args));
  }

  private startStudies(): void {
    const { frontier, random } = this;
    for (
      let count = 0;
      count < STUDIES_A_BATCH && this.waiting.length < SOLVERS_AT_ONCE && !frontier.isEmpty;
      count++
    ) {
      let seed = count % 2 === 0 ? frontier.unstudied.pop() : frontier.unstudied.shift();
      const isNovel = seed !== undefined;
      if (seed === undefined) {
        if (this.solverCases > SOLVERS_SHARE * this.allCases || count > 3) return;
        seed = random.chance(0.3) ? frontier.pick(random) : { args: this.solvedOrMutant(), isPoor: false };
      }
      this.start(new Study(this, seed.args, this.partsOf(seed), isNovel).run());
    }
  }

  private solvedOrMutant(): Case {
    return (this.random.chance(0.45) ? this.random.pick(this.solved) : undefined) ?? this.mutant();
  }

  private mutant(): Case {
    const { frontier, random, mutator } = this;
    if (frontier.isEmpty || random.chance(FRESH_SHARE))
      return random.chance(0.7) ? mutator.everyday() : this.space.draw(random);
    const solved = random.chance(0.1) ? random.pick(this.solved) : undefined;
    const seed = solved ? { args: solved, isPoor: false } : frontier.pick(random);
    return mutator.mutate(seed.args, this.partsOf(seed));
  }
}
