// Hashes of the Java that answers for some methods, read with no JDK, to tell whether their vectors are out of date.
// Only the files that the methods' classes lead to count, so that work elsewhere in a project spoils no vectors.
import { isUtf8 } from 'node:buffer';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, realpathSync, statSync } from 'node:fs';
import path from 'node:path';
import { decodeText } from '../../storage/files/read-text.js';
import type { Recording } from '../../storage/suites/vector-file.js';

export interface Classpath {
  readonly classpath: readonly string[];
  /** What its entries are relative to. */
  readonly folder: string;
}

type Fingerprint = NonNullable<Recording['fingerprint']>;

const WORD = /[\p{ID_Continue}]+/gu;
const DECLARATION = /\b(?:class|interface|enum|record)\s+([\p{ID_Continue}]+)/gu;
const LITERAL_OR_FILLER =
  /("""(?:\\[^]|[^\\])*?"""|"(?:\\.|[^\\"\n])*"|'(?:\\.|[^\\'\n])*')|(?:\s|\/\/.*|\/\*[^]*?\*\/)+/g;

function filesIn(entry: string, visited: Set<string>): string[] {
  if (!existsSync(entry) || visited.has(realpathSync(entry))) return [];
  visited.add(realpathSync(entry));
  if (!statSync(entry).isDirectory()) return [entry];
  return readdirSync(entry)
    .filter((name) => !name.startsWith('.') && name !== 'node_modules')
    .sort()
    .flatMap((name) => filesIn(path.join(entry, name), visited));
}

function filesOn({ classpath, folder }: Classpath): string[] {
  const visited = new Set<string>();
  return classpath.flatMap((written) => {
    const entry = path.resolve(folder, written);
    if (path.basename(entry) !== '*') return filesIn(entry, visited).filter((file) => file === entry || !isJar(file));
    return filesIn(path.dirname(entry), new Set()).filter(
      (file) => isJar(file) && path.dirname(file) === path.dirname(entry),
    );
  });
}

function isJar(file: string): boolean {
  return /\.jar$/i.test(file);
}

/** Comments, indentation, encodings and line ends change no answer. */
function contentOf(file: string): string {
  const bytes = readFileSync(file);
  if (/\.(class|jar)$/i.test(file)) return bytes.toString('latin1');
  if (!file.endsWith('.java')) return bytes.toString('latin1').replaceAll('\r\n', '\n');
  const isLegacy = !isUtf8(bytes) && !bytes.includes(0);
  return decodeText(isLegacy ? Buffer.from(bytes.toString('latin1')) : bytes, file)
    .replace(LITERAL_OR_FILLER, (_, literal?: string) => literal ?? ' ')
    .trim();
}

/** By file name; empty if none of the methods' Java is there. Files of one name share a hash. */
export function fingerprintOf(ids: readonly string[], classpath: Classpath): Fingerprint {
  const files = filesOn(classpath);
  const sources = new Map(files.filter((file) => file.endsWith('.java')).map((file) => [file, contentOf(file)]));
  const declared = new Map(
    [...sources].map(([file, text]) => [file, [...text.matchAll(DECLARATION)].map(([, name]) => name)]),
  );
  const inSources = new Set([...declared.values()].flat());
  const words = new Set(ids.flatMap((id) => id.match(WORD) ?? []));
  const reached = new Map<string, string>();

  function isReached(file: string): boolean {
    const name = path.basename(file);
    if (sources.has(file)) return declared.get(file)?.some((type) => words.has(type)) ?? false;
    const [stem] = name.split(/[$.]/);
    if (name.endsWith('.class')) return words.has(stem) && !inSources.has(stem);
    // A resource counts if the code names it. A bundle is named without its locale and extension.
    if (name.endsWith('.properties')) return words.has(stem.split('_')[0]) || words.has(stem);
    return (
      isJar(file) ||
      [...reached].some(
        ([code, text]) => /\.(java|class)$/.test(code) && text.includes(sources.has(code) ? `${name}"` : name),
      )
    );
  }

  for (let fresh; (fresh = files.filter((file) => !reached.has(file) && isReached(file))).length > 0;) {
    for (const file of fresh) {
      const text = sources.get(file) ?? contentOf(file);
      reached.set(file, text);
      // In a class file, a field's type is its name after an L.
      if (/\.(java|class)$/.test(file))
        for (const [word] of text.matchAll(WORD)) words.add(word).add(word.replace(/^L/, ''));
    }
  }
  const hashes: Fingerprint = {};
  for (const [file, text] of [...reached].sort(([, a], [, b]) => (a < b ? -1 : 1))) {
    const name = path.basename(file);
    hashes[name] = createHash('sha256')
      .update(hashes[name] ?? '')
      .update(text)
      .digest('hex')
      .slice(0, 16);
  }
  return Object.fromEntries(Object.entries(hashes).sort(([a], [b]) => (a < b ? -1 : 1)));
}
