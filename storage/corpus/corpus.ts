// The regression corpus: every shrunk input that ever failed, and those that reach furthest into users' code, as values, a line each.
import { existsSync } from 'node:fs';
import * as z from 'zod';
import { whileLocked } from '../files/lock.js';
import { checkFormat, parseLine, readJsonLines } from '../files/read-json.js';
import { writeText } from '../files/write-text.js';
import type { Finding } from '../run/run.js';
import { visibleJson } from '../../support/printable.js';

const FORMAT = { name: 'regression corpus', version: 1 };
const HEADER = { format: FORMAT.version, kind: 'corpus' };

const headerSchema = z.object({ format: z.literal(FORMAT.version), kind: z.literal(HEADER.kind) });
const inputSchema = z.looseObject({
  op: z.string(),
  args: z.array(z.json()),
  /** The id of the finding that it was the example of. */
  finding: z.string().optional(),
  /** The run whose guided search kept it. */
  reachedBy: z.string().optional(),
  /** A later run that reached as much without it. */
  replacedBy: z.string().optional(),
});

export type Input = z.infer<typeof inputSchema>;

/** A file that does not exist yet is an empty corpus. Two files joined end to end are one. */
export function readCorpus(file: string): { input: Input; line: number }[] {
  const lines = existsSync(file) ? readJsonLines(file) : [];
  return lines.flatMap((line, index) => {
    const isHeader = index === 0 || Object.hasOwn(Object(line.value), 'format');
    if (!isHeader) return [{ input: parseLine(line, inputSchema), line: line.line }];
    checkFormat(line, FORMAT);
    parseLine(line, headerSchema);
    return [];
  });
}

function keyOf({ op, args }: Input): string {
  return JSON.stringify([op, args]);
}

/** Changes what the file holds now, which another run may just have added to. */
export async function updateCorpus(file: string, update: (inputs: Input[]) => Input[]): Promise<void> {
  const textOf = (inputs: readonly Input[]): string => {
    const distinct = new Map(inputs.map((input) => [keyOf(input), input]));
    return `${[visibleJson(HEADER), ...[...distinct.values()].map(visibleJson).sort()].join('\n')}\n`;
  };
  await whileLocked(file, () => {
    const inputs = readCorpus(file).map(({ input }) => input);
    const text = textOf(update(inputs));
    if (text !== textOf(inputs)) writeText(file, text);
  });
}

export async function addToCorpus(file: string, findings: readonly Finding[]): Promise<void> {
  const examples = findings.map(({ op, args, id }) => ({ op, args: args.map((arg) => arg.stored), finding: id }));
  if (examples.length === 0) return;
  await updateCorpus(file, (inputs) => {
    const failed = new Set(inputs.filter(({ reachedBy }) => reachedBy === undefined).map(keyOf));
    return [...inputs, ...examples.filter((example) => !failed.has(keyOf(example)))];
  });
}
