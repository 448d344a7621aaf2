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
  const { early, whole } = await peakOf(600);
  return [
    { name: 'peak of the default ten seconds', measured: show((await peakOf(10)).whole, ' MB') },
    { name: 'peak of the first two minutes', measured: show(early, ' MB') },
    atMost('peak of ten minutes', whole, 850, ' MB'),
    atMost('ten minutes against two', whole / early, 1.1, '×'),
  ];
}
