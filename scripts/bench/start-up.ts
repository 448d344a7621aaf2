import { fuzz, inScratchFolder } from './fuzzing.js';
import { atMost, median, type Figure } from './measure.js';

const WARM_RUNS = 5;

/** From the command to the end of a run of one case, its report aside. */
async function secondsToFirstCase(cache: string): Promise<number> {
  const start = Date.now();
  const run = await fuzz(['--ops', 'double+double', '--cases', '1'], { env: { SAMEBITS_CACHE: cache } });
  return (Date.parse(run.startedAt) - start) / 1000 + run.seconds;
}

export function startUp(): Promise<Figure[]> {
  return inScratchFolder(async (cache) => {
    const cold = await secondsToFirstCase(cache);
    const warm: number[] = [];
    while (warm.length < WARM_RUNS) warm.push(await secondsToFirstCase(cache));
    return [
      atMost('to the first compared case, warm cache', median(warm), 1, ' s'),
      atMost('to the first compared case, cold', cold, 5, ' s'),
    ];
  });
}
