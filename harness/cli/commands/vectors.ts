import { pipeline } from 'node:stream/promises';
import type { Operation } from '../../../engine/catalogue/operation.js';
import { errorCode } from '../../../storage/files/file-error.js';
import { printable } from '../../../support/printable.js';
import { counted } from '../../../support/quantities.js';
import { freshSeed } from '../../../support/fresh-seed.js';
import { generateCases } from '../../generate/generate-batch.js';
import { selectOperations } from '../../targets/select-operations.js';
import { releaseOf, sourceOf } from '../../worker/comparer.js';
import { openSides } from '../../targets/open-sides.js';
import { closeSides, type Sides } from '../../targets/sides.js';
import { record } from '../../suites/record.js';
import { headerLine, vectorLine } from '../../../storage/suites/vector-file.js';
import { prepareVectorFile, writeVectorFile } from '../../../storage/suites/write-vectors.js';
import { defineCommand } from '../command.js';
import { parseText } from '../flag-values.js';
import { flags, valueFlag } from '../flags.js';
import { interruption } from '../interruption.js';

const DEFAULT_CASES = 1000;

async function* lines(
  sides: Sides,
  operations: readonly Operation[],
  seed: string,
  cases: number,
): AsyncGenerator<string> {
  yield `${headerLine([releaseOf(sides)], seed, operations)}\n`;
  for (const operation of operations) {
    for (const batch of generateCases({ operation, source: sourceOf(sides, operation), seed, jdk: sides.jdk }, cases)) {
      const vectors = await record(sides.reference, operation, batch);
      yield vectors.map((vector) => (vector ? `${vectorLine(vector)}\n` : '')).join('');
    }
  }
}

export default defineCommand({
  flags: (parser) =>
    parser
      .options({
        ops: flags.ops,
        config: flags.config,
        java: flags.java,
        seed: flags.seed,
        cases: { ...flags.cases, defaultDescription: String(DEFAULT_CASES) },
        out: valueFlag('out', 'A .jsonl file, or a folder for vectors.jsonl (default: standard output)', parseText),
      })
      .example('$0 vectors --ops Math.round --out round.jsonl', "Record Java's answers for your own tests")
      .example('$0 conform round.jsonl --target ./port.ts', 'Check a port against them, with no JDK'),

  async run({ ops = [], config, java, seed = freshSeed(), cases = DEFAULT_CASES, out }) {
    const file = out === undefined ? undefined : prepareVectorFile(out);
    const sides = await openSides({ java, config });
    try {
      const operations = selectOperations(sides.operations, ops, releaseOf(sides)).filter(
        (operation) => ops.length > 0 || sourceOf(sides, operation)?.timeShare === undefined,
      );
      const text = lines(sides, operations, seed, cases);
      if (file !== undefined) await writeVectorFile(file, text, interruption());
      else await pipeline(text, process.stdout, { end: false });
      const extent = `${counted(cases, 'case')} each of ${counted(operations.length, 'operation')}`;
      console.error(printable(`${extent} from JDK ${sides.reference.version}, seed ${seed}${file ? `: ${file}` : ''}`));
    } catch (error) {
      if (errorCode(error) !== 'EPIPE') throw error;
    } finally {
      await closeSides(sides);
    }
    return 0;
  },
});
