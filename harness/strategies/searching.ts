// Hands out guided searches. A whole search is one task, so it does not matter which worker or shard does it.
import type { Finding, Run } from '../../storage/run/run.js';
import { casesFor, guidedCases, SEARCH_CASES } from '../tasks/guided-share.js';
import type { SearchTask } from '../tasks/tasks.js';
import { JavaSources } from './java-sources.js';
import { firstNumberOf } from './schedule.js';
import type { Assignment, Plan, Strategy } from './strategy.js';

interface Turn {
  readonly op: string;
  nextSearch: number;
  searchesGiven: number;
  /** The guided cases up to the last that was tried. */
  reach: number;
  isAbandoned: boolean;
}

const LEAST_SECONDS = 0.2;
/** A worker holds two tasks, and half of the time is the blind generators'. */
const SHARE_OF_ONE_SEARCH = 1 / 4;
/** In a timed run, an operation is searched only if a search could try this many cases. */
const LEAST_CASES = 200;

export class Searching implements Strategy<SearchTask> {
  private plan!: Plan;
  private turns: Turn[] = [];
  private caseLimit = 0;
  private sources!: JavaSources;

  get total(): number {
    return this.turns.length === 0 ? 0 : (this.caseLimit * this.turns.length) / (this.plan.shard?.count ?? 1);
  }

  start(plan: Plan): void {
    this.plan = plan;
    this.sources = new JavaSources(plan.classpath ?? []);
    this.caseLimit = guidedCases(plan.cases ?? (plan.time === undefined ? 0 : Infinity));
    this.turns = plan.operations
      .filter(({ isGuided }) => isGuided)
      .map(({ id }) => ({
        op: id,
        nextSearch: firstNumberOf(id, plan.shard),
        searchesGiven: 0,
        reach: 0,
        isAbandoned: false,
      }));
  }

  next(): Assignment<SearchTask> | undefined {
    const { seed, strict, deadline, time = Infinity, shard, startingInputs = [] } = this.plan;
    const seconds = Math.max(LEAST_SECONDS, (time * SHARE_OF_ONE_SEARCH) / this.turns.length);
    const [turn] = this.turns
      .filter((each) => this.isDue(each, seconds))
      .sort((a, b) => a.searchesGiven - b.searchesGiven);
    if (turn === undefined || Date.now() >= deadline) return undefined;
    const { op, nextSearch: number } = turn;
    turn.nextSearch += shard?.count ?? 1;
    turn.searchesGiven++;
    const cases = Math.min(SEARCH_CASES, this.caseLimit - number * SEARCH_CASES);
    // What a timed run tries depends on the clock anyway, so there each search goes on from those before it.
    const reached = time === Infinity ? [] : (this.plan.found.tallyOf(op).coverage?.inputs ?? []);
    const known = [
      ...startingInputs.filter((listed) => listed.op === op),
      ...reached.map(({ args }) => ({ op, args })),
    ];
    return {
      task: { kind: 'search', op, seed, strict, number, cases, known, deadline, seconds },
      settle({ tally, isAbandoned }) {
        if (tally.cases > 0) turn.reach = Math.max(turn.reach, number * SEARCH_CASES + tally.cases);
        turn.isAbandoned ||= isAbandoned;
      },
    };
  }

  annotate(run: Run): Run {
    const reaches = new Map(this.turns.map(({ op, reach }) => [op, reach]));
    const ops = run.ops.map((tally) =>
      reaches.has(tally.id) ? { ...tally, reach: casesFor(tally.reach ?? 0, reaches.get(tally.id) ?? 0) } : tally,
    );
    const methods = ops.flatMap(({ coverage }) => Object.values(coverage?.methods ?? {}));
    const sources = this.sources.of(methods.map(({ file }) => file));
    const settings = { ...run.settings, minCoverage: this.plan.minCoverage };
    const findings = run.findings.map((finding) => this.withJavaText(finding));
    return { ...run, ops, settings, findings, ...(sources.length > 0 && { sources }) };
  }

  private withJavaText(finding: Finding): Finding {
    const java = finding.lines?.java;
    return java ? { ...finding, lines: { ...finding.lines, java: this.sources.lineAt(java) } } : finding;
  }

  private isDue({ op, nextSearch, isAbandoned }: Turn, seconds: number): boolean {
    if (isAbandoned || nextSearch * SEARCH_CASES >= this.caseLimit) return false;
    if (seconds === Infinity) return true;
    const tally = this.plan.found.tallyOf(op);
    return tally.cases >= LEAST_CASES || (tally.cases > 0 && (tally.seconds / tally.cases) * LEAST_CASES < seconds);
  }
}
