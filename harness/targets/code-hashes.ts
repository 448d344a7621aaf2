// Hashes of the user's code, by which `merge` knows shards of one run. They depend on contents alone: shards may be
// checked out in different places, with different line endings, and build their own jars.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { createJiti } from 'jiti';
import type { Run } from '../../storage/run/run.js';
import type { Setup } from './sides.js';
import { parseTarget, TARGET_KINDS } from './target-kinds.js';

const SCRIPT = /\.[cm]?[jt]sx?$/;
const SPECIFIER = /\b(?:from|import|require)\s*\(?\s*['"]([^'"\n]+)['"]|['"](\.{1,2}\/[^'"\n]+\.wasm)['"]/g;
const OURS = /^(node:|samebits($|\/)|fast-check$)/;

const isFile = (file: string): boolean => existsSync(file) && statSync(file).isFile();
const hashOf = (text: string): string => createHash('sha256').update(text).digest('hex').slice(0, 16);
const contentsOf = (file: string): string => readFileSync(file, 'latin1').replaceAll('\r\n', '\n');

/** The files, and all that the scripts among them import. Of an installed package, only the entry counts. */
function withImports(entries: readonly string[]): string[] {
  const files = new Set(entries);
  for (const file of files) {
    if (!SCRIPT.test(file) || (!entries.includes(file) && file.split(path.sep).includes('node_modules'))) continue;
    const resolver = createJiti(file, { tsconfigPaths: true });
    for (const [, imported, specifier = imported] of readFileSync(file, 'utf8').matchAll(SPECIFIER)) {
      const url = OURS.test(specifier) ? undefined : resolver.esmResolve(specifier, { try: true });
      if (url?.startsWith('file:') && isFile(fileURLToPath(url))) files.add(fileURLToPath(url));
    }
  }
  return [...files];
}

/** The names and checksums in a jar's directory, without the dates and the manifest that each build changes. */
function jarEntries(file: string): string[] {
  const bytes = readFileSync(file);
  const entries: string[] = [];
  const end = bytes.lastIndexOf('PK\x05\x06', undefined, 'latin1');
  let at = end >= 0 && end + 22 <= bytes.length ? end - bytes.readUInt32LE(end + 12) : -1;
  while (at >= 0 && at + 46 <= end && bytes.toString('latin1', at, at + 4) === 'PK\x01\x02') {
    const [name, extra, comment] = [28, 30, 32].map((offset) => bytes.readUInt16LE(at + offset));
    entries.push(`${bytes.toString('utf8', at + 46, at + 46 + name)} ${bytes.readUInt32LE(at + 16)}`);
    at += 46 + name + extra + comment;
  }
  if (entries.length === 0) return [contentsOf(file)];
  return entries.filter((entry) => !/^META-INF\/(MANIFEST\.MF|maven\/)|\/ \d+$/.test(entry)).sort();
}

function filesUnder(entry: string): string[] {
  if (!existsSync(entry)) return [];
  if (isFile(entry)) return [entry];
  const names = readdirSync(entry).filter((name) => !name.startsWith('.') && name !== 'node_modules');
  return names.flatMap((name) => filesUnder(path.join(entry, name)));
}

/** A folder may be the whole project, reports and all, so only what is plainly Java's counts. */
export function classpathHash(entries: readonly string[]): string {
  const hashes = entries.flatMap((entry) => {
    const isWildcard = path.basename(entry) === '*';
    const files = filesUnder(isWildcard ? path.dirname(entry) : entry);
    const hasSources = files.some((file) => file.endsWith('.java'));
    const counts = isWildcard ? /\.jar$/i : hasSources ? /\.(java|properties)$/ : /\.(class|jar|properties)$/i;
    return files
      .filter((file) => counts.test(file))
      .map((file) => hashOf(/\.jar$/i.test(file) ? jarEntries(file).join('\n') : contentsOf(file)))
      .sort();
  });
  return hashOf(hashes.join());
}

export function portHash(entries: readonly string[]): string | undefined {
  return entries.length === 0 ? undefined : hashOf(withImports(entries).map(contentsOf).map(hashOf).join());
}

export async function codeHashes({ config, target = 'engine', targetClasspath }: Setup): Promise<Run['code']> {
  const { kind, argument } = parseTarget(target);
  if (config !== undefined) {
    const { loadConfig } = await import('../config/load-config.js');
    const { classpath, folder } = await loadConfig(path.resolve(config));
    const java = classpathHash(classpath.map((entry) => path.resolve(folder, entry)));
    const targetJava = targetClasspath && classpathHash(targetClasspath.map((entry) => path.resolve(entry)));
    return { port: portHash([path.resolve(config)]), java, targetJava };
  }
  if (kind === TARGET_KINDS.module) return { port: portHash([argument]) };
  if (kind !== TARGET_KINDS.command) return undefined;
  const words = argument.match(/"[^"]*"|'[^']*'|\S+/g) ?? [];
  return { port: portHash(words.map((word) => path.resolve(word.replace(/^["']|["']$/g, ''))).filter(isFile)) };
}
