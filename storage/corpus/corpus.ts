// The regression corpus: every shrunk input that ever failed, as values, a line each.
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
});

type Input = z.infer<typeof inputSchema>;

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

/** Adds the findings' examples to what the file holds now, which another run may just have added to. */
export async function addToCorpus(file: string, findings: readonly Finding[]): Promise<void> {
  const examples = findings.map(({ op, args, id }) => ({ op, args: args.map((arg) => arg.stored), finding: id }));
  if (examples.length === 0) return;
  await whileLocked(file, () => {
    const inputs = new Map<string, Input>(readCorpus(file).map(({ input }) => [keyOf(input), input]));
    const fresh = examples.filter((example) => !inputs.has(keyOf(example)));
    if (fresh.length === 0) return;
    for (const example of fresh) inputs.set(keyOf(example), example);
    const lines = [visibleJson(HEADER), ...[...inputs.values()].map(visibleJson).sort()];
    writeText(file, `${lines.join('\n')}\n`);
  });
}
