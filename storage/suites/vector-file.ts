// Vectors: inputs with Java's answers, as JSON Lines. docs/formats.md describes the format.
import * as z from 'zod';
import type { Operation } from '../../engine/catalogue/operation.js';
import { answerType } from '../../oracles/answers.js';
import { checkFormat, errorAt, parseLine, type JsonLine } from '../files/read-json.js';
import type { ListedCase } from '../../harness/tasks/tasks.js';

const FORMAT = { name: 'vector file', version: 1 };

const jdks = z.array(z.number().int().min(17)).min(1);
const header = z.object({ kind: z.literal('vectors'), jdks });
const vector = z
  .object({
    op: z.string(),
    args: z.array(z.unknown()),
    result: z.unknown().optional(),
    throws: z.string().optional(),
    jdks: jdks.optional(),
  })
  .refine(
    ({ result, throws }) => (result === undefined) !== (throws === undefined),
    'it needs "result" or "throws", not both',
  );

export type Vector = z.infer<typeof vector>;

export interface ReadVector extends Required<ListedCase> {
  /** The JDK versions that give this answer. */
  readonly jdks: readonly number[];
}

export function headerLine(recordedFrom: readonly number[], seed: string, operations: readonly Operation[]): string {
  const ops = operations.map((operation) => {
    const { id, params, tolerance } = operation;
    return [id, { params, result: answerType(operation), tolerance }];
  });
  return JSON.stringify({
    format: FORMAT.version,
    kind: 'vectors',
    jdks: recordedFrom,
    seed,
    ops: Object.fromEntries(ops),
  });
}

/** In ASCII, so that no reader's encoding or idea of a line break can spoil it. */
export function vectorLine(written: Vector): string {
  return JSON.stringify(written).replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

export function readVectors(lines: readonly JsonLine[]): ReadVector[] {
  let recordedFrom: readonly number[] | undefined;
  return lines.flatMap((line) => {
    // Files that were joined into one have a header each.
    if ('format' in Object(line.value)) {
      checkFormat(line, FORMAT);
      recordedFrom = parseLine(line, header).jdks;
      return [];
    }
    if (recordedFrom === undefined) {
      throw errorAt(line, 'this is neither a snippet with its "source" and "answer", nor the header of a vector file.');
    }
    const { op, args, result, throws, jdks = recordedFrom } = parseLine(line, vector);
    return [
      {
        op,
        args,
        expected: throws === undefined ? { result } : { throws },
        jdks,
        place: `${line.path}, line ${line.line}`,
      },
    ];
  });
}
