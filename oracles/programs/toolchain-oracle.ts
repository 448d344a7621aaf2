// A compiler or a runner as an oracle. Starting it is what costs, so questions that are asked together share a command.
import { setImmediate } from 'node:timers/promises';
import type { Operation } from '../../engine/catalogue/operation.js';
import type { Jdk } from '../../engine/core/jdk.js';
import { abridged } from '../../support/printable.js';
import { UserError } from '../../support/user-error.js';
import type { Failure, Outcome } from '../../values/model/failure.js';
import { createAnswers, type Answers } from '../answers.js';
import type { Batch } from '../batch.js';
import type { Oracle } from '../oracle.js';
import { DEFAULT_TIMEOUT_SECONDS } from '../process/limits.js';
import { compiles } from '../snippets/forecast.js';
import { REJECTED, snippetOperation } from '../snippets/operation.js';
import { attempt, SCRATCH_PREFIX, type Attempt } from './attempt.js';
import { Blame, inParts } from './blame.js';
import { isNested } from './java-files.js';
import { isProgram, programOf, type Program } from './program.js';
import type { Toolchain } from './toolchains.js';

const SIMPLEST = '1';
/** In seconds. A native image takes minutes to build. */
const FIRST_PATIENCE = 600;
/** A build may take this many times as long as the simplest, and a share of that again for each program. */
const BUILD_STRETCH = { fixed: 4, perProgram: 0.05 };
const OUTPUT_SHOWN = 4000;
const UNSURE: Failure = { kind: 'unsupported', name: 'rejected, perhaps only because its last call has no value' };

class ToolchainOracle implements Oracle {
  readonly name: string;
  readonly isSlowToStart = true;
  private readonly closing = new AbortController();
  private readonly blame = new Blame((programs) => this.attempt(programs));
  private simplestSeconds?: number;
  /** The sources that wait for the next command. */
  private next?: { readonly sources: Set<string>; readonly outcomes: Promise<Map<string, Outcome>> };
  private latest: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly toolchain: Toolchain,
    private readonly jdk: Jdk,
    private readonly timeoutSeconds: number,
  ) {
    this.name = toolchain.command;
  }

  /** A command that cannot do this much would give every program the same finding. */
  async trySimplest(): Promise<void> {
    const { answered, exit } = await this.attempt([this.programOf(SIMPLEST, 0) as Program]);
    this.simplestSeconds = exit.seconds;
    const [outcome] = answered.values();
    if (outcome?.kind === 'value' && /^\w+ -?\d/.test(outcome.value as string)) return;
    const how = outcome?.kind === 'value' ? (outcome.value as string) : (exit.failure?.name ?? 'it printed no answer');
    const output = abridged(exit.output, OUTPUT_SHOWN) || '(nothing)';
    throw new UserError(`The command "${this.name}" fails on the simplest program (${how}). Its output:\n${output}`);
  }

  supports(operation: Operation): boolean {
    return operation.id === snippetOperation.id;
  }

  async ask(operation: Operation, batch: Batch): Promise<Answers> {
    const asked = batch.columns[0] as string[];
    if (this.next === undefined) {
      const sources = new Set<string>();
      const outcomes = this.latest
        .then(() => setImmediate())
        .then(() => ((this.next = undefined), this.answer([...sources])));
      this.next = { sources, outcomes };
      this.latest = outcomes.catch(() => undefined);
    }
    for (const source of asked) this.next.sources.add(source);
    const [outcomes, answers] = [await this.next.outcomes, createAnswers(operation, batch.size)];
    asked.forEach((source, row) => answers.set(row, outcomes.get(source) as Outcome));
    return answers;
  }

  async close(): Promise<void> {
    this.closing.abort();
    await this.latest;
  }

  private programOf(source: string, number: number): Program | Failure {
    return programOf(source, number, { jdk: this.jdk, callsStrictMath: this.toolchain.isRunner });
  }

  private async answer(sources: readonly string[]): Promise<Map<string, Outcome>> {
    const programs = sources.map((source, index) => this.programOf(source, index + 1));
    const outcomes = await this.blame.answer(this.groupsOf(programs.filter(isProgram)));
    const outcomeOf = (program: Program): Outcome => {
      const outcome = outcomes.get(program) as Outcome;
      return program.isGuess && outcome.kind === 'value' && String(outcome.value).startsWith(REJECTED)
        ? UNSURE
        : outcome;
    };
    return new Map(
      programs.map((program, index) => [sources[index], isProgram(program) ? outcomeOf(program) : program]),
    );
  }

  /** Programs that should compile go together, and so do those that should fail in the same phase. */
  private groupsOf(programs: readonly Program[]): Program[][] {
    const groups = new Map<string, Program[]>();
    for (const program of programs) {
      const sharesFile = this.toolchain.isOneFile || isNested(program);
      const company = sharesFile && (program.needsOwnFile ? program.number : program.ownImports);
      const key = JSON.stringify([compiles(program.forecast) || program.forecast, company]);
      if (!groups.get(key)?.push(program)) groups.set(key, [program]);
    }
    const most = this.toolchain.capacity(`${SCRATCH_PREFIX}XXXXXX`);
    return [...groups.values()].flatMap((group) =>
      inParts(group, Math.ceil(group.length / Math.ceil(group.length / most))),
    );
  }

  private attempt(programs: readonly Program[]): Promise<Attempt> {
    const { signal } = this.closing;
    if (signal.aborted) throw new UserError(`The command "${this.name}" has been closed.`);
    const { simplestSeconds, timeoutSeconds: running } = this;
    const stretch = BUILD_STRETCH.fixed + BUILD_STRETCH.perProgram * programs.length;
    const building = simplestSeconds === undefined ? FIRST_PATIENCE : running + simplestSeconds * stretch;
    return attempt(this.toolchain, programs, { jdk: this.jdk, patience: { building, running }, signal });
  }
}

export async function openToolchainOracle(
  toolchain: Toolchain,
  jdk: Jdk,
  timeoutSeconds = DEFAULT_TIMEOUT_SECONDS,
): Promise<Oracle> {
  const oracle = new ToolchainOracle(toolchain, jdk, timeoutSeconds);
  try {
    await oracle.trySimplest();
    return oracle;
  } catch (error) {
    if (toolchain.fallback === undefined) throw error;
    return openToolchainOracle(toolchain.fallback, jdk, timeoutSeconds).catch(() => Promise.reject(error));
  }
}
