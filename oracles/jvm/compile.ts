import { mkdirSync, readdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { execa } from 'execa';
import { UserError } from '../../support/user-error.js';
import { packageFile } from '../../support/package-root.js';
import { children } from '../process/children.js';
import { cached } from './cache.js';
import type { InstalledJdk } from './find-jdk.js';
import { javaEnvironment } from './java-environment.js';

/** Java source text by file name. */
export type JavaSources = Readonly<Record<string, string>>;

const JAVAC_JVM = [
  '-XX:TieredStopAtLevel=1',
  '-XX:+UseSerialGC',
  '-Xmn128m',
  '-Duser.language=en',
  '-Dfile.encoding=UTF-8',
];
const ARGUMENT_FILE = 'javac-arguments';

/** Classes of `oracles/jvm/java`, by name. */
export function shippedSources(...names: string[]): JavaSources {
  const files = names.map((name) => `${name}.java`);
  return Object.fromEntries(files.map((file) => [file, readFileSync(packageFile('oracles/jvm/java', file), 'utf8')]));
}

/** The names of the classes in a folder of `oracles/jvm/java`, as `shippedSources` takes them. */
export function shippedClassesIn(folder: string): string[] {
  const files = readdirSync(packageFile('oracles/jvm/java', folder)).filter((file) => file.endsWith('.java'));
  return files.sort().map((file) => path.posix.join(folder, path.basename(file, '.java')));
}

const quoted = (argument: string): string => `"${argument.replace(/["\\]/g, '\\$&')}"`;

/** Writes the sources into the folder and compiles them there. Gives javac's complaints, if it fails. */
export async function runJavac(
  jdk: InstalledJdk,
  folder: string,
  sources: JavaSources,
  options: readonly string[],
): Promise<string | undefined> {
  for (const [file, text] of Object.entries(sources)) {
    mkdirSync(path.dirname(path.join(folder, file)), { recursive: true });
    writeFileSync(path.join(folder, file), text);
  }
  // A command line has a limit, and Windows' is low.
  const args = ['-encoding', 'UTF-8', '-proc:none', '-nowarn', ...options, '-d', '.', ...Object.keys(sources)];
  writeFileSync(path.join(folder, ARGUMENT_FILE), args.map(quoted).join('\n'));
  const command = [...JAVAC_JVM.map((flag) => `-J${flag}`), `@${ARGUMENT_FILE}`];
  const javac = execa(jdk.javac, command, { ...javaEnvironment(), cwd: folder, all: true, reject: false });
  if (javac.pid) children.emit('started', javac.pid);
  const { failed, all, shortMessage } = await javac;
  if (javac.pid) children.emit('ended', javac.pid);
  rmSync(path.join(folder, ARGUMENT_FILE));
  return failed ? all?.trim() || shortMessage : undefined;
}

/**
 * Compiles the sources, unless that has been done, and gives the folder of their classes.
 * @param fingerprint Anything else that the classes depend on, such as the state of the classpath.
 */
export function compile(
  jdk: InstalledJdk,
  sources: JavaSources,
  classpath: readonly string[] = [],
  fingerprint = '',
  options: readonly string[] = [],
): Promise<string> {
  return cached(
    `jdk${jdk.feature}`,
    [jdk.home, jdk.version, classpath, fingerprint, sources, ...options],
    async (folder) => {
      const complaints = await runJavac(jdk, folder, sources, [
        ...options,
        '-cp',
        ['.', ...classpath].join(path.delimiter),
      ]);
      if (complaints !== undefined) throw new UserError(`${jdk.javac} failed:\n${complaints}`);
    },
  );
}
