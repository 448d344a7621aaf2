// Finds where one side first parts from the other, from the traces of cases that fail and of similar ones that pass.
//
// A faithful port computes the values that the Java computes. So a place whose values the other side also has in the
// passing cases, and lacks in a failing one, is where they part. That finds a wrong rounding mode, which has no branch.
// A `>` typed for `>=` shows instead as operands that are equal in the failing cases alone.
import { Form, sideOf, type ProbeEvent } from '../../../oracles/feedback/events.js';

export interface Traced {
  readonly fails: boolean;
  readonly own: readonly ProbeEvent[];
  readonly other: readonly ProbeEvent[];
}

/** The share of the passing cases in which a place must agree with the other side for its values to count. */
const AGREEING = 0.85;
/** What a rounding's probe compares with. */
const TIE = 0.5;
const STRAYING = 0.4;
const SEPARATING = 0.7;

/** Without its point and exponent, so that a port which counts cents agrees with Java that counts euros. */
function digitsOf(value: number, rest: number): string {
  return `${value.toExponential().replace(/e.*/, '')}${rest === 0 ? '' : ` ${rest}`}`;
}

/** What an event shows, a facet at a time: a value, or the operands of a comparison and how it came out. */
function factsOf({ form, gap, left, leftRest, leftText, right, rightRest }: ProbeEvent): string[] {
  if (form === Form.value) return [digitsOf(left, leftRest)];
  if (form === Form.textValue) return [`"${leftText}`];
  if (form === Form.text) return [`"${leftText}`, `"${leftText} ${gap === 0}`];
  if (form !== Form.number || right === TIE) return [];
  const first = digitsOf(left, leftRest);
  return [first, digitsOf(right, rightRest), `${first} ${sideOf(gap)}`];
}

/** Each event's facts, and how often its site has shown them by then. An earlier call's value is no excuse for a later one's. */
function withRepeats(events: readonly ProbeEvent[]): { fact: string; times: number }[][] {
  const counts = new Map<string, number>();
  return events.map((event) =>
    factsOf(event).map((fact, index) => {
      const name = `${event.site} ${index} ${fact}`;
      const times = (counts.get(name) ?? 0) + 1;
      counts.set(name, times);
      return { fact, times };
    }),
  );
}

/** In how many failing cases, and how many passing ones, something holds. */
class Counts {
  private readonly counts = new Map<string, [passing: number, failing: number]>();

  add(names: Iterable<string>, fails: boolean): void {
    for (const name of new Set(names)) {
      const count = this.counts.get(name) ?? [0, 0];
      count[Number(fails)]++;
      this.counts.set(name, count);
    }
  }

  of(name: string): readonly [passing: number, failing: number] {
    return this.counts.get(name) ?? [0, 0];
  }
}

const outcomeOf = ({ site, gap }: ProbeEvent): string => `${site} ${sideOf(gap)}`;

export class Suspects {
  private readonly outcomes = new Counts();
  private readonly facets = new Counts();
  private readonly strays = new Counts();
  private passing = 0;
  /** For each failing case: its events, and for each the facets that the other side lacks. */
  private readonly failing: { event: ProbeEvent; strays: string[] }[][] = [];

  constructor(cases: readonly Traced[]) {
    for (const { fails, own, other } of cases) {
      const known = new Map<string, number>();
      for (const facts of withRepeats(other))
        for (const { fact, times } of facts) known.set(fact, Math.max(times, known.get(fact) ?? 0));
      const repeats = withRepeats(own);
      const events = own.map((event, at) => {
        const facts = repeats[at];
        const facets = facts.map((_, index) => `${event.site} ${index}`);
        return {
          event,
          facets,
          strays: facets.filter((_, index) => facts[index].times > (known.get(facts[index].fact) ?? 0)),
        };
      });
      this.outcomes.add(own.map(outcomeOf), fails);
      this.facets.add(
        events.flatMap(({ facets }) => facets),
        fails,
      );
      this.strays.add(
        events.flatMap(({ strays }) => strays),
        fails,
      );
      if (fails) this.failing.push(events);
      else this.passing++;
    }
  }

  /** Each failing case has a vote. The first is the finding's own, and decides a tie. */
  mostLikely(): ProbeEvent | undefined {
    // A wrong value can hide behind an equal one elsewhere, so a case that shows no parting says little.
    const parting = this.failing.filter((events) => this.partingIn(events) >= 0);
    const votes = (parting.length > 0 ? parting : this.failing).flatMap((events) => this.suspectIn(events) ?? []);
    const countOf = ({ site }: ProbeEvent): number => votes.filter((vote) => vote.site === site).length;
    return votes.toSorted((a, b) => countOf(b) - countOf(a))[0];
  }

  /** Ochiai's measure: 1 if the event comes out so in all the failing cases and in no others. */
  private separation(event: ProbeEvent): number {
    const [passing, failing] = this.outcomes.of(outcomeOf(event));
    return failing / Math.sqrt(this.failing.length * (failing + passing));
  }

  /** Whether the other side has it in nearly all the passing cases, and lacks it in many of the failing ones. */
  private isTelling(facet: string): boolean {
    const [strays, seen] = [this.strays.of(facet), this.facets.of(facet)];
    return strays[0] <= (1 - AGREEING) * seen[0] && strays[1] >= STRAYING * seen[1];
  }

  private partingIn(events: readonly { strays: string[] }[]): number {
    return events.findIndex(({ strays }) => strays.some((facet) => this.isTelling(facet)));
  }

  private suspectIn(events: readonly { event: ProbeEvent; strays: string[] }[]): ProbeEvent | undefined {
    const at = this.partingIn(events);
    const parting = events[at] as (typeof events)[number] | undefined;
    const before = events.slice(0, at < 0 ? undefined : at).map(({ event }) => event);
    const boundary = before.findLast(
      (event) =>
        event.form === Form.number && event.gap === 0 && this.separation(event) >= SEPARATING && this.isOrdering(event),
    );
    // A place that no passing case reaches lies behind a condition of its own, which an equality may just be part of.
    const isWellTrodden = parting?.strays.some((facet) => this.facets.of(facet)[0] > 0) ?? true;
    if (boundary && isWellTrodden) return boundary;
    if (parting) return parting.event;
    const best = Math.max(...before.map((event) => this.separation(event)));
    // What happens in every case separates nothing.
    const likeliest = before.filter(
      (event) => this.separation(event) === best && this.outcomes.of(outcomeOf(event))[0] < this.passing,
    );
    return likeliest.find(({ form }) => form === Form.line) ?? likeliest[0];
  }

  /** A look-up only ever finds or misses, and a tie that was rounded wrongly shows in its own result. */
  private isOrdering({ site, right }: ProbeEvent): boolean {
    return this.outcomes.of(`${site} 0`)[0] > 0 && right !== TIE;
  }
}
