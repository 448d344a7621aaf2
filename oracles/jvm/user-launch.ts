// The JVM for users' own code. It has their classpath as its own, and none of the options that speed up the catalogue.
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Launch } from '../process/connection.js';
import { cached } from './cache.js';
import { compile, shippedClassesIn, shippedSources } from './compile.js';
import type { InstalledJdk } from './find-jdk.js';
import { javaLaunch } from './launch.js';
import { needsRedirection, strictMathFlags, type MathFunction } from './strict-math.js';

// Once code is hot, HotSpot would throw exceptions with no message or trace, and an answer would depend on timing.
const FLAGS = ['-XX:-OmitStackTraceInFastThrow'];
// In old JDKs the optimising compiler alone has shortcuts for `pow`, which would make an experiment depend on timing.
const EXPERIMENT_FLAGS = ['-XX:TieredStopAtLevel=1'];
/** Windows takes 32,767 characters in a whole command line. */
const LONGEST_CLASSPATH = 30_000;
const LIST = 'classpath.txt';

export function compileLauncher(jdk: InstalledJdk): Promise<string> {
  return compile(jdk, shippedSources(...shippedClassesIn('launcher')));
}

function fitsCommandLine(classpath: readonly string[]): boolean {
  return classpath.join().length < LONGEST_CLASSPATH && !classpath.some((entry) => entry.includes(path.delimiter));
}

/**
 * @param oracle The folder of the oracle's classes.
 * @param strict For an experiment: the functions of `Math` that are to be `StrictMath`'s.
 */
export async function userLaunch(
  jdk: InstalledJdk,
  oracle: string,
  classpath: readonly string[],
  strict?: readonly MathFunction[],
): Promise<Launch> {
  const isOwn = fitsCommandLine(classpath) && !(strict && needsRedirection(jdk));
  const list = (folder: string): void => writeFileSync(path.join(folder, LIST), classpath.join('\n'));
  const listed = isOwn ? [] : [path.join(await cached('classpath', classpath, list), LIST)];
  const flags = strict ? [...FLAGS, ...EXPERIMENT_FLAGS, ...strictMathFlags(jdk, strict)] : FLAGS;
  const launch = javaLaunch(jdk, [...(isOwn ? classpath : []), await compileLauncher(jdk)], 'samebits.Launcher', flags);
  return { ...launch, args: [...launch.args, oracle, ...listed] };
}
