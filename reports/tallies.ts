import type { OperationTally } from './run.js';

type Tried = OperationTally['classes'][string];

function sumByKey<T>(records: readonly Record<string, T>[], add: (a: T, b: T) => T): Record<string, T> {
  const sums = new Map<string, T>();
  for (const record of records) {
    for (const [key, value] of Object.entries(record)) {
      const sum = sums.get(key);
      sums.set(key, sum === undefined ? value : add(sum, value));
    }
  }
  return Object.fromEntries(sums);
}

function addTried(a: Tried, b: Tried): Tried {
  return { cases: a.cases + b.cases, mismatches: a.mismatches + b.mismatches };
}

/** The sum of one or more tallies, under the first one's id. */
export function sumTallies(tallies: readonly OperationTally[]): OperationTally {
  const all = <Key extends keyof OperationTally>(key: Key): OperationTally[Key][] => tallies.map((each) => each[key]);
  const add = (a: number, b: number): number => a + b;
  return {
    id: tallies[0].id,
    cases: all('cases').reduce(add),
    same: all('same').reduce(add),
    withinSpec: all('withinSpec').reduce(add),
    mismatches: all('mismatches').reduce(add),
    unsupported: all('unsupported').reduce(add),
    referenceFailures: all('referenceFailures').reduce(add),
    seconds: all('seconds').reduce(add),
    classes: sumByKey(all('classes'), addTried),
    ranges: sumByKey(all('ranges'), addTried),
    ulps: sumByKey(all('ulps'), add),
  };
}
