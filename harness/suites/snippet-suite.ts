// Suites of snippets with recorded answers: those in corpus/snippets, and users' own.
import path from 'node:path';
import * as z from 'zod';
import { type Jdk, JDK_PROFILES } from '../../engine/core/jdk.js';
import { resultText, snippetOperation } from '../../oracles/snippets/operation.js';
import { checkFormat, parseLine, readJsonLines, type JsonLine } from '../../storage/files/read-json.js';
import type { ListedCase } from '../tasks/tasks.js';

export const SUITE_HEADER = { format: 1, kind: 'snippets' } as const;

const optionalText = z.string().optional();

/** `answer` and `output` are JDK 17's. Each later JDK gives what the one before it does, unless it has a field. */
const snippetCase = z.object({
  topic: optionalText,
  source: z.string(),
  answer: z.string(),
  jdk21: optionalText,
  jdk25: optionalText,
  output: optionalText,
  output21: optionalText,
  output25: optionalText,
  /** Where JDK 17's javac departs from the language specification: what that has the snippet give. */
  specified: z.object({ answer: z.string(), output: optionalText }).optional(),
});

export type StoredSnippet = z.infer<typeof snippetCase>;

export interface SnippetCase extends StoredSnippet {
  /** Its own, else the file's name. */
  readonly topic: string;
  /** Its file and line. */
  readonly place: string;
}

function fieldsOf(line: JsonLine | undefined): Record<string, unknown> {
  return Object(line?.value) as Record<string, unknown>;
}

/** Whether a JSON Lines file is a suite of snippets, by its header or, if it has none, by its first case. */
export function isSnippetSuite([first]: readonly JsonLine[]): boolean {
  return fieldsOf(first).kind === SUITE_HEADER.kind || 'source' in fieldsOf(first);
}

/** @param lines The file's lines, if they have been read already. */
export function readSnippetSuite(file: string, lines: readonly JsonLine[] = readJsonLines(file)): SnippetCase[] {
  return lines.flatMap((line) => {
    // Suites that were joined into one file have a header each.
    if ('format' in fieldsOf(line) && !('source' in fieldsOf(line))) {
      checkFormat(line, { name: 'snippet suite', version: SUITE_HEADER.format });
      return [];
    }
    const stored = parseLine(line, snippetCase);
    return [{ ...stored, topic: stored.topic ?? path.parse(file).name, place: `${file}, line ${line.line}` }];
  });
}

export function recordedFor(stored: StoredSnippet, jdk: Jdk): { answer: string; output: string } {
  const latest = (...byJdk: (string | undefined)[]): string =>
    byJdk.filter((text, place) => text !== undefined && JDK_PROFILES[place] <= jdk).pop() ?? '';
  return {
    answer: latest(stored.answer, stored.jdk21, stored.jdk25),
    output: latest(stored.output, stored.output21, stored.output25),
  };
}

/** The case as a session takes it, with this JDK's answer. */
export function listedSnippet(snippet: SnippetCase, jdk: Jdk): ListedCase {
  const expected = { result: resultText(recordedFor(snippet, jdk)) };
  return { op: snippetOperation.id, args: [snippet.source], expected, place: snippet.place };
}
