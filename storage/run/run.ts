// The run file, `run.json`: everything that a run found, from which every rendering is made.
import * as z from 'zod';
import { coverageSchema, javaSourceSchema } from './coverage.js';

export const RUN_FORMAT = 1;

const count = z.number().int().nonnegative();
const rate = z.tuple([count, count]);

/** A Java value as people read it. */
const shownValue = z.object({
  /** Its Java type; for an `Object`, its run-time class. */
  type: z.string(),
  /** As Java prints it. */
  text: z.string(),
  /** For a primitive number or a box: its encoding, in hexadecimal of the type's full width. */
  bits: z.string().optional(),
});

const answer = z.discriminatedUnion('kind', [
  /** `stored` is the value as its type stores it. */
  shownValue.extend({ kind: z.literal('value'), stored: z.json() }),
  /** `name` is the exception's class, or what is wrong in a few words. */
  z.object({
    kind: z.enum(['throws', 'invalid', 'crash', 'hang', 'unsupported']),
    name: z.string(),
    message: z.string().optional(),
  }),
]);

/** Where the answers are objects, which are known by their probes: the probes that differ, such as `getCurrency()`. */
const probes = z.array(z.object({ label: z.string(), expected: shownValue, actual: shownValue }));

/** A failing case, with the fields of a finding's own example. */
const example = z.object({
  args: z.array(shownValue.extend({ stored: z.json() })),
  java: z.string(),
  port: z.string().optional(),
  part: z.string().optional(),
  expected: answer,
  actual: answer,
  probes: probes.optional(),
});

const sourceLine = z.object({
  /** From the folder in which the run was made. For Java whose source was not found, from the root of its packages. */
  file: z.string(),
  line: count,
  text: z.string().optional(),
});

const finding = z.object({
  /** A hash of `op` and `cause`. */
  id: z.string(),
  op: z.string(),
  /** What its mismatches have in common. */
  cause: z.string(),
  /** What else was seen in its mismatches, sorted. Shards' traits add up. */
  traits: z.array(z.string()),
  /** `titleOf(cause, traits, diagnosis.mistake)` */
  title: z.string(),
  /** `unstable`: the target answered otherwise when asked again. `reference`: the reference crashed or hung. */
  kind: z.enum(['mismatch', 'unstable', 'reference']),
  status: z.enum(['new', 'known', 'fixed']),
  /** The baseline's reason, for a known or fixed finding. */
  reason: z.string().optional(),
  /** It is in the baseline, but new: on this kind of input it fails more often. A rate is failures, then cases. */
  worse: z.object({ kind: z.string(), before: rate, now: rate, isExampleOfKind: z.boolean() }).optional(),
  count,
  /** The earliest case with this cause, from which the example was shrunk. Stored inputs are batch -1. */
  origin: z.object({ batch: z.number().int(), row: count }),
  /** False if the run ended before the example was shrunk. */
  shrunk: z.boolean(),
  args: z.array(shownValue.extend({ stored: z.json() })),
  /** The example as Java that can be pasted into jshell. */
  java: z.string(),
  /** For a user's class: the same lines for the port. */
  port: z.string().optional(),
  /** The property of the result that differs, such as `.vat[FOOD]`. The answers' `text` is then of that part alone. */
  part: z.string().optional(),
  expected: answer,
  actual: answer,
  probes: probes.optional(),
  /** A failing input that a person would type. It may be the smallest one again. */
  everyday: example.optional(),
  /** Everyday inputs were tried, and none failed in this way. With neither field, nobody looked. */
  onlyExtreme: z.boolean().optional(),
  /** The known mistake (see `mistakes.ts`) that accounts for `explained` of the `tried` failing cases. */
  diagnosis: z.object({ mistake: z.string(), explained: count, tried: count }).optional(),
  /** A Jest test of the example, ready to paste. */
  jest: z.string().optional(),
  /** In a user's own code: where the two sides most likely part. */
  lines: z.object({ java: sourceLine.optional(), port: sourceLine.optional() }).optional(),
  /** For a snippet: its steps, a line each. */
  explanation: z.array(z.string()).optional(),
});

const tried = z.object({ cases: count, mismatches: count });

const countsByKind = z.record(z.string(), count);

/** Of the blindly generated cases, those that were drawn independently. A case counts in each kind that it has. */
const sample = z.object({
  cases: countsByKind,
  /** By cause. */
  failures: z.record(z.string(), countsByKind),
  /** Each cause's earliest failure of each kind. Only a shard keeps them, for the merge. */
  examples: z
    .array(
      z.object({
        cause: z.string(),
        kinds: z.array(z.string()),
        origin: finding.shape.origin,
        example: finding.pick({
          args: true,
          java: true,
          port: true,
          part: true,
          expected: true,
          actual: true,
          probes: true,
          jest: true,
          explanation: true,
        }),
      }),
    )
    .optional(),
});

const operationTally = z.object({
  id: z.string(),
  /** Cases asked: the sum of the five counts below. */
  cases: count,
  same: count,
  withinSpec: count,
  mismatches: count,
  unsupported: count,
  referenceFailures: count,
  /** Of the cases compared, those in which Java threw; in the others it returned a value. Older files lack it. */
  threw: count.optional(),
  /** The cases of a user's method that differ only because these functions of `Math` are not `StrictMath`'s. */
  byMath: z.object({ cases: count, functions: z.array(z.string()) }).optional(),
  /** Why cases were unsupported, the commonest first. */
  unsupportedReasons: z.array(z.object({ reason: z.string(), cases: count })).optional(),
  /** The `--cases` that would generate every case that was tried. */
  reach: count.optional(),
  seconds: z.number(),
  /** By class of input (`NaN`, `subnormal`, `2^53`). A case counts in the class of each of its arguments. */
  classes: z.record(z.string(), tried),
  /** By the first numeric argument's sign and size: `0`, `NaN`, `+Infinity`, or `-e` / `+e` for ±[2^e, 2^next), as `+-1074`, `-31`. */
  ranges: z.record(z.string(), tried),
  /** Differing numbers (floating-point ones; in a user's results, any), within spec or not, by distance in ulps: `k` counts the distances in [2^k, 2^(k+1)). */
  ulps: z.record(z.string(), count),
  /** What a baseline's failure rates are made from. A whole run has it only for operations with a finding. */
  sample: sample.optional(),
  /** Of a user's method or class that had a guided search. */
  coverage: coverageSchema.optional(),
});

const side = z.object({
  /** `OpenJDK 17.0.15`, `engine`, an adapter's name. */
  name: z.string(),
  version: z.string().optional(),
  /** What to pass to `--target` or `--java` to get it again. */
  spec: z.string().optional(),
  /** `--jvm-arg` or `--target-jvm-arg`. */
  args: z.array(z.string()).optional(),
  /** `--target-classpath`. */
  classpath: z.array(z.string()).optional(),
});

/** Findings that one change would mend, or that look alike. Renderings get them from `causesOf(run)`. */
const cause = z.object({
  /** A mistake's name, such as `int-product`, or `unexplained-` and what its findings have in common. */
  id: z.string(),
  title: z.string(),
  /** Their ids. The first has the best example: its `everyday` if it has one. */
  findings: z.array(z.string()),
  /** Why it goes wrong and what to do, with code in backticks. A cause without advice is unexplained. */
  advice: z.string().optional(),
  /** The advice as lines of JavaScript. */
  fix: z.string().optional(),
  /** Everyday inputs were tried for each of its findings, and none failed. */
  onlyExtreme: z.boolean().optional(),
  /** For a change of locale data: every locale that it touches, the most used first. */
  locales: z.array(z.string()).optional(),
  /** What those locales print for `label` (such as `1234.56`) on each side, in the same order. Equal rows are joined. */
  changes: z
    .array(z.object({ locales: z.array(z.string()), label: z.string(), expected: z.string(), actual: z.string() }))
    .optional(),
});

/** `--source`, `--valid-only` and `--without`. */
const programChoice = z.object({
  source: count.optional(),
  validOnly: z.boolean().optional(),
  without: z.array(z.string()).optional(),
});

export const runSchema = z.object({
  format: z.literal(RUN_FORMAT),
  command: z.enum(['fuzz', 'conform', 'sweep', 'replay']),
  samebits: z.string(),
  node: z.string(),
  platform: z.string(),
  startedAt: z.string(),
  reference: side,
  target: side,
  /** The engine's JDK profile, or the reference's version if that is older than every profile. */
  jdk: z.number().int(),
  seed: z.string(),
  /** What was asked for. Shards of one run agree on all of it. */
  settings: z.object({
    ops: z.array(z.string()),
    cases: count.optional(),
    /** In seconds. */
    time: z.number().optional(),
    strict: z.boolean(),
    /** False with `--no-guide`. */
    guide: z.boolean().optional(),
    /** `--min-coverage`, in percent. */
    minCoverage: z.number().optional(),
    config: z.string().optional(),
    locales: z.array(z.string()).optional(),
    programs: programChoice.optional(),
    /** `--timeout`, in seconds. */
    timeout: z.number().optional(),
  }),
  /** A config or an adapter lists the operations, so there is no verdict unless each was checked. */
  declared: z.boolean().optional(),
  /** In a shard: hashes of the user's code, which do not depend on its paths. */
  code: z
    .object({ port: z.string().optional(), java: z.string().optional(), targetJava: z.string().optional() })
    .optional(),
  shard: z.object({ index: count, count }).optional(),
  /** The run was interrupted, or is still going. */
  partial: z.boolean(),
  /** What the reader should know, such as a JDK without a profile of its own. */
  notices: z.array(z.string()),
  /** Reasons for giving no verdict, beyond those that the counts show. */
  doubts: z.array(z.string()).optional(),
  /** Cases compared: unsupported ones and the reference's failures are left out. */
  cases: count,
  /** Of comparing, start-up aside. */
  seconds: z.number(),
  ops: z.array(operationTally),
  /** Operations that the target lacks altogether. */
  unsupportedOps: z.array(z.string()),
  /** Operations that the target has, and a reference older than JDK 17 lacks. */
  unreferencedOps: z.array(z.string()).optional(),
  /** Members of a config's classes that cannot be tried. A reason ends a sentence that begins with the id. */
  unpaired: z.array(z.object({ id: z.string(), reason: z.string() })).optional(),
  /** Declared operations that the command has no cases for, such as those that cannot be swept. */
  untriedOps: z.array(z.string()).optional(),
  /** For `conform`: the result of each suite's topics. */
  suites: z
    .array(z.object({ suite: z.string(), topic: z.string(), passed: count, failed: count, unsupported: count }))
    .optional(),
  findings: z.array(finding),
  /** The most important first. Every finding is in exactly one. Older files lack them. */
  causes: z.array(cause).optional(),
  /** The Java that has coverage, as far as its source was found. */
  sources: z.array(javaSourceSchema).optional(),
});

export type Run = z.infer<typeof runSchema>;
export type Finding = z.infer<typeof finding>;
export type Cause = z.infer<typeof cause>;
export type FailingCase = z.infer<typeof example>;
export type SourceLine = z.infer<typeof sourceLine>;
export type Answer = z.infer<typeof answer>;
export type ShownValue = z.infer<typeof shownValue>;
export type OperationTally = z.infer<typeof operationTally>;
export type ProgramChoice = z.infer<typeof programChoice>;
export type Side = z.infer<typeof side>;
