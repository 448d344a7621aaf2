// A JVM that is the same on every machine, but for the options that the user gives it.
import path from 'node:path';
import { execa } from 'execa';
import { UserError } from '../../support/user-error.js';
import type { Launch } from '../process/connection.js';
import type { InstalledJdk } from './find-jdk.js';
import { javaEnvironment } from './java-environment.js';

const COLLECTOR = /^-XX:\+Use\w+GC$/;

const SETTINGS = [
  '-XX:+IgnoreUnrecognizedVMOptions',
  '-XX:-UsePerfData',
  '-XX:+DisplayVMOutputToStderr',
  '-XX:+SuppressFatalErrorMessage',
  '-Xlog:disable',
  // Ctrl-C is for samebits to handle.
  '-Xrs',
  // A young generation of fixed size keeps a long run's memory flat.
  '-Xms32m',
  '-Xmn16m',
  '-Xmx512m',
  '-Duser.language=en',
  '-Duser.country=US',
  '-Duser.script=',
  '-Duser.variant=',
  '-Duser.timezone=UTC',
  '-Dfile.encoding=UTF-8',
  '-Dline.separator=\n',
  '-Djava.awt.headless=true',
];

/** The user's own options come last, and so win. */
export function javaLaunch(
  { java, args: given = [] }: InstalledJdk,
  classpath: readonly string[],
  mainClass: string,
  flags: readonly string[] = [],
): Launch {
  const collector = given.some((arg) => COLLECTOR.test(arg)) ? [] : ['-XX:+UseSerialGC'];
  const args = [...SETTINGS, ...collector, ...flags, ...given, '-cp', classpath.join(path.delimiter), mainClass];
  return { file: java, args, options: javaEnvironment() };
}

/**
 * The JDK, with options for every JVM that answers for it. They are tried first, since those JVMs overlook an option
 * that they do not know, and a misspelt one would then compare nothing new.
 * @param flag Where the options came from, for errors.
 */
export async function withJvmArgs(
  jdk: InstalledJdk,
  args: readonly string[] = [],
  flag: string,
): Promise<InstalledJdk> {
  if (args.length === 0) return jdk;
  const options = { ...javaEnvironment(), all: true, reject: false, stdin: 'ignore', timeout: 60_000 } as const;
  const { failed, all, shortMessage } = await execa(jdk.java, [...args, '-version'], options);
  if (!failed) return { ...jdk, args };
  const reason = (all || shortMessage || '').replace(/^Error: (Could not create|A fatal exception).*/gm, '').trim();
  throw new UserError(`JDK ${jdk.version} does not start with ${flag} ${args.join(' ')}:\n${reason}`);
}
