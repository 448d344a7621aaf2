// The baseline: known findings, in a file that people review and annotate.
import * as z from 'zod';
import { readJson } from '../files/read-json.js';
import { readText } from '../files/read-text.js';
import { writeText } from '../files/write-text.js';
import { byKeys } from '../../support/order.js';
import { visibleJson } from '../../support/printable.js';

const FORMAT = { name: 'baseline', version: 1 };

const count = z.number().int().nonnegative();
const rate = z.tuple([count, count]).refine(([failures, cases]) => failures <= cases, 'more failures than cases');

/** Loose, so that fields of a team's own, such as a ticket, survive an update. */
const entrySchema = z.looseObject({
  op: z.string(),
  title: z.string(),
  reason: z.string().default(''),
  /** The example and its two answers, for the reader. */
  example: z.string(),
  java: z.string(),
  target: z.string(),
  id: z.string(),
  /** The example's arguments, as stored values. */
  args: z.array(z.json()),
  /** The target's answers varied, so one pass proves no fix. */
  unstable: z.boolean().optional(),
  /** By kind of input: failures, and cases. */
  failureRates: z.record(z.string(), rate).optional(),
});

const baselineSchema = z.looseObject({
  format: z.literal(FORMAT.version),
  madeFor: z.object({ target: z.string(), jdk: z.number() }).optional(),
  findings: z.array(entrySchema),
});

export type KnownFinding = z.infer<typeof entrySchema>;
export type Baseline = z.infer<typeof baselineSchema>;

export const EMPTY_BASELINE: Baseline = { format: FORMAT.version, findings: [] };

/** Merging two branches can leave a finding twice. Neither reason is dropped. */
function withoutTwins(findings: readonly KnownFinding[]): KnownFinding[] {
  const byId = new Map<string, KnownFinding>();
  for (const entry of findings) {
    const twin = byId.get(entry.id);
    const reason = [...new Set([twin?.reason, entry.reason].filter(Boolean))].join('; ');
    byId.set(entry.id, { ...twin, ...entry, reason });
  }
  return [...byId.values()];
}

export function readBaseline(file: string): Baseline {
  const baseline = readJson(file, baselineSchema, FORMAT);
  return { ...baseline, findings: withoutTwins(baseline.findings) };
}

/** Looks up the line on which a finding's id stands. */
export function idLines(file: string): (id: string) => number {
  const lines = new Map<string, number>();
  for (const [index, line] of readText(file).split('\n').entries()) {
    for (const [, id] of line.matchAll(/"id":\s*"([^"]*)"/g)) lines.set(id, index + 1);
  }
  return (id) => lines.get(id) ?? 1;
}

function fieldLines(fields: object, indent: string): string {
  return Object.entries(fields)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${indent}${visibleJson(name)}: ${visibleJson(value)}`)
    .join(',\n');
}

/** Sorted, and a field a line, so that a diff shows only what changed. */
export function writeBaseline(file: string, { findings, ...rest }: Baseline): void {
  const entries = findings
    .toSorted(
      byKeys(
        (entry) => entry.op,
        (entry) => entry.id,
      ),
    )
    .map((entry) => `\n    {\n${fieldLines(entry, '      ')}\n    }`);
  writeText(file, `{\n${fieldLines(rest, '  ')},\n  "findings": [${entries.join(',')}\n  ]\n}\n`);
}
