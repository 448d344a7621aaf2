// The JVM for users' own code. It has their classpath as its own, and none of the options that speed up the catalogue.
import { writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Launch } from '../process/connection.js';
import { cached } from './cache.js';
import { compile, shippedSources } from './compile.js';
import type { InstalledJdk } from './find-jdk.js';
import { javaLaunch } from './launch.js';

// Once code is hot, HotSpot would throw exceptions with no message or trace, and an answer would depend on timing.
const FLAGS = ['-XX:-OmitStackTraceInFastThrow'];
/** Windows takes 32,767 characters in a whole command line. */
const LONGEST_CLASSPATH = 30_000;
const LIST = 'classpath.txt';

export const compileLauncher = (jdk: InstalledJdk): Promise<string> =>
  compile(jdk, shippedSources('launcher/Launcher'));

/** @param oracle The folder of the oracle's classes. */
export async function userLaunch(jdk: InstalledJdk, oracle: string, classpath: readonly string[]): Promise<Launch> {
  const fits =
    classpath.join().length < LONGEST_CLASSPATH && !classpath.some((entry) => entry.includes(path.delimiter));
  const list = (folder: string): void => writeFileSync(path.join(folder, LIST), classpath.join('\n'));
  const listed = fits ? [] : [path.join(await cached('classpath', classpath, list), LIST)];
  const launch = javaLaunch(jdk, [...(fits ? classpath : []), await compileLauncher(jdk)], 'samebits.Launcher', FLAGS);
  return { ...launch, args: [...launch.args, oracle, ...listed] };
}
