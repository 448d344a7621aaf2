import { writeFileSync } from 'node:fs';
import path from 'node:path';
import { execa } from 'execa';
import { packageFile } from '../../support/package-root.js';
import { fuzzRate, inScratchFolder } from './fuzzing.js';
import { atLeast, show, type Figure } from './measure.js';

const OPERATION = 'double+double';
const SECONDS = 4;

/** What it costs to test code in another process: a module adapter, and the C example of the line protocol. */
export function targets(): Promise<Figure[]> {
  return inScratchFolder(async (folder) => {
    const adapter = path.join(folder, 'adapter.mjs');
    const program = path.join(folder, 'port.exe');
    writeFileSync(adapter, `export default { name: 'plus', ops: { '${OPERATION}': (a, b) => a + b } };`);
    await execa('cc', ['-O2', '-o', program, packageFile('docs/examples/c-target/port.c')]);
    const rateOf = (target: string): Promise<number> => fuzzRate(OPERATION, SECONDS, '--target', target);
    const engine = await rateOf('engine');
    return [
      { name: `${OPERATION}, the engine`, measured: show(engine, '/s') },
      atLeast(`${OPERATION}, a module adapter against the engine`, (100 * (await rateOf(adapter))) / engine, 50, '%'),
      atLeast(`${OPERATION}, the C example`, await rateOf(`cmd:"${program}"`), 500_000, '/s'),
    ];
  });
}
