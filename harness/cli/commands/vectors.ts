import path from 'node:path';
import { pipeline } from 'node:stream/promises';
import type { Operation } from '../../../engine/catalogue/operation.js';
import { operations as catalogue } from '../../../engine/catalogue/index.js';
import { NEWEST_JDK } from '../../../engine/core/jdk.js';
import { snippetOperation } from '../../../oracles/snippets/operation.js';
import { isTried } from '../../../oracles/user-method.js';
import { UserError } from '../../../support/user-error.js';
import { errorCode } from '../../../storage/files/file-error.js';
import { printable } from '../../../support/printable.js';
import { counted } from '../../../support/quantities.js';
import { freshSeed } from '../../../support/fresh-seed.js';
import { generateCases } from '../../generate/generate-batch.js';
import { selectOperations } from '../../targets/select-operations.js';
import { releaseOf, sourceOf } from '../../worker/comparer.js';
import { openSides } from '../../targets/open-sides.js';
import { openNoTarget } from '../../targets/open-target.js';
import { closeSides, type Setup, type Sides } from '../../targets/sides.js';
import { recordOperations } from '../../../oracles/recorded-operation.js';
import { findConfig } from '../../config/config-file.js';
import { loadConfig } from '../../config/load-config.js';
import type { Batch } from '../../../oracles/batch.js';
import { History } from '../../history/history.js';
import type { ListedCase } from '../../tasks/tasks.js';
import { historyFlags } from '../history.js';
import { coveringCases } from '../../suites/covering-cases.js';
import { fingerprintOf } from '../../suites/fingerprint.js';
import { prepareJavaFolder, writeJavaPrograms } from '../../suites/java-programs.js';
import { ownMethods } from '../../suites/recordings.js';
import { record } from '../../suites/record.js';
import { headerLine, vectorLine } from '../../../storage/suites/vector-file.js';
import { prepareVectorFile, writeVectorFile } from '../../../storage/suites/write-vectors.js';
import { defineCommand } from '../command.js';
import { parseText } from '../flag-values.js';
import { flags, valueFlag } from '../flags.js';
import { interruption } from '../interruption.js';
import { programFlags } from '../program-flags.js';
import { jvmArgFlag, localesFlag, setupOf } from '../side-flags.js';

const DEFAULT_CASES = 1000;

async function* lines(
  sides: Sides,
  operations: readonly Operation[],
  seed: string,
  cases: number,
  { config, jvmArgs }: Setup,
  /** Where guided searches start; undefined for none. */
  known: readonly ListedCase[] | undefined,
): AsyncGenerator<string> {
  const ops = recordOperations(operations);
  const fingerprint =
    config === undefined ? undefined : fingerprintOf(ownMethods({ ops }), await loadConfig(path.resolve(config)));
  const { version = '' } = sides.reference;
  const jdkVersion = jvmArgs ? `${version} with ${jvmArgs.join(' ')}` : version;
  yield `${headerLine({ jdks: [parseInt(version, 10)], jdkVersion, seed, fingerprint, ops })}\n`;
  for (const operation of operations) {
    const linesOf = async (batch: Batch): Promise<string> =>
      (await record(sides.reference, operation, batch))
        .map((vector) => (vector ? `${vectorLine(vector)}\n` : ''))
        .join('');
    const source = sourceOf(sides, operation);
    for (const batch of generateCases({ operation, source, seed, jdk: sides.jdk }, cases)) {
      yield await linesOf((await source?.mended?.(batch)) ?? batch);
    }
    const covering = known && (await coveringCases(sides, operation, seed, known));
    if (covering) yield await linesOf(covering);
  }
}

async function exportPrograms(folder: string, setup: Setup, seed: string, cases: number): Promise<0> {
  prepareJavaFolder(folder);
  const sides = await openSides(setup, openNoTarget);
  try {
    const [{ reference, jdk }, operation] = [sides, snippetOperation];
    if (!reference.supports(operation)) throw new UserError(`Programs need JDK 17 or later, not ${reference.version}.`);
    const batches = generateCases({ operation, source: sourceOf(sides, operation), seed, jdk }, cases);
    const written = await writeJavaPrograms(folder, batches, reference, jdk);
    const others = written < cases ? ` (${cases - written} more have no answer there)` : '';
    console.error(
      printable(`${counted(written, 'program')} from JDK ${reference.version}${others}, seed ${seed}: ${folder}`),
    );
    return 0;
  } finally {
    await closeSides(sides);
  }
}

/** Without `--config` the JDK's operations are meant, unless `--ops` names something else. */
function defaultConfig(ops: readonly string[]): string | undefined {
  const config = findConfig();
  if (config === undefined) return undefined;
  try {
    selectOperations([...catalogue, snippetOperation], ops, NEWEST_JDK);
  } catch (error) {
    if (error instanceof UserError) return config;
    throw error;
  }
  if (ops.length === 0) console.error(`Recording the JDK's operations. For your own methods, add --config ${config}.`);
  return undefined;
}

export default defineCommand({
  flags: (parser) =>
    parser
      .options({
        ops: flags.ops,
        config: {
          ...flags.config,
          describe: 'Record your own Java methods (default, if --ops names what the JDK lacks: samebits.config.ts)',
        },
        java: flags.java,
        ...jvmArgFlag,
        ...localesFlag,
        ...programFlags,
        seed: flags.seed,
        cases: { ...flags.cases, defaultDescription: String(DEFAULT_CASES) },
        guide: { ...flags.guide, describe: 'Add inputs that take the branches of your own Java; --no-guide for none' },
        corpus: { ...historyFlags.corpus, describe: 'The file of inputs from which the search for those starts' },
        out: valueFlag('out', 'A .jsonl file, or a folder for vectors.jsonl (default: standard output)', parseText),
        'as-java': valueFlag(
          'as-java',
          'A folder for programs as Java files, each with its expected output',
          parseText,
        ),
      })
      .example('$0 vectors --ops Math.round --out round.jsonl', "Record Java's answers for your own tests")
      .example('$0 conform round.jsonl --target ./port.ts', 'Check a port against them, with no JDK'),

  async run({
    ops = [],
    config = defaultConfig(ops),
    seed = freshSeed(),
    cases = DEFAULT_CASES,
    guide,
    corpus,
    out,
    asJava,
    ...rest
  }) {
    if (asJava !== undefined) {
      if (out !== undefined || config !== undefined || ops.some((name) => name !== snippetOperation.id)) {
        throw new UserError('--as-java writes programs only. Give it --ops snippets, and neither --out nor --config.');
      }
      return exportPrograms(asJava, setupOf({ ...rest, validOnly: true }, {}), seed, cases);
    }
    const file = out === undefined ? undefined : prepareVectorFile(out);
    const setup = setupOf(rest, { config });
    const sides = await openSides(setup, openNoTarget);
    try {
      const named = selectOperations(sides.operations, ops, releaseOf(sides)).filter(
        (operation) => isTried(operation) && (ops.length > 0 || sourceOf(sides, operation)?.timeShare === undefined),
      );
      const operations = named.filter((operation) => sides.reference.supports(operation));
      const lacking = `JDK ${sides.reference.version} lacks ${counted(named.length - operations.length, 'operation')}`;
      if (operations.length === 0) throw new UserError(`There is nothing to record: ${lacking} that --ops names.`);
      if (operations.length < named.length) console.error(`${lacking}, which will not be recorded.`);
      const known = guide && config !== undefined ? new History({ corpus }).startingInputs() : undefined;
      const text = lines(sides, operations, seed, cases, setup, known);
      if (file !== undefined) await writeVectorFile(file, text, interruption());
      else await pipeline(text, process.stdout, { end: false });
      const extent = `${counted(cases, 'case')} each of ${counted(operations.length, 'operation')}${known ? ', and those that take its branches,' : ''}`;
      console.error(printable(`${extent} from JDK ${sides.reference.version}, seed ${seed}${file ? `: ${file}` : ''}`));
    } catch (error) {
      if (errorCode(error) !== 'EPIPE') throw error;
    } finally {
      await closeSides(sides);
    }
    return 0;
  },
});
