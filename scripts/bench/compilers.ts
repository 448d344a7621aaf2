import { fuzz } from './fuzzing.js';
import { atLeast, atMost, type Figure } from './measure.js';

const PROGRAMS = 20_000;

/** javac against itself, as a command: whatever it finds is a false alarm. */
export async function compilers(): Promise<Figure[]> {
  const figures: Figure[] = [];
  for (const target of ['compiler:javac -d {out} {files}', 'runner:java {file}']) {
    const run = await fuzz(['--target', target, '--cases', String(PROGRAMS), '--seed', 'bench']);
    figures.push(
      atLeast(`programs through ${target}`, run.cases / run.seconds, 100, '/s'),
      atMost(`findings in ${run.cases} of them`, run.findings.length, 0, ''),
    );
  }
  return figures;
}
