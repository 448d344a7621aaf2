// Compares NearestMath with MPFR, and the fast path's real error with the bound that it claims.
// Usage: npx tsx scripts/nearest-math/check.ts [--count 10000000] [--seed TEXT] [FUNCTION...]
// It needs a C compiler and MPFR's headers (Debian: libmpfr-dev).
import { mkdtempSync, rmSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import { parseArgs } from 'node:util';
import { execa } from 'execa';
import seedrandom from 'seedrandom';
import { estimate } from '../../engine/math/nearest/estimate.js';
import * as functions from '../../engine/math/nearest/functions.js';
import * as precise from '../../engine/math/nearest/precise.js';
import { argumentsFor } from './arguments.js';
import { type Arguments, FUNCTION_NAMES, type FunctionName } from './everyday.js';
import { pipeDoubles } from './pipe.js';

const BATCH = 250_000;
/** Measuring an estimate's error and forcing the slow path are dear, so each is done on one argument in so many. */
const MEASURED = 23;
const FORCED = 211;

interface Tally {
  wrong: number;
  /** The largest error of an estimate, as a share of its bound. */
  worst: number;
}

/** The slow path's result, which few arguments would reach by themselves. */
function slowResult(name: FunctionName, x: number, y: number): number | undefined {
  if (name === 'atan') return precise.roundPrecisely(precise.atan2, x, 1);
  // These two settle signs and ties before it.
  if (name === 'hypot' || (x < 0 && (name === 'pow' || name === 'cbrt'))) return undefined;
  const result = precise[name](256, x, y).rounded();
  return Number.isNaN(result) ? undefined : result;
}

async function checkBatch(
  arbiter: string,
  name: FunctionName,
  source: Iterator<Arguments>,
  count: number,
  tally: Tally,
): Promise<void> {
  const rows = new Float64Array(5 * count);
  const [results, slowResults, bounds] = [0, 1, 2].map(() => new Float64Array(count));
  for (let row = 0; row < count; row++) {
    const [x, y] = source.next().value as Arguments;
    estimate.scale = NaN;
    results[row] = slowResults[row] = functions[name](x, y);
    rows[5 * row] = x;
    rows[5 * row + 1] = y;
    if (Number.isNaN(estimate.scale + results[row]) || estimate.head === 0) continue;
    bounds[row] = estimate.error;
    if (row % MEASURED === 0) rows.set([estimate.head, estimate.tail, estimate.scale], 5 * row + 2);
    if (row % FORCED === 0) slowResults[row] = slowResult(name, x, y) ?? results[row];
  }
  const answers = await pipeDoubles(arbiter, [name], rows, 2 * count);
  for (let row = 0; row < count; row++) {
    const right = answers[2 * row];
    if (rows[5 * row + 2] !== 0) tally.worst = Math.max(tally.worst, answers[2 * row + 1] / bounds[row]);
    if (Object.is(results[row], right) && Object.is(slowResults[row], right)) continue;
    if (++tally.wrong > 5) continue;
    console.log(name, 'of', rows[5 * row], rows[5 * row + 1], 'is', right, 'not', results[row], slowResults[row]);
  }
}

const { values, positionals } = parseArgs({
  options: { count: { type: 'string', default: '10000000' }, seed: { type: 'string', default: 'nearest' } },
  allowPositionals: true,
});
const count = Number(values.count);
const names = positionals.length === 0 ? FUNCTION_NAMES : (positionals as FunctionName[]);
if (!Number.isInteger(count) || count < 1 || !names.every((name) => FUNCTION_NAMES.includes(name))) {
  console.error(`--count takes a positive whole number, and the functions are ${FUNCTION_NAMES.join(', ')}.`);
  process.exit(2);
}

const folder = mkdtempSync(path.join(os.tmpdir(), 'samebits-mpfr-'));
try {
  const arbiter = path.join(folder, 'arbiter');
  await execa('cc', ['-O2', '-o', arbiter, fileURLToPath(new URL('arbiter.c', import.meta.url)), '-lmpfr', '-lm']);
  for (const name of names) {
    const source = argumentsFor(name, seedrandom.alea(`${values.seed} ${name}`).double);
    const tally = { wrong: 0, worst: 0 };
    for (let done = 0; done < count; done += BATCH)
      await checkBatch(arbiter, name, source, Math.min(BATCH, count - done), tally);
    console.log(
      `${name}: ${tally.wrong} wrong of ${count}; the worst estimate used ${tally.worst.toFixed(3)} of its bound`,
    );
    if (tally.wrong > 0 || !(tally.worst < 1)) process.exitCode = 1;
  }
} finally {
  rmSync(folder, { recursive: true, force: true });
}
