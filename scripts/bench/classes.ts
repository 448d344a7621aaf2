import { execa } from 'execa';
import { packageFile } from '../../support/package-root.js';
import { fuzz } from './fuzzing.js';
import { atLeast, atMost, show, type Figure } from './measure.js';
import { peakOf } from './memory.js';

const CONFIG = ['--config', packageFile('docs/examples/billing/samebits.config.ts')];
const SECONDS = 20;
const SAMPLE = 2000;

/** By operation: how many calls its blind cases have, in the mean. */
async function callsPerCase(): Promise<Map<string, number>> {
  const command = [packageFile('dist/cli/samebits.js'), 'vectors', ...CONFIG, '--no-guide', '--cases', String(SAMPLE)];
  const [, ...lines] = (await execa(process.execPath, command, { lines: true })).stdout;
  const means = new Map<string, number>();
  for (const line of lines) {
    const { op, args } = JSON.parse(line) as { op: string; args: [{ calls: unknown[] }] };
    means.set(op, (means.get(op) ?? 0) + args[0].calls.length / SAMPLE);
  }
  return means;
}

/** Sequences of calls on the billing example. */
export async function classes(): Promise<Figure[]> {
  const means = await callsPerCase();
  const blind = await fuzz([...CONFIG, '--time', String(SECONDS), '--no-guide']);
  const guided = await fuzz([...CONFIG, '--time', String(SECONDS)]);
  const calls = blind.ops.reduce((sum, { id, cases }) => sum + cases * Number(means.get(id)), 0);
  const [blindRate, guidedRate] = [blind, guided].map(({ cases, seconds }) => cases / seconds);
  return [
    { name: 'cases, blind', measured: show(blindRate, '/s') },
    atLeast('calls, blind', calls / blind.seconds, 50_000, '/s'),
    atLeast('cases of a guided run against a blind one', (100 * guidedRate) / blindRate, 25, '%'),
  ];
}

export async function classesMemory(): Promise<Figure[]> {
  const { early, whole } = await peakOf(600, ...CONFIG);
  return [
    { name: 'peak of the first two minutes', measured: show(early, ' MB') },
    atMost('peak of ten minutes against that', whole / early, 1.1, '×'),
  ];
}
