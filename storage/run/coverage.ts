// What the guided searches of one operation reached in the Java.
import * as z from 'zod';

const lines = z.array(z.number().int().nonnegative());
/** A character for each entry of the list before it: 1 if it was reached. */
const marks = z.string().regex(/^[01]*$/);

const method = z.object({
  /** From the root of the sources: `com/acme/Cart.java`. */
  file: z.string(),
  /** Each line that has code. In a class compiled without lines, that is one line 0. */
  lines,
  reached: marks,
  /** The line of each branch. */
  branches: lines,
  taken: marks,
});

const keptInput = z.object({
  /** The number of the search that kept it. */
  search: z.number().int(),
  args: z.array(z.json()),
  /** What it is kept for: by site and side of a comparison, how close it came. */
  closest: z.record(z.string(), z.number()),
});

export const coverageSchema = z.object({
  /** The operation's methods and all that they can call, by class, name and descriptor. */
  methods: z.record(z.string(), method),
  /** What ran without probes, and why. */
  notes: z.array(z.string()),
  /** A few inputs that together reach all that was reached. */
  inputs: z.array(keptInput),
});

export const javaSourceSchema = z.object({
  /** As coverage names it. */
  file: z.string(),
  /** From the folder in which the run was made. */
  path: z.string(),
  /** Left out once a run holds two megabytes of source. */
  text: z.string().optional(),
});

export type JavaSource = z.infer<typeof javaSourceSchema>;
export type Coverage = z.infer<typeof coverageSchema>;
export type MethodCoverage = z.infer<typeof method>;
export type KeptInput = z.infer<typeof keptInput>;
