import { bigDecimal } from './big-decimal.js';
import { bundleSize } from './browser-bundle.js';
import { classes, classesMemory } from './classes.js';
import { compilers } from './compilers.js';
import { decimalFormat } from './decimal-format.js';
import { longs, nearestMath, randoms, strictMath } from './math.js';
import type { Benchmark } from './measure.js';
import { memory } from './memory.js';
import { strangersMutants } from './mutants/index.js';
import { againstRelease } from './release.js';
import { removedRules } from './removed-rules.js';
import { reportPage } from './report-page.js';
import { snippets } from './snippets.js';
import { plantedFaults, plantedFaultsWithBaselines } from './planted/index.js';
import { guidedSlips } from './slips/index.js';
import { startUp } from './start-up.js';
import { targets } from './targets.js';
import { throughput } from './throughput.js';
import { printing } from './printing.js';

/** Every benchmark, by the name that `npm run bench -- NAME` takes. */
export const benchmarks: Record<string, Benchmark> = {
  release: againstRelease,
  throughput,
  planted: plantedFaults,
  targets,
  classes,
  'start-up': startUp,
  printing,
  snippets,
  'strict-math': strictMath,
  'nearest-math': nearestMath,
  long: longs,
  random: randoms,
  'big-decimal': bigDecimal,
  'decimal-format': decimalFormat,
  'bundle-size': bundleSize,
  report: reportPage,
};

/** Those that take many minutes, and run only by name or with `all`. */
export const slowBenchmarks: Record<string, Benchmark> = {
  compilers,
  memory,
  'classes-memory': classesMemory,
  slips: guidedSlips,
  mutants: strangersMutants,
  'removed-rules': removedRules,
  'planted-baselines': plantedFaultsWithBaselines,
};
