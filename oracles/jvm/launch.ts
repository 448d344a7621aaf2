// A JVM that the user's settings cannot disturb.
import path from 'node:path';
import type { Launch } from '../process/connection.js';
import type { InstalledJdk } from './find-jdk.js';

const DISTURBING = /^(JAVA_TOOL_OPTIONS|_JAVA_OPTIONS|JDK_JAVA_OPTIONS|JDK_JAVAC_OPTIONS|CLASSPATH)$/i;

export function javaEnvironment(): { env: Record<string, string | undefined>; extendEnv: false } {
  const env = Object.fromEntries(Object.entries(process.env).filter(([name]) => !DISTURBING.test(name)));
  // In the C locale, Java on Linux cannot open a path that has a letter outside ASCII.
  if (process.platform === 'linux') env.LC_ALL = 'C.UTF-8';
  // glibc would keep a heap for each of the JVM's compiler threads, at its largest.
  env.MALLOC_ARENA_MAX ??= '2';
  return { env, extendEnv: false };
}

const SETTINGS = [
  '-XX:+IgnoreUnrecognizedVMOptions',
  '-XX:+UseSerialGC',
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
  '-Dfile.encoding=UTF-8',
  '-Dline.separator=\n',
  '-Djava.awt.headless=true',
];

/** The main class gets this process's id as its first argument, and ends itself when that has gone. */
export function javaLaunch(
  jdk: InstalledJdk,
  classpath: readonly string[],
  mainClass: string,
  flags: readonly string[] = [],
): Launch {
  const args = [...SETTINGS, ...flags, '-cp', classpath.join(path.delimiter), mainClass, String(process.pid)];
  return { file: jdk.java, args, options: javaEnvironment() };
}
