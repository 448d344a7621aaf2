// How often the Math of a JVM with default flags differs from StrictMath and from NearestMath, on everyday arguments.
// Usage: npx tsx scripts/nearest-math/hotspot.ts JDK_HOME...
import path from 'node:path';
import { fileURLToPath } from 'node:url';
import seedrandom from 'seedrandom';
import { NearestMath, StrictMath } from '../../engine/index.js';
import { EVERYDAY, FUNCTION_NAMES } from './everyday.js';
import { pipeDoubles } from './pipe.js';

const COUNT = 200_000;
const PROGRAM = fileURLToPath(new URL('HotSpotMath.java', import.meta.url));

const random = seedrandom.alea('hotspot').double;
const pairs = new Float64Array(2 * COUNT * FUNCTION_NAMES.length);
for (let row = 0; row < pairs.length / 2; row++)
  pairs.set(EVERYDAY[FUNCTION_NAMES[Math.floor(row / COUNT)]](random), 2 * row);

for (const home of process.argv.slice(2)) {
  const results = await pipeDoubles(
    path.join(home, 'bin', 'java'),
    [PROGRAM, ...FUNCTION_NAMES],
    pairs,
    pairs.length / 2,
  );
  console.log(home);
  FUNCTION_NAMES.forEach((name, index) => {
    const [strict, nearest] = [StrictMath[name], NearestMath[name]].map((ours) => {
      let differing = 0;
      for (let row = index * COUNT; row < (index + 1) * COUNT; row++)
        differing += Number(!Object.is(ours(pairs[2 * row], pairs[2 * row + 1]), results[row]));
      return differing === 0 ? 'none' : `${((100 * differing) / COUNT).toPrecision(2)}%`;
    });
    console.log(`  ${name.padEnd(6)} StrictMath ${strict.padEnd(8)} NearestMath ${nearest}`);
  });
}
