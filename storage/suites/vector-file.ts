// Vectors: inputs with Java's answers, as JSON Lines. docs/formats.md describes the format.
import * as z from 'zod';
import { checkFormat, errorAt, parseLine, type JsonLine } from '../files/read-json.js';

const FORMAT = { name: 'vector file', version: 1 };

const jdks = z.array(z.number().int().min(8)).min(1);
const recordedOperation = z.object({
  params: z.array(z.string()),
  result: z.string(),
  tolerance: z.unknown().optional(),
  /** For a user's member: its types and, in a sequence, the other members. */
  api: z.unknown().optional(),
  apiOf: z.string().optional(),
});
const recording = z.object({
  jdks,
  /** The whole version of the JDK that answered, if it was one. */
  jdkVersion: z.string().optional(),
  /** Hashes of the user's Java, by file name. */
  fingerprint: z.record(z.string(), z.string()).optional(),
  ops: z.record(z.string(), recordedOperation).default({}),
});
const header = z.object({ kind: z.literal('vectors'), ...recording.shape });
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

export type RecordedOperation = z.infer<typeof recordedOperation>;
/** What a header says of the cases after it. */
export type Recording = z.infer<typeof recording>;

export interface ReadVector {
  readonly op: string;
  readonly args: readonly unknown[];
  readonly expected: { readonly result: unknown } | { readonly throws: string };
  /** Its file and line. */
  readonly place: string;
  /** The JDK versions that give this answer. */
  readonly jdks: readonly number[];
}

export function headerLine({ ops, ...rest }: Recording & { readonly seed: string }): string {
  return asciiJson({ format: FORMAT.version, kind: 'vectors', ...rest, ops });
}

export function vectorLine(written: Vector): string {
  return asciiJson(written);
}

/** In ASCII, so that no reader's encoding or idea of a line break can spoil it. */
function asciiJson(written: object): string {
  return JSON.stringify(written).replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

export function readVectors(lines: readonly JsonLine[]): { recordings: Recording[]; vectors: ReadVector[] } {
  const recordings: Recording[] = [];
  const vectors = lines.flatMap((line): ReadVector[] => {
    // Files that were joined into one have a header each.
    if ('format' in Object(line.value)) {
      checkFormat(line, FORMAT);
      recordings.push(parseLine(line, header));
      return [];
    }
    const recordedFrom = recordings.at(-1)?.jdks;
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
  return { recordings, vectors };
}
