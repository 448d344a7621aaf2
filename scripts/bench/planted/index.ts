// Detection power: the cases needed to find each planted fault. FAULTS=held-out, or part of an id, chooses some.
import type { CaseSource } from '../../../harness/generate/random/source.js';
import { caseSourceOf } from '../../../harness/generate/values.js';
import { findJdk } from '../../../oracles/jvm/find-jdk.js';
import { openJvmOracle } from '../../../oracles/jvm/jvm-oracle.js';
import { grouped } from '../../../support/quantities.js';
import { atLeast, type Benchmark, type Figure } from '../measure.js';
import { baselineSource, stockArbitraries, uniformBits } from './baselines.js';
import { heldOutFaults } from './faults/held-out.js';
import { faults } from './faults/index.js';
import { BUDGET, Search } from './search.js';

const SEEDS = ['1', '2', '3', '4', '5'];
const BASELINES = { 'uniform bits': uniformBits, 'fast-check': stockArbitraries };

/** Lowest first. */
async function overSeeds(search: Search, source: CaseSource | undefined): Promise<number[]> {
  const needed: number[] = [];
  for (const seed of SEEDS) needed.push(await search.casesNeeded(seed, source));
  return needed.sort((a, b) => (a < b ? -1 : Number(a > b)));
}

function summary(needed: readonly number[]): string {
  const found = needed.filter(Number.isFinite).length;
  if (found < SEEDS.length) return `found on ${found} of ${SEEDS.length}`;
  return `${grouped(needed[SEEDS.length >> 1])}, worst ${grouped(needed[SEEDS.length - 1])}`;
}

function planted(baselines: Partial<typeof BASELINES>): Benchmark {
  return async (): Promise<Figure[]> => {
    const jdk = await findJdk();
    const jvm = await openJvmOracle(jdk);
    const { FAULTS = '' } = process.env;
    const chosen = FAULTS === 'held-out' ? heldOutFaults : faults.filter(({ op }) => op.includes(FAULTS));
    const names = ['samebits', ...Object.keys(baselines)];
    const scores = names.map(() => 0);
    console.log(`  Median and worst cases needed, over ${SEEDS.length} seeds: ${names.join(' | ')}`);
    for (const fault of chosen) {
      const search = new Search(fault, jvm, jdk.profile);
      const { operation } = search;
      const sources = [
        caseSourceOf(operation),
        ...Object.values(baselines).map((basics) => baselineSource(basics, operation)),
      ];
      const cells: string[] = [];
      for (const [place, source] of sources.entries()) {
        const needed = await overSeeds(search, source);
        if (needed.every(Number.isFinite)) scores[place]++;
        cells.push(summary(needed).padEnd(24));
      }
      console.log(`  ${cells.join('| ')}| ${fault.op}: ${fault.name}`);
    }
    await jvm.close();
    const title = (name: string): string => `${name}: found within ${grouped(BUDGET)} cases on every seed`;
    return [
      atLeast(title(names[0]), scores[0], chosen.length, ' faults'),
      ...names.slice(1).map((name, place) => ({ name: title(name), measured: `${scores[place + 1]} faults` })),
    ];
  };
}

export const plantedFaults = planted({});
export const plantedFaultsWithBaselines = planted(BASELINES);
