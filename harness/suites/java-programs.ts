// `vectors --as-java`: each program as a file of its own, beside what it prints when it is run.
import { readdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import type { Jdk } from '../../engine/core/jdk.js';
import { batchOf, type Batch } from '../../oracles/batch.js';
import type { Oracle } from '../../oracles/oracle.js';
import { oneFile } from '../../oracles/programs/java-files.js';
import { isProgram, programOf } from '../../oracles/programs/program.js';
import { readResultText, snippetOperation } from '../../oracles/snippets/operation.js';
import { checkWritable } from '../../storage/files/write-text.js';
import { UserError } from '../../support/user-error.js';

const LEAST_DIGITS = 4;

/** An earlier export's files would pass for this one's. */
export function prepareJavaFolder(folder: string): void {
  checkWritable(folder, 'the folder of --as-java');
  const earlier = readdirSync(folder).find((name) => /^Case\d+\.(java|expected)$/.test(name));
  if (earlier) throw new UserError(`${folder} already has ${earlier}. Give --as-java an empty folder.`);
}

/** Gives the count of programs written. One that does not run to its end on the reference is left out. */
export async function writeJavaPrograms(
  folder: string,
  batches: Iterable<Batch>,
  reference: Oracle,
  jdk: Jdk,
): Promise<number> {
  let [drawn, written] = [0, 0];
  for (const batch of batches) {
    const files = (batch.columns[0] as string[])
      .map((source) => programOf(source, ++drawn, { jdk, callsStrictMath: true }))
      .filter(isProgram)
      .map((program) => oneFile([program], `Case${String(program.number).padStart(LEAST_DIGITS, '0')}`));
    const cases = files.map(({ text }) => [text]);
    const answers = await reference.ask(snippetOperation, batchOf(snippetOperation, cases));
    files.forEach(({ name, text }, row) => {
      const outcome = answers.outcome(row);
      const { answer, output } = readResultText(outcome.kind === 'value' ? (outcome.value as string) : '');
      if (answer !== 'void') return;
      writeFileSync(path.join(folder, name), text);
      writeFileSync(path.join(folder, name.replace(/java$/, 'expected')), output);
      written++;
    });
  }
  return written;
}
