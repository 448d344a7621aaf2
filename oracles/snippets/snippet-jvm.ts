// javac and a JVM as the truth about snippets. By default this JVM computes `Math.sin` and its kin as `StrictMath`
// does, since a difference of one ulp, which Java allows, would grow inside a program.
import { UserError } from '../../support/user-error.js';
import type { Evaluation } from '../../engine/snippets/outcome/evaluation.js';
import { type LimitName, type Limits, withDefaults } from '../../engine/snippets/outcome/limits.js';
import { compile, shippedClassesIn, shippedSources } from '../jvm/compile.js';
import type { InstalledJdk } from '../jvm/find-jdk.js';
import { javaLaunch } from '../jvm/launch.js';
import { strictMathFlags } from '../jvm/strict-math.js';
import { Connection, ConnectionLost, type Launch } from '../process/connection.js';
import { snippetOperation } from './operation.js';
import { type Reply, snippetProtocol, type Verdict } from './protocol.js';

const MEGABYTE = 0x100000;
const STACK_BYTES_PER_CALL = 256;
const HEAP_BYTES_PER_ELEMENT = 8;
const COMPILER_HEAP_MEGABYTES = 384;
const LARGEST_HEAP_MEGABYTES = 65_536;
/** Time for javac on a busy machine, beyond what the snippets may use. */
const COMPILER_SECONDS = 20;
const SNIPPETS_AT_ONCE = 1000;

const FLAGS = [
  '-XX:-OmitStackTraceInFastThrow',
  // For Resumption.java.
  '--add-exports=jdk.compiler/com.sun.tools.javac.api=ALL-UNNAMED',
  '--add-exports=jdk.compiler/com.sun.tools.javac.util=ALL-UNNAMED',
  // Optimising javac itself costs more time than it wins back in a run of minutes.
  '-XX:TieredStopAtLevel=1',
  '-Xms128m',
  '-Xmn96m',
];

const EXCESSES: Partial<Record<LimitName, string>> = {
  seconds: 'the snippet ran too long on the JVM',
  depth: "calls overflowed the JVM's stack",
  nesting: 'the source nests too deeply for javac',
  length: 'an array, a string or the output is too long',
  memory: "the snippet filled the JVM's heap",
};

function limitFlags({ seconds, depth, length, nesting, memory }: Limits): string[] {
  const properties = {
    milliseconds: Math.min(seconds * 1000, 1e12),
    stackBytes: Math.min(MEGABYTE + depth * STACK_BYTES_PER_CALL, 1024 * MEGABYTE),
    length: Math.min(length, 0x7fffffff),
    nesting: Math.min(nesting, 0x7fffffff),
  };
  const heap = COMPILER_HEAP_MEGABYTES + Math.ceil((memory * HEAP_BYTES_PER_ELEMENT) / MEGABYTE);
  return [
    ...Object.entries(properties).map(([name, value]) => `-Dsamebits.${name}=${Math.ceil(value)}`),
    `-Xmx${Math.min(heap, LARGEST_HEAP_MEGABYTES)}m`,
  ];
}

function compileRunner(jdk: InstalledJdk): Promise<string> {
  return compile(jdk, shippedSources('SnippetOracle', 'Pipe', ...shippedClassesIn('snippets')));
}

function positionIn(source: string, offset: number): { line: number; column: number } {
  const lines = source.slice(0, offset).split(/\r\n?|\n/);
  return { line: lines.length, column: lines[lines.length - 1].length + 1 };
}

/** A long-lived JVM that compiles and runs snippets, with the user's rights. It starts when it is first asked. */
export class SnippetJvm {
  private readonly limits: Limits;
  private launch?: Promise<Launch>;
  private connection?: Connection<string>;
  private readonly endings: Promise<void>[] = [];
  private isClosed = false;

  constructor(
    private readonly jdk: InstalledJdk,
    limits?: Partial<Limits>,
    private readonly math: 'strict' | 'plain' = 'strict',
  ) {
    this.limits = withDefaults(limits);
  }

  /** After this, `evaluate` sends its request before it returns. */
  async start(): Promise<void> {
    await this.connect();
  }

  /** Each snippet's own verdict, whatever the others do. Several calls may be in flight. */
  async evaluate(sources: readonly string[]): Promise<Evaluation[]> {
    const evaluations: Evaluation[] = [];
    while (evaluations.length < sources.length) {
      const next = sources.slice(evaluations.length, evaluations.length + SNIPPETS_AT_ONCE);
      evaluations.push(...(await this.evaluateSome(next)));
    }
    return evaluations;
  }

  async close(): Promise<void> {
    this.isClosed = true;
    await Promise.all([...this.endings, this.connection?.close(), this.launch?.catch(() => undefined)]);
  }

  private async connect(): Promise<Connection<string>> {
    const flags = [...FLAGS, ...(this.math === 'strict' ? strictMathFlags(this.jdk) : []), ...limitFlags(this.limits)];
    this.launch ??= compileRunner(this.jdk).then((classes) => javaLaunch(this.jdk, [classes], 'SnippetOracle', flags));
    const launch = await this.launch;
    if (this.isClosed) throw new UserError(`The JVM of ${this.jdk.home} has been closed.`);
    if (!this.connection?.isAlive) this.connection = new Connection(launch, snippetProtocol);
    const { connection } = this;
    await connection.greeting.catch((error: Error) => {
      throw new UserError(`The JVM of ${this.jdk.home} did not start (${error.message})`);
    });
    return connection;
  }

  /** Answers for the first snippets: all of them, unless the JVM had to be replaced on the way. */
  private async evaluateSome(sources: readonly string[]): Promise<Evaluation[]> {
    // A live JVM takes the request at once, so that it works while the caller does.
    const connection = this.connection?.isAlive ? this.connection : await this.connect();
    const batch = { size: sources.length, columns: [[...sources]] };
    const patienceMs = (COMPILER_SECONDS + this.limits.seconds) * 1000;
    try {
      const answers = await connection.request(snippetOperation, batch, patienceMs);
      const [isSpoiled, verdicts] = answers.results[0] as Reply;
      if (isSpoiled) this.endings.push(connection.close());
      return verdicts.map((verdict, index) => this.evaluationOf(sources[index], verdict));
    } catch (error) {
      if (!(error instanceof ConnectionLost)) throw error;
      if (!error.blamed || error.failure.name === 'closed') return [];
      if (sources.length === 1) return [this.evaluationOfLoss(error)];
      const half = sources.length >> 1;
      return [...(await this.evaluate(sources.slice(0, half))), ...(await this.evaluate(sources.slice(half)))];
    }
  }

  private evaluationOf(source: string, [offset, answer, output, message, limit]: Verdict): Evaluation {
    if (limit !== '') return { ...this.overLimit(limit as LimitName), output };
    return { answer, output, ...(message !== '' && { message }), ...(offset >= 0 && positionIn(source, offset)) };
  }

  /** `Runtime.halt` and its like end the whole JVM, and what the snippet printed is lost with it. */
  private evaluationOfLoss({ failure, message }: ConnectionLost): Evaluation {
    if (failure.kind === 'hang') return this.overLimit('seconds');
    const status = /^exit status (\d+)$/.exec(failure.name)?.[1];
    if (status !== undefined && !failure.message?.includes('Exception in'))
      return { answer: `exits ${status}`, output: '' };
    return { answer: 'unsupported', output: '', message: `the JVM failed (${message})` };
  }

  private overLimit(limit: LimitName): Evaluation {
    const message = `${EXCESSES[limit]}: the "${limit}" limit is ${this.limits[limit]}`;
    return { answer: 'unsupported', output: '', limit, message };
  }
}
