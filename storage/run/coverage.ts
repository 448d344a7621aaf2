// What the guided searches of one operation reached in the Java. Parts add up in any order to the same whole.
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

const either = (a: string, b: string): string => [...a].map((mark, index) => (b[index] === '1' ? '1' : mark)).join('');

export function addMethods(a: Coverage['methods'], b: Coverage['methods']): Coverage['methods'] {
  const names = [...new Set([...Object.keys(a), ...Object.keys(b)])].sort();
  return Object.fromEntries(
    names.map((name) => {
      const [first, second] = [a[name] ?? b[name], b[name] ?? a[name]];
      return [
        name,
        { ...first, reached: either(first.reached, second.reached), taken: either(first.taken, second.taken) },
      ];
    }),
  );
}

/** Each feature goes to the input that came closest, and among equals to the earliest search's. */
function bestInputs(inputs: readonly KeptInput[]): KeptInput[] {
  const ordered = inputs.toSorted((a, b) => a.search - b.search);
  const holders = new Map<string, KeptInput>();
  for (const input of ordered) {
    for (const [feature, distance] of Object.entries(input.closest)) {
      if (distance < (holders.get(feature)?.closest[feature] ?? Infinity)) holders.set(feature, input);
    }
  }
  return ordered.flatMap((input) => {
    const held = Object.entries(input.closest).filter(([feature]) => holders.get(feature) === input);
    return held.length > 0 ? [{ ...input, closest: Object.fromEntries(held) }] : [];
  });
}

export function addCoverage(total: Coverage | undefined, part: Coverage): Coverage {
  return {
    methods: addMethods(total?.methods ?? {}, part.methods),
    notes: [...new Set([...(total?.notes ?? []), ...part.notes])].sort(),
    inputs: bestInputs([...(total?.inputs ?? []), ...part.inputs]),
  };
}
