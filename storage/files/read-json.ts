// JSON and JSON Lines, with errors that name the file and the line.
import type { ZodType } from 'zod';
import { UserError } from '../../support/user-error.js';
import { printable } from '../../support/printable.js';
import { lineDeeperThan, lineOfPath, syntaxErrorIn } from './json-position.js';
import { readText } from './read-text.js';

const DEEPEST = 200;

/** One value of a JSON Lines file. */
export interface JsonLine {
  readonly path: string;
  readonly line: number;
  readonly value: unknown;
}

/** What kind of file is expected, such as `baseline`, and the newest version of its format that this release reads. */
export interface StoredFormat {
  readonly name: string;
  readonly version: number;
}

export function errorAt({ path, line }: { path: string; line: number }, problem: string): UserError {
  return new UserError(`${path}, line ${line}: ${printable(problem)}`);
}

/** Reads a JSON file whose `format` field is its version. */
export function readJson<T>(path: string, schema: ZodType<T>, format: StoredFormat): T {
  const text = readText(path);
  if (text.trim() === '') throw errorAt({ path, line: 1 }, `the file is empty, so it is not a ${format.name}.`);
  const value = parseJson(text, path, 1);
  checkFormat({ path, line: 1, value }, format);
  return validate(value, schema, (keys) => ({ path, line: lineOfPath(text, keys) }));
}

/** Every line that is not blank, parsed. Check each with `parseLine`, and a header with `checkFormat` first. */
export function readJsonLines(path: string): JsonLine[] {
  return readText(path)
    .split('\n')
    .flatMap((text, index) => {
      // Trimming also drops the byte-order marks that joining two files leaves behind.
      const trimmed = text.trim();
      return trimmed === '' ? [] : [{ path, line: index + 1, value: parseJson(trimmed, path, index + 1) }];
    });
}

export function parseLine<T>(line: JsonLine, schema: ZodType<T>): T {
  return validate(line.value, schema, () => line);
}

/** Refuses a value whose `format` field is missing, or newer than this release. */
export function checkFormat(line: JsonLine, { name, version }: StoredFormat): void {
  const found = (line.value as { format?: unknown } | null)?.format;
  if (typeof found !== 'number') throw errorAt(line, `there is no "format" number, so this is not a ${name}.`);
  if (found > version) {
    throw errorAt(
      line,
      `this ${name} has format ${found}, newer than this samebits reads (${version}). Upgrade samebits.`,
    );
  }
}

function isDeeperThan(levels: number, value: unknown): boolean {
  if (typeof value !== 'object' || value === null) return false;
  return levels === 0 || Object.values(value).some((part) => isDeeperThan(levels - 1, part));
}

function parseJson(text: string, path: string, firstLine: number): unknown {
  let value: unknown;
  try {
    value = JSON.parse(text);
  } catch {
    const { line, problem } = syntaxErrorIn(text);
    throw errorAt({ path, line: firstLine + line - 1 }, `this is not valid JSON: ${problem}.`);
  }
  // Schemas, and whatever else reads the value, would run out of stack.
  const line = text.length > 2 * DEEPEST && isDeeperThan(DEEPEST, value) && lineDeeperThan(DEEPEST, text);
  if (line) throw errorAt({ path, line: firstLine + line - 1 }, `this is nested more than ${DEEPEST} deep.`);
  return value;
}

function validate<T>(
  value: unknown,
  schema: ZodType<T>,
  locate: (keys: readonly PropertyKey[]) => { path: string; line: number },
): T {
  const result = schema.safeParse(value, { error: ({ input }) => (input === undefined ? 'it is missing' : undefined) });
  if (result.success) return result.data;
  const [{ path: keys, message }] = result.error.issues;
  throw errorAt(locate(keys), keys.length === 0 ? `${message}.` : `"${keys.join('.')}": ${message}.`);
}
