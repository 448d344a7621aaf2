import { execa } from 'execa';
import { packageFile } from '../../support/package-root.js';
import { fuzzRate } from './fuzzing.js';
import { atLeast, atMost, median, show, type Figure } from './measure.js';

const FUZZ_SECONDS = 30;
const RUNS = 11;
const LOOP = 'double sum = 0; for (int i = 0; i < 10_000_000; i++) sum += 0.1; sum';

const evalArguments = (source: string): string[] => [packageFile('dist/cli/samebits.js'), 'eval', '--no-jvm', source];

/** The median milliseconds that Node takes with each list of arguments. Runs alternate, so that noise hits all alike. */
async function medianTimes(...commands: string[][]): Promise<number[]> {
  const times = commands.map((): number[] => []);
  for (let run = 0; run < RUNS; run++) {
    for (const [index, args] of commands.entries()) {
      const { durationMs, stdout } = await execa(process.execPath, args);
      if (stdout.includes('unsupported')) throw new Error(stdout);
      times[index].push(durationMs);
    }
  }
  return times.map(median);
}

export async function snippets(): Promise<Figure[]> {
  const [bare, answer, loop] = await medianTimes(['-e', '0'], evalArguments('0.1 + 0.2'), evalArguments(LOOP));
  return [
    atLeast(
      'snippets through javac and the engine, warm-up included',
      await fuzzRate('snippets', FUZZ_SECONDS),
      500,
      '/s',
    ),
    atMost('ten million double additions in eval --no-jvm, start-up included', loop, 1000, ' ms'),
    { name: 'node -e 0', measured: show(bare, ' ms') },
    atMost('eval --no-jvm, against 3 × node -e 0 + 150 ms', answer, 3 * bare + 150, ' ms'),
  ];
}
