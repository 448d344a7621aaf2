import { operations } from '../../engine/catalogue/index.js';
import { isUserMethod } from '../user-method.js';
import type { Oracle } from '../oracle.js';
import { Supervisor } from '../process/supervisor.js';
import { binaryProtocol } from '../wire/messages.js';
import { OperationTable } from '../wire/operation-table.js';
import { compile, shippedSources } from './compile.js';
import type { InstalledJdk } from './find-jdk.js';
import { operationSources, supportSources } from './generate-java.js';
import { javaLaunch } from './launch.js';

export interface JvmOptions {
  readonly timeoutSeconds?: number;
}

const NOT_INLINED = ['Wire::*', 'Group*::call', 'Group*::answer', 'Batch::arguments', 'Batch::put'];

const FLAGS = [
  // Nobody reads the stack traces, and filling them in is most of the cost of an overflow check.
  '-XX:-StackTraceInThrowable',
  // Left to itself, the optimising compiler takes more of a short run than the code that it speeds up.
  '-XX:FreqInlineSize=100',
  '-XX:InlineSmallCode=1000',
  '-XX:LoopOptsCount=5',
  '-XX:CompileCommand=quiet',
  ...NOT_INLINED.map((methods) => `-XX:CompileCommand=dontinline,${methods}`),
];

/** Compiles the oracle for this JDK, unless it is cached, and gives its classpath. */
export async function compileOracle(jdk: InstalledJdk): Promise<string[]> {
  const own = await compile(jdk, {
    ...shippedSources('Oracle', 'Pipe', 'Batch', 'Operations', 'Wire', 'UserMethod', 'Digest'),
    ...supportSources(),
    ...operationSources(operations, 0, jdk.feature),
  });
  return [own];
}

/** A long-lived JVM that answers the catalogue's operations and users' own methods. */
export async function openJvmOracle(jdk: InstalledJdk, options: JvmOptions = {}): Promise<Oracle> {
  const table = new OperationTable();
  const supervisor = new Supervisor({
    label: `The JVM of ${jdk.home}`,
    launch: javaLaunch(jdk, await compileOracle(jdk), 'Oracle', FLAGS),
    protocol: binaryProtocol(table),
    timeoutSeconds: options.timeoutSeconds,
  });
  await supervisor.start();
  return {
    name: 'JDK',
    version: jdk.version,
    digests: true,
    supports: (operation) =>
      isUserMethod(operation) || (operation.since <= jdk.feature && table.numberOf(operation.id) >= 0),
    ask: (operation, batch) => supervisor.ask(operation, batch),
    close: () => supervisor.close(),
  };
}
