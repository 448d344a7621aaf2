import { execa } from 'execa';
import { fuzz } from './fuzzing.js';
import { atMost, show, type Figure } from './measure.js';

const SAMPLE_EVERY_MS = 500;

/** The resident megabytes of a process and its children, as `ps` gives them. */
async function residentMegabytes(pid: number): Promise<number> {
  const { stdout } = await execa('ps', ['-A', '-o', 'pid=,ppid=,rss=']);
  const rows = stdout.split('\n').map((line) => line.trim().split(/\s+/).map(Number));
  return rows.filter(([own, parent]) => own === pid || parent === pid).reduce((sum, row) => sum + row[2], 0) / 1024;
}

async function peakOf(time: string, ...flags: string[]): Promise<number> {
  let peak = 0;
  let timer: NodeJS.Timeout | undefined;
  const started = (pid: number): void => {
    timer = setInterval(() => void residentMegabytes(pid).then((now) => (peak = Math.max(peak, now))), SAMPLE_EVERY_MS);
  };
  await fuzz(['--time', time, ...flags], { started }).finally(() => clearInterval(timer));
  return peak;
}

/** Node and its JVMs together, over all operations. */
export async function memory(): Promise<Figure[]> {
  const short = await peakOf('1m');
  const long = await peakOf('10m');
  return [
    { name: 'peak of a one-minute run', measured: show(short, ' MB') },
    atMost('peak of a ten-minute run', long, 1000, ' MB'),
    atMost('ten minutes against one', long / short, 1.1, '×'),
  ];
}
