// Feedback from a port that was loaded in this thread, by a test runner or by the program that calls `compare`.
import type { Operation } from '../../engine/catalogue/operation.js';
import type { Batch } from '../batch.js';
import type { InstrumentedCode } from '../feedback/javascript/instrumented-code.js';
import { EMPTY_SURVEY, type Survey } from '../feedback/survey.js';
import type { Oracle } from '../oracle.js';
import type { ProbedAnswers, ProbedOracle } from '../probed-oracle.js';
import type { Containment } from './contained-oracle.js';
import { NO_FEEDBACK } from '../feedback/events.js';

/** Makes an oracle like the plain one, with each of the ports replaced. */
export type OpenTwin = (twinOf: <Port>(port: Port) => Port, watch: Pick<Containment, 'onBatch'>) => Oracle;

interface Twin {
  readonly code: InstrumentedCode;
  readonly oracle: Oracle;
}

export class ProbedFunctions implements ProbedOracle {
  private opening?: Promise<Twin | undefined>;
  private lastAsked: Promise<unknown> = Promise.resolve();
  private watches: readonly number[] = [];

  constructor(
    private readonly plain: Pick<Oracle, 'ask'>,
    private readonly openTwin: OpenTwin,
  ) {}

  /** Batches take turns, because there is one log. */
  ask(operation: Operation, batch: Batch, watches: readonly number[]): Promise<ProbedAnswers> {
    const reply = this.lastAsked.then(async () => {
      const twin = await (this.opening ??= this.open());
      const answers = await this.plain.ask(operation, batch);
      if (twin === undefined || answers.failures.some(({ kind }) => kind === 'hang'))
        return { answers, feedback: NO_FEEDBACK };
      this.watches = watches;
      await twin.oracle.ask(operation, batch);
      return { answers, feedback: twin.code.probes.log.endBatch() };
    });
    this.lastAsked = reply.catch(() => undefined);
    return reply;
  }

  /** A function's text has no file, so no site can be placed. */
  async survey(): Promise<Survey> {
    const twin = await (this.opening ??= this.open());
    return twin
      ? { ...twin.code.survey(new Set()), notes: [] }
      : { ...EMPTY_SURVEY, notes: ["the port's functions could not be read"] };
  }

  async reset(): Promise<void> {
    this.opening = undefined;
  }

  private async open(): Promise<Twin | undefined> {
    try {
      const [{ Closures }, { InstrumentedCode }, { Twins }] = await Promise.all([
        import('../feedback/javascript/closures.js'),
        import('../feedback/javascript/instrumented-code.js'),
        import('../feedback/javascript/twins.js'),
      ]);
      const [code, closures] = [new InstrumentedCode({}), new Closures()];
      try {
        const twins = new Twins(code, closures);
        const onBatch = (cursor: Int32Array): void => code.probes.log.beginBatch(cursor, this.watches);
        return { code, oracle: this.openTwin((port) => twins.ofPort(port), { onBatch }) };
      } finally {
        closures.close();
      }
    } catch {
      // Not every runtime has an inspector.
      return undefined;
    }
  }
}
