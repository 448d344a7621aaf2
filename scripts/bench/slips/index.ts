// Slips behind business rules: how many the command finds, guided and blind. SLIPS=practice chooses the other set.
import path from 'node:path';
import type { Run } from '../../../storage/run/run.js';
import { grouped } from '../../../support/quantities.js';
import { fuzz, inScratchFolder } from '../fuzzing.js';
import { atLeast, atMost, type Benchmark } from '../measure.js';
import { heldOutSlips } from './held-out.js';
import { practiceSlips } from './practice.js';
import { nameOf, writeProject, type Slip } from './slip.js';

const CASES = 200_000;
const TARGET_SHARE = 29 / 30;

function guidedAndBlind(slips: readonly Slip[], isWrong: boolean): Promise<Run[]> {
  return inScratchFolder(async (folder) => {
    writeProject(folder, slips, isWrong);
    const flags = ['--config', path.join(folder, 'samebits.config.ts'), `--cases=${CASES}`, '--seed=1', '--jobs=1'];
    return [await fuzz(flags), await fuzz([...flags, '--no-guide'])];
  });
}

export const guidedSlips: Benchmark = async () => {
  const slips = process.env.SLIPS === 'practice' ? practiceSlips : heldOutSlips;
  const [guided, blind] = await guidedAndBlind(slips, true);
  const [right, rightBlind] = await guidedAndBlind(slips, false);
  const missedBy = ({ findings }: Run): string[] =>
    slips.map(nameOf).filter((name) => !findings.some(({ op }) => op.startsWith(`Rules.${name}(`)));
  const found = (run: Run): number => slips.length - missedBy(run).length;
  const within = `of ${slips.length} slips, found within ${grouped(CASES)} cases`;
  return [
    atLeast(`Guided: ${within}`, found(guided), Math.floor(slips.length * TARGET_SHARE), ''),
    { name: 'Missed', measured: missedBy(guided).join(', ') || 'none' },
    { name: `Blind: ${within}`, measured: String(found(blind)) },
    atMost('Findings in the right ports', right.findings.length, 0, ''),
    atLeast(
      'Cases a second on the right ports, guided as a share of blind',
      (100 * rightBlind.seconds) / right.seconds,
      25,
      '%',
    ),
  ];
};
