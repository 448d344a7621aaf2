// Compiled classes are cached outside the package, keyed by source and JDK. An entry appears by one rename, so runs
// that share the cache never see half of one.
import { createHash } from 'node:crypto';
import { existsSync, mkdirSync, mkdtempSync, readFileSync, renameSync, rmSync, statSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { execa } from 'execa';
import { UserError } from '../../support/user-error.js';
import { packageFile } from '../../support/package-root.js';
import { children } from '../process/children.js';
import type { InstalledJdk } from './find-jdk.js';
import { javaEnvironment } from './launch.js';

/** Java source text by file name. */
export type JavaSources = Readonly<Record<string, string>>;

const JAVAC_FLAGS = ['-J-XX:TieredStopAtLevel=1', '-J-XX:+UseSerialGC', '-J-Xmn128m', '-J-Duser.language=en'];

/** Classes of `oracles/jvm/java`, by name. */
export function shippedSources(...names: string[]): JavaSources {
  const files = names.map((name) => `${name}.java`);
  return Object.fromEntries(files.map((file) => [file, readFileSync(packageFile('oracles/jvm/java', file), 'utf8')]));
}

export function cacheFolder(): string {
  const { SAMEBITS_CACHE, XDG_CACHE_HOME, LOCALAPPDATA } = process.env;
  const base = XDG_CACHE_HOME || LOCALAPPDATA || path.join(os.homedir(), '.cache');
  return path.resolve(SAMEBITS_CACHE || path.join(base, 'samebits'));
}

/** For a home folder that cannot be written. Classes are code, so the folder must be this user's alone. */
function fallbackCacheFolder(): string {
  const user = process.getuid?.();
  const folder = path.join(os.tmpdir(), `samebits-cache-${user ?? 'user'}`);
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  if (user !== undefined && statSync(folder).uid !== user) throw new Error(`${folder} belongs to another user`);
  return folder;
}

/** The entry's path, and a new folder beside it to build it in unless it exists. */
function openEntry(key: string): { entry: string; scratch?: string } {
  let reason = '';
  for (const locate of [cacheFolder, fallbackCacheFolder]) {
    try {
      const entry = path.join(locate(), key);
      if (existsSync(entry)) return { entry };
      mkdirSync(path.dirname(entry), { recursive: true });
      return { entry, scratch: mkdtempSync(`${entry}.building-`) };
    } catch (error) {
      reason ||= (error as Error).message;
    }
  }
  throw new UserError(
    `Cannot write the compile cache (${reason}). Set SAMEBITS_CACHE to a folder that can be written.`,
  );
}

async function runJavac(jdk: InstalledJdk, folder: string, files: string[], classpath: string): Promise<void> {
  const args = [...JAVAC_FLAGS, '-encoding', 'UTF-8', '-proc:none', '-nowarn', '-cp', classpath, '-d', '.', ...files];
  const javac = execa(jdk.javac, args, { ...javaEnvironment(), cwd: folder, all: true, reject: false });
  if (javac.pid) children.emit('started', javac.pid);
  const { failed, all, shortMessage } = await javac;
  if (javac.pid) children.emit('ended', javac.pid);
  if (failed) throw new UserError(`${jdk.javac} failed:\n${all?.trim() || shortMessage}`);
}

/**
 * Compiles the sources, unless that has been done, and gives the folder of their classes.
 * @param fingerprint Anything else that the classes depend on, such as the state of the classpath.
 */
export async function compile(
  jdk: InstalledJdk,
  sources: JavaSources,
  classpath: readonly string[] = [],
  fingerprint = '',
): Promise<string> {
  const hash = createHash('sha256').update(JSON.stringify([jdk.home, jdk.version, classpath, fingerprint, sources]));
  const { entry, scratch } = openEntry(`jdk${jdk.feature}-${hash.digest('hex').slice(0, 20)}`);
  if (scratch === undefined) return entry;
  try {
    for (const [file, text] of Object.entries(sources)) {
      mkdirSync(path.dirname(path.join(scratch, file)), { recursive: true });
      writeFileSync(path.join(scratch, file), text);
    }
    await runJavac(jdk, scratch, Object.keys(sources), ['.', ...classpath].join(path.delimiter));
    renameSync(scratch, entry);
  } catch (error) {
    // Another run may have got there first.
    if (existsSync(entry)) return entry;
    if (error instanceof UserError) throw error;
    throw new UserError(`Cannot write the compile cache ${path.dirname(entry)}: ${(error as Error).message}`);
  } finally {
    rmSync(scratch, { recursive: true, force: true });
  }
  return entry;
}
