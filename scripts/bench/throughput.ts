import { barePipeRate } from './bare-pipe.js';
import { fuzzRate } from './fuzzing.js';
import { atLeast, show, type Figure } from './measure.js';

const SECONDS = 5;
const SHARES_OF_THE_PIPE = { 'double+double': 40, 'int*int': 40, 'long*long': 25 };
const SLOWER = ['Double.toString(double)', 'BigDecimal.add(BigDecimal)'];

/** `samebits fuzz`, with its real generators and default jobs, beside the bare pipe. */
export async function throughput(): Promise<Figure[]> {
  const pipe = await barePipeRate(SECONDS);
  const figures: Figure[] = [{ name: 'bare pipe', measured: show(pipe / 1e6, ' million/s') }];
  for (const [op, percent] of Object.entries(SHARES_OF_THE_PIPE)) {
    const rate = await fuzzRate(op, SECONDS);
    figures.push(
      op === 'double+double'
        ? atLeast(op, rate / 1e6, 3, ' million/s')
        : { name: op, measured: show(rate / 1e6, ' million/s') },
      atLeast(`${op}, against the bare pipe`, (100 * rate) / pipe, percent, '%'),
    );
  }
  for (const op of SLOWER) figures.push(atLeast(op, await fuzzRate(op, SECONDS), 500_000, '/s'));
  return figures;
}
