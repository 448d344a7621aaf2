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

/** Of the whole run, and of its first fifth. */
export async function peakOf(seconds: number, ...flags: string[]): Promise<{ early: number; whole: number }> {
  const samples: number[] = [];
  let timer: NodeJS.Timeout | undefined;
  const started = (pid: number): void => {
    timer = setInterval(() => void residentMegabytes(pid).then((now) => samples.push(now)), SAMPLE_EVERY_MS);
  };
  await fuzz(['--time', String(seconds), ...flags], { started }).finally(() => clearInterval(timer));
  return { early: Math.max(...samples.slice(0, samples.length / 5)), whole: Math.max(...samples) };
}

/** Node and its JVMs together, over all operations. */
export async function memory(): Promise<Figure[]> {
  const short = (await peakOf(60)).whole;
  const long = (await peakOf(600)).whole;
  return [
    { name: 'peak of a one-minute run', measured: show(short, ' MB') },
    atMost('peak of a ten-minute run', long, 850, ' MB'),
    atMost('ten minutes against one', long / short, 1.1, '×'),
  ];
}
