import { existsSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { execa } from 'execa';
import { packageFile } from '../support/package-root.js';
import { JDK8 } from './old-jdks.js';
import { describeNeeding, hasJdk } from './requirements.js';
import { scratchFolder } from './scratch-folder.js';

const CACHE = process.env.XDG_CACHE_HOME || path.join(os.homedir(), '.cache');
const JARS = process.env.COMPILER_JARS || path.join(CACHE, 'samebits-compilers/usr/share/java');
const [ecj, ...janino] = ['eclipse-jdt-core', 'janino', 'commons-compiler'].map((name) =>
  path.join(JARS, `${name}.jar`),
);
const java8 = path.join(JDK8, 'bin', 'java');

/** The tools of the JDK that the tests use, started for a short life. */
const tool = (name: string): string =>
  `"${process.env.JAVA_HOME ? path.join(process.env.JAVA_HOME, 'bin', name) : name}"`;
export const JAVA = `${tool('java')} -XX:TieredStopAtLevel=1`;
export const JAVAC = `${tool('javac')} -J-XX:TieredStopAtLevel=1`;

export const ECJ = `compiler:${JAVA} -cp "${ecj}" org.eclipse.jdt.internal.compiler.batch.Main -17 -proc:none -d {out} {files}`;

/** The target, once the manual's command for it has been compiled. */
export async function janinoTarget(): Promise<string> {
  const classes = scratchFolder();
  const classpath = [classes, ...janino].join(path.delimiter);
  const source = packageFile('docs/examples/compilers/JaninoCommand.java');
  await execa(path.join(JDK8, 'bin', 'javac'), ['-cp', classpath, '-d', classes, source]);
  return `compiler:"${java8}" -cp "${classpath}" JaninoCommand {out} {files}`;
}

export const describeWithCompilers = describeNeeding(
  'ecj and Janino (scripts/install-compilers.sh, or COMPILER_JARS) and JDK 8 (scripts/install-old-jdks.sh)',
  hasJdk && [ecj, ...janino, java8].every((file) => existsSync(file)),
);
