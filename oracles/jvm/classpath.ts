import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { UserError } from '../../support/user-error.js';
import { compile } from './compile.js';
import type { InstalledJdk } from './find-jdk.js';

const isSource = (file: string): boolean => file.endsWith('.java') && path.basename(file) !== 'module-info.java';

function filesIn(entry: string): string[] {
  if (!statSync(entry).isDirectory()) return [entry];
  return readdirSync(entry, { withFileTypes: true })
    .filter(({ name }) => !name.startsWith('.') && name !== 'node_modules')
    .flatMap((child) => (child.isDirectory() ? filesIn(path.join(entry, child.name)) : [path.join(entry, child.name)]))
    .filter((file) => /\.(java|class|jar)$/.test(file))
    .sort();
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

async function compileSources(jdk: InstalledJdk, files: readonly string[], binaries: string[]): Promise<string> {
  // Each is compiled in a numbered folder, because files of several packages may share a name.
  const sources = files.map((file, index) => [`${index}/${path.basename(file)}`, readSource(file)]);
  // Constants are compiled into their users, so the classes depend on the rest of the classpath too.
  const state = binaries.flatMap(filesIn).map((file) => [file, statSync(file).mtimeMs]);
  try {
    return await compile(jdk, Object.fromEntries(sources), binaries, JSON.stringify(state));
  } catch (error) {
    const { message } = error as Error;
    throw new UserError(message.replace(/^(\d+)[\\/][^:\n]+\.java(?=:\d)/gm, (_, index) => files[Number(index)]));
  }
}

/**
 * A classpath that a JVM can load: `.java` files, and folders of them with no classes, are compiled.
 * @param folder What relative entries are relative to.
 */
export async function buildClasspath(jdk: InstalledJdk, entries: readonly string[], folder: string): Promise<string[]> {
  const sources = new Set<string>();
  const binaries: string[] = [];
  for (const entry of entries.flatMap((written) => expand(written, folder))) {
    const files = filesIn(entry);
    if (files.some(isSource) && !files.some((file) => file.endsWith('.class'))) {
      for (const file of files.filter(isSource)) sources.add(file);
    } else {
      binaries.push(entry);
    }
  }
  return sources.size === 0 ? binaries : [await compileSources(jdk, [...sources], binaries), ...binaries];
}
