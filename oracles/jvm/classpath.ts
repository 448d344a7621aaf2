import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import path from 'node:path';
import { UserError } from '../../support/user-error.js';
import { hashOf } from './cache.js';
import { compile } from './compile.js';
import type { InstalledJdk } from './find-jdk.js';

const isSource = (file: string): boolean => file.endsWith('.java') && path.basename(file) !== 'module-info.java';
const isBinary = (file: string): boolean => !file.endsWith('.java');

/** The sources, classes and jars at a place. Links are followed, and `seen` keeps one from leading round in circles. */
function filesIn(place: string, seen = new Set<string>()): string[] {
  const real = realpathSync(place);
  if (seen.has(real)) return [];
  seen.add(real);
  if (!statSync(place).isDirectory()) return [place];
  return readdirSync(place)
    .filter((name) => !name.startsWith('.') && name !== 'node_modules')
    .sort()
    .map((name) => path.join(place, name))
    .filter((child) => existsSync(child) && (/\.(java|class|jar)$/.test(child) || statSync(child).isDirectory()))
    .flatMap((child) => filesIn(child, seen));
}

/** `lib/*` stands for the folder's jars, as it does for `java`. */
function expand(written: string, folder: string): string[] {
  const entry = path.resolve(folder, written);
  const place = path.basename(entry) === '*' ? path.dirname(entry) : entry;
  if (!existsSync(place)) throw new UserError(`The classpath has ${written}, but there is no ${place}.`);
  if (place === entry) return [entry];
  const jars = readdirSync(place).filter((name) => /\.jar$/i.test(name));
  return jars.sort().map((name) => path.join(place, name));
}

/** Editors on Windows mark their files, and javac rejects the mark. */
function readSource(file: string): string {
  const bytes = readFileSync(file);
  const encoding = { fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)] ?? 'utf-8';
  try {
    return new TextDecoder(encoding, { fatal: true }).decode(bytes);
  } catch {
    throw new UserError(`${file} is not UTF-8. Save it as UTF-8, or compile it and list the folder of its classes.`);
  }
}

interface Entry {
  readonly place: string;
  readonly files: readonly string[];
}

async function compileSources(
  jdk: InstalledJdk,
  files: readonly string[],
  entries: readonly Entry[],
  options: readonly string[],
): Promise<string> {
  // Each is compiled in a numbered folder, because files of several packages may share a name.
  const sources = files.map((file, index) => [`${index}/${path.basename(file)}`, readSource(file)]);
  // Constants are compiled into their users, so the classes depend on the rest of the classpath too.
  const binaries = entries.filter((entry) => entry.files.some(isBinary));
  const state = binaries.flatMap((entry) => entry.files.filter(isBinary)).map((file) => hashOf(readFileSync(file)));
  const classpath = binaries.map(({ place }) => place);
  try {
    return await compile(jdk, Object.fromEntries(sources), classpath, state.join(), options);
  } catch (error) {
    const { message } = error as Error;
    throw new UserError(message.replace(/^(\d+)[\\/][^:\n]+\.java(?=:\d)/gm, (_, index) => files[Number(index)]));
  }
}

/** Whether a folder holds, for each of its sources, a class that was built after the source last changed. */
function isBuilt({ files }: Entry): boolean {
  const classes = files.filter((file) => file.endsWith('.class'));
  const builtAt = new Map(classes.map((file) => [path.basename(file, '.class'), statSync(file).mtimeMs]));
  const sources = files.filter((file) => isSource(file) && path.basename(file) !== 'package-info.java');
  return sources.every((file) => (builtAt.get(path.basename(file, '.java')) ?? -1) >= statSync(file).mtimeMs);
}

function compileEntries(
  jdk: InstalledJdk,
  wanted: readonly Entry[],
  all: readonly Entry[],
  options: readonly string[],
): Promise<string[]> {
  const files = wanted.flatMap((entry) => entry.files.filter(isSource));
  const distinct = [...new Map(files.map((file) => [realpathSync(file), file])).values()];
  return Promise.all(distinct.length === 0 ? [] : [compileSources(jdk, distinct, all, options)]);
}

/**
 * A classpath that a JVM can load. Sources are compiled, and their classes come first, so that a stale class beside
 * them is never used. Their folders stay on it for their resources.
 * @param folder What relative entries are relative to.
 * @param options For javac.
 */
export async function buildClasspath(
  jdk: InstalledJdk,
  written: readonly string[],
  folder: string,
  options: readonly string[] = [],
): Promise<string[]> {
  const entries = written.flatMap((entry) => expand(entry, folder)).map((place) => ({ place, files: filesIn(place) }));
  const compiled = await compileEntries(jdk, entries, entries, options).catch((error: unknown) => {
    // Sources that need their own build, with an annotation processor, say, may have been built in place.
    const unbuilt = entries.filter((entry) => !isBuilt(entry));
    if (!entries.some((entry) => entry.files.some(isSource) && !unbuilt.includes(entry))) throw error;
    return compileEntries(jdk, unbuilt, entries, options);
  });
  return [...compiled, ...entries.map(({ place }) => place).filter((place) => !isSource(place))];
}
