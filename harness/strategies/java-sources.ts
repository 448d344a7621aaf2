// Finds the source of the Java that was covered, so that a report can show it wherever it is opened.
import { readFileSync, statSync } from 'node:fs';
import path from 'node:path';
import type { JavaSource } from '../../storage/run/coverage.js';
import type { SourceLine } from '../../storage/run/run.js';
import { sourceLine } from '../../storage/run/source-line.js';

/** Where Maven and Gradle keep sources, seen from the folders above their classes. */
const USUAL_ROOTS = ['src/main/java', 'src/main/kotlin', 'src'];
const LEVELS_UP = 5;
const MOST_BYTES = 2_000_000;

function candidates(file: string, place: string): string[] {
  if (place.endsWith('.java')) return path.basename(place) === path.basename(file) ? [place] : [];
  const above = Array.from({ length: LEVELS_UP }, (_, level) => path.join(place, '../'.repeat(level)));
  const roots = above.flatMap((folder) => USUAL_ROOTS.map((root) => path.join(folder, root)));
  // A listed folder need not follow its packages, and may lie at any depth of them.
  const tails = file.split('/').map((_, index, parts) => path.join(place, ...parts.slice(index)));
  return [...tails, ...roots.map((root) => path.join(root, file))];
}

function read(file: string, place: string): JavaSource | undefined {
  try {
    if (statSync(place).size > MOST_BYTES) return undefined;
    const bytes = readFileSync(place);
    const text = new TextDecoder({ fffe: 'utf-16le', feff: 'utf-16be' }[bytes.toString('hex', 0, 2)]).decode(bytes);
    const declared = /^\s*package\s+([^\s;]+)/m.exec(text)?.[1] ?? '';
    if (declared !== file.split('/').slice(0, -1).join('.')) return undefined;
    return { file, path: path.relative('.', place).replaceAll(path.sep, '/'), text };
  } catch {
    return undefined;
  }
}

export class JavaSources {
  private readonly found = new Map<string, JavaSource | undefined>();

  /** @param classpath As the config has it, made absolute. */
  constructor(private readonly classpath: readonly string[]) {}

  /** @param files From the root of the sources. */
  of(files: readonly string[]): JavaSource[] {
    let bytes = 0;
    return [...new Set(files)].sort().flatMap((file) => {
      if (!this.found.has(file)) this.found.set(file, this.find(file));
      const source = this.found.get(file);
      if (source === undefined) return [];
      bytes += source.text?.length ?? 0;
      return [bytes <= MOST_BYTES ? source : { file, path: source.path }];
    });
  }

  /** With its text and its file's real place, if the source is at hand. */
  lineAt(place: SourceLine): SourceLine {
    const [source] = this.of([place.file]);
    return source?.text === undefined ? place : sourceLine(source.path, source.text, place.line);
  }

  private find(file: string): JavaSource | undefined {
    for (const place of this.classpath.flatMap((entry) => candidates(file, entry))) {
      const source = read(file, place);
      if (source) return source;
    }
    return undefined;
  }
}
