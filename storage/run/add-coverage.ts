// Parts of an operation's coverage add up in any order to the same whole.
import type { Coverage, KeptInput } from './coverage.js';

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
