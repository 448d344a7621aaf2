// Both sides with probes, as far as they can have them. A side that cannot, or that fails with them, answers plainly.
import { isDeepStrictEqual } from 'node:util';
import type { Operation } from '../../engine/catalogue/operation.js';
import type { Answers } from '../../oracles/answers.js';
import type { Batch } from '../../oracles/batch.js';
import { NO_FEEDBACK, Watch, type Feedback, type ProbeEvent } from '../../oracles/feedback/events.js';
import { EMPTY_SURVEY, type Survey } from '../../oracles/feedback/survey.js';
import type { Oracle } from '../../oracles/oracle.js';
import type { ProbedAnswers, ProbedOracle } from '../../oracles/probed-oracle.js';
import { ABANDONED } from '../../oracles/process/limits.js';
import { isTried, isUserMethod } from '../../oracles/user-method.js';
import { UserError } from '../../support/user-error.js';

/** Added to the target's sites. Where both sides are Java, they would otherwise be taken for the reference's. */
export const TARGET_SITES = 2 ** 52;

export interface Observation {
  readonly expected: Answers;
  readonly actual: Answers;
  readonly feedbacks: readonly Feedback[];
}

/** As the JVM's survey takes it. A field has no code. */
const entryOf = (id: string): string => (id.includes('(') ? id.replace(/^new ([^(]+)/, '$1.new') : '');

/** All that the operation's cases may call, its own member first. */
function calledBy(operation: Operation): string[] {
  const others = isUserMethod(operation) && operation.caseKind === 'sequence' ? operation.api.operations : [];
  return [operation, ...others.filter((other) => other.caseKind === 'sequence' && isTried(other))].map(({ id }) =>
    entryOf(id),
  );
}

class ProbedSide {
  private probed?: ProbedOracle;
  private note?: string;

  constructor(
    private readonly plain: Oracle,
    private readonly operation: Operation,
    private readonly firstSite: number,
    private readonly label: string,
  ) {
    this.probed = plain.probed;
  }

  async ask(batch: Batch, watches: readonly number[]): Promise<ProbedAnswers> {
    const own = watches.map((watch) => (watch <= 0 ? watch : this.owns(watch) ? watch - this.firstSite : 0));
    const reply = await this.orNone(this.probed?.ask(this.operation, batch, own));
    if (reply === undefined) return { answers: await this.plain.ask(this.operation, batch), feedback: NO_FEEDBACK };
    if (reply.answers.failures.some(({ name }) => name === ABANDONED.name)) this.giveUp('it hung or kept crashing');
    for (const events of this.firstSite === 0 ? [] : [reply.feedback.closest, reply.feedback.traced]) {
      for (const event of events) (event as { site: ProbeEvent['site'] }).site += this.firstSite;
    }
    return reply;
  }

  async survey(entries: readonly string[], reached: readonly number[]): Promise<Survey> {
    const own = reached.filter((site) => this.owns(site)).map((site) => site - this.firstSite);
    const survey = (await this.orNone(this.plain.probed?.survey(this.operation, entries, own))) ?? EMPTY_SURVEY;
    return this.note === undefined ? survey : { ...survey, notes: [...survey.notes, this.note] };
  }

  async reset(): Promise<void> {
    await this.plain.probed?.reset();
  }

  owns(site: number): boolean {
    return site > this.firstSite && site <= this.firstSite + TARGET_SITES;
  }

  private giveUp(reason: string): void {
    this.probed = undefined;
    this.note ??= `${this.label} could not be followed (${reason})`;
  }

  private async orNone<Result>(asking: Promise<Result> | undefined): Promise<Result | undefined> {
    try {
      return await asking;
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      return void this.giveUp(error.message);
    }
  }
}

export class ProbedPair {
  private readonly sides: readonly ProbedSide[];

  constructor(
    oracles: { readonly reference: Oracle; readonly target: Oracle },
    private readonly operation: Operation,
  ) {
    this.sides = [
      new ProbedSide(oracles.reference, operation, 0, 'the Java'),
      new ProbedSide(oracles.target, operation, TARGET_SITES, 'the target'),
    ];
  }

  async ask(batch: Batch, watches: readonly number[]): Promise<Observation> {
    const [reference, target] = await Promise.all(this.sides.map((side) => side.ask(batch, watches)));
    return { expected: reference.answers, actual: target.answers, feedbacks: [reference.feedback, target.feedback] };
  }

  /** Of all that the operation's cases may call: the reference's, then the target's. */
  surveys(reached: readonly number[] = []): Promise<Survey[]> {
    return Promise.all(this.sides.map((side) => side.survey(calledBy(this.operation), reached)));
  }

  /** The same, of the operation's own member alone. */
  ownSurveys(reached: readonly number[]): Promise<Survey[]> {
    return Promise.all(this.sides.map((side) => side.survey([entryOf(this.operation.id)], reached)));
  }

  /** Starts afresh each side that keeps something from case to case: the batch then goes otherwise than it did. */
  async forget(batch: Batch, before: readonly Feedback[]): Promise<void> {
    const { feedbacks } = await this.ask(batch, new Array<number>(batch.size).fill(Watch.nothing));
    const changed = (_: ProbedSide, side: number): boolean =>
      !isDeepStrictEqual(feedbacks[side].closest, before[side].closest);
    await Promise.all(this.sides.filter(changed).map((side) => side.reset()));
  }

  /** Starts afresh the sides that have these sites. */
  async reset(sites: readonly number[]): Promise<void> {
    await Promise.all(this.sides.filter((side) => sites.some((site) => side.owns(site))).map((side) => side.reset()));
  }
}
