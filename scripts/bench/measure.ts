// Benchmarks state ratios within one run, because absolute speed varies from machine to machine.

/** One line of `npm run bench`. */
export interface Figure {
  readonly name: string;
  readonly measured: string;
  /** Absent for a figure that is shown only for comparison. */
  readonly target?: { readonly text: string; readonly met: boolean };
}

export type Benchmark = () => Figure[] | Promise<Figure[]>;

const ROUNDS = 35;
const ROUND_MS = 8;

/** The process's own time, which other programs on the machine disturb less than the clock's. */
function cpuMs(): number {
  const { user, system } = process.cpuUsage();
  return (user + system) / 1000;
}

function timeOnePass(pass: () => unknown): number {
  const start = cpuMs();
  let passes = 0;
  do {
    pass();
    passes++;
  } while (cpuMs() - start < ROUND_MS);
  return (cpuMs() - start) / passes;
}

/**
 * The least milliseconds of CPU per pass of each contender. Rounds alternate, so that noise hits all alike.
 * Each contender has its own loop and keeps its results, so that none is optimised away or shares a call site.
 */
export function race(...contenders: (() => unknown)[]): number[] {
  const best = contenders.map(() => Infinity);
  for (let round = 0; round < ROUNDS; round++) {
    contenders.forEach((pass, index) => (best[index] = Math.min(best[index], timeOnePass(pass))));
  }
  return best;
}

export function median(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[values.length >> 1];
}

export function atLeast(name: string, value: number, target: number, unit: string): Figure {
  return { name, measured: show(value, unit), target: { text: `≥ ${show(target, unit)}`, met: value >= target } };
}

export function atMost(name: string, value: number, target: number, unit: string): Figure {
  return { name, measured: show(value, unit), target: { text: `≤ ${show(target, unit)}`, met: value <= target } };
}

export function show(value: number, unit: string): string {
  return `${value.toLocaleString('en-US', { maximumSignificantDigits: 3 })}${unit}`;
}
