// The JVM's half of `eval`. It is loaded only when it is wanted, which keeps `--no-jvm` instant.
import type { Jdk } from '../../../engine/core/jdk.js';
import type { Evaluation } from '../../../engine/snippets/outcome/evaluation.js';
import type { Limits } from '../../../engine/snippets/outcome/limits.js';
import { UserError } from '../../../support/user-error.js';
import { findJdk, isOld, NoJdkError, profileNotice, type InstalledJdk } from '../../../oracles/jvm/find-jdk.js';
import { withJvmArgs } from '../../../oracles/jvm/launch.js';
import { SnippetJvm } from '../../../oracles/snippets/snippet-jvm.js';
import { agree, type Comparison } from './describe.js';

/** Answers as plain `java` does. A second JVM, whose `Math` is `StrictMath`, starts only to explain a difference. */
export class JvmBeside {
  private readonly plain: SnippetJvm;
  private readonly strict: SnippetJvm;
  private answers?: Promise<Evaluation[]>;

  constructor(
    private readonly jdk: InstalledJdk,
    limits: Partial<Limits>,
  ) {
    this.plain = new SnippetJvm(jdk, limits, 'plain');
    this.strict = new SnippetJvm(jdk, limits, 'strict');
  }

  /** The JVM is asked first, so that it works while the engine does. */
  async begin(sources: readonly string[]): Promise<void> {
    await this.plain.start();
    this.answers = this.plain.evaluate(sources);
    // A rejection is met by `complete`.
    this.answers.catch(() => undefined);
  }

  /** @param withStrictMath The engine's answer when its `Math` is `StrictMath`. */
  async complete(row: number, half: Comparison, withStrictMath: () => Promise<Evaluation>): Promise<Comparison> {
    const plain = ((await this.answers) as Evaluation[])[row];
    const comparison = { ...half, jvm: { ...plain, version: this.jdk.version } };
    if (agree(half.engine, plain) !== false || !/Math|\\u/.test(half.source)) return comparison;
    const [[jvm], engine] = await Promise.all([this.strict.evaluate([half.source]), withStrictMath()]);
    return agree(engine, jvm) ? { ...comparison, withinSpec: true } : comparison;
  }

  async close(): Promise<void> {
    await Promise.all([this.plain.close(), this.strict.close()]);
  }
}

/** The JDK to show beside the engine. Only one that `--java` names has to be there. */
export async function jdkBeside(
  home: string | undefined,
  args: readonly string[] | undefined,
  followed?: Jdk,
): Promise<InstalledJdk | undefined> {
  try {
    const jdk = await withJvmArgs(await findJdk(home), args, '--jvm-arg');
    if (isOld(jdk))
      throw new UserError(`The engine has no profile for JDK ${jdk.feature}, and samebits runs no programs on it.`);
    const notice =
      followed === undefined || followed === jdk.profile
        ? profileNotice(jdk)
        : `The engine follows JDK ${followed} and the JVM is JDK ${jdk.feature}, so their answers may differ.`;
    if (notice) console.error(notice);
    return jdk;
  } catch (error) {
    if ((home ?? args) !== undefined || !(error instanceof UserError)) throw error;
    const reason = error instanceof NoJdkError ? 'No JDK was found.' : error.message;
    console.error(`${reason} Only the engine answers.`);
    return undefined;
  }
}
