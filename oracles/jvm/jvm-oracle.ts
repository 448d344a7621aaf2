import { operations } from '../../engine/catalogue/index.js';
import { isUserMethod, type UserMethod } from '../user-method.js';
import type { Oracle } from '../oracle.js';
import type { Launch } from '../process/connection.js';
import { Supervisor } from '../process/supervisor.js';
import { binaryProtocol } from '../wire/messages.js';
import { OperationTable } from '../../values/model/operation-table.js';
import { ProbedProcess, probedProtocol } from '../wire/probed-process.js';
import { compile, shippedClassesIn, shippedSources } from './compile.js';
import type { InstalledJdk } from './find-jdk.js';
import { operationSources, supportSources } from './generate-java.js';
import { javaLaunch } from './launch.js';
import { missingMembers } from './missing-members.js';
import { MATH_FUNCTIONS, type MathFunction } from './strict-math.js';
import { UserJvms } from './user-jvms.js';
import { compileLauncher, userLaunch } from './user-launch.js';

export interface JvmOptions {
  readonly timeoutSeconds?: number;
  /** The catalogue's JVM waits until it is asked. Users' code has JVMs of its own, which always do. */
  readonly startsOnDemand?: boolean;
  /** No operation will run long enough to repay the optimising compiler. */
  readonly isBrief?: boolean;
  /** Replaces the classpath of every user's method. */
  readonly classpath?: readonly string[];
}

const NOT_INLINED = ['Wire::*', 'Group*::call', 'Group*::answer', 'Batch::arguments', 'Batch::put'];

const CATALOGUE_FLAGS = [
  // Nobody reads the stack traces, and filling them in is most of the cost of an overflow check.
  '-XX:-StackTraceInThrowable',
  // Left to itself, the optimising compiler takes more of a short run than the code that it speeds up.
  '-XX:FreqInlineSize=100',
  '-XX:InlineSmallCode=1000',
  '-XX:LoopOptsCount=5',
  '-XX:CompileCommand=quiet',
  ...NOT_INLINED.map((methods) => `-XX:CompileCommand=dontinline,${methods}`),
];

// In a brief run the optimising compiler would take as much time as all the rest.
const BRIEF_FLAGS = ['-XX:TieredStopAtLevel=1', '-Xms60m'];

// A search is too short to repay the optimising compiler, and probes make small methods huge.
const PROBING_FLAGS = ['-Dsamebits.probes=true', '-XX:TieredStopAtLevel=1', '-XX:-DontCompileHugeMethods'];

/** Compiles the oracle for this JDK, unless it is cached, and gives its classpath. */
export async function compileOracle(jdk: InstalledJdk): Promise<string[]> {
  const missing = await missingMembers(jdk);
  const sources = {
    ...shippedSources(...shippedClassesIn('.').filter((name) => name !== 'SnippetOracle')),
    ...shippedSources(...shippedClassesIn('instrument')),
    ...supportSources(missing),
    ...operationSources(operations, 0, missing),
  };
  const [own] = await Promise.all([compile(jdk, sources), compileLauncher(jdk)]);
  return [own];
}

/** Long-lived JVMs: one that answers the catalogue's operations, and one for each classpath of users' own methods. */
export async function openJvmOracle(jdk: InstalledJdk, options: JvmOptions = {}): Promise<Oracle> {
  const { timeoutSeconds, isBrief } = options;
  const missing = await missingMembers(jdk);
  const table = new OperationTable();
  const supervise = (launch: Launch, protocol = binaryProtocol(table)): Supervisor<string> =>
    new Supervisor({ label: `The JVM of ${jdk.home}`, launch, protocol, timeoutSeconds });
  const [classes] = await compileOracle(jdk);
  const catalogue = supervise(
    javaLaunch(jdk, [classes], 'Oracle', [...CATALOGUE_FLAGS, ...(isBrief ? BRIEF_FLAGS : [])]),
  );
  const usersJvms = (strict?: readonly MathFunction[]): UserJvms =>
    new UserJvms(async (classpath) => supervise(await userLaunch(jdk, classes, classpath, strict)));
  const [users, allStrict, noneStrict] = [undefined, MATH_FUNCTIONS, []].map(usersJvms);
  const classpathOf = (method: UserMethod): readonly string[] => options.classpath ?? method.classpath;
  const probed = new ProbedProcess(async () => {
    const jvms = new UserJvms(async (classpath) => {
      const launch = await userLaunch(jdk, classes, classpath);
      return supervise({ ...launch, args: [...PROBING_FLAGS, ...launch.args] }, probedProtocol(binaryProtocol(table)));
    });
    return {
      ask: (method: UserMethod, batch) => jvms.ask(classpathOf(method), method, batch),
      close: () => jvms.close(),
    };
  });
  if (!options.startsOnDemand) await catalogue.start();
  return {
    name: 'JDK',
    version: jdk.version,
    digests: true,
    probed,
    supports: (operation) =>
      isUserMethod(operation) || (!missing.has(operation.id) && table.numberOf(operation.id) >= 0),
    ask: (operation, batch) =>
      isUserMethod(operation) ? users.ask(classpathOf(operation), operation, batch) : catalogue.ask(operation, batch),
    async askWithStrictMath(operation: UserMethod, batch, functions: readonly MathFunction[]) {
      // The JVMs with all or none are asked again and again. Any other serves one experiment.
      const lasting = { 0: noneStrict, [MATH_FUNCTIONS.length]: allStrict }[functions.length] as UserJvms | undefined;
      const jvms = lasting ?? usersJvms(functions);
      return jvms.ask(classpathOf(operation), operation, batch).finally(() => lasting ?? jvms.close());
    },
    close: async () =>
      void (await Promise.all([
        ...[catalogue, users, allStrict, noneStrict].map((each) => each.close()),
        probed.reset(),
      ])),
  };
}
