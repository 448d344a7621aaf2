// Fills in the answers of corpus/snippets from real JDKs. To add a case, add a line with its topic and source, and run:
//   npx tsx scripts/corpus/record-snippets.ts JDK17_HOME JDK21_HOME JDK25_HOME
import { readdirSync, writeFileSync } from 'node:fs';
import { JDK_PROFILES } from '../../engine/core/jdk.js';
import type { Evaluation } from '../../engine/snippets/outcome/evaluation.js';
import { markOf } from '../../harness/snippets/specified.js';
import { SUITE_HEADER, type StoredSnippet } from '../../harness/suites/snippet-suite.js';
import { findJdk } from '../../oracles/jvm/find-jdk.js';
import { packageFile } from '../../support/package-root.js';
import { SnippetJvm } from '../../oracles/snippets/snippet-jvm.js';
import { readJsonLines } from '../../storage/files/read-json.js';

/** A later JDK's text is stored unless all the earlier ones gave it too. */
function changes([first, second, third]: string[]): (string | undefined)[] {
  return [second === first ? undefined : second, third === first && third === second ? undefined : third];
}

function stored({ topic, source }: StoredSnippet, verdicts: Evaluation[]): StoredSnippet {
  const stopped = verdicts.find(({ answer }) => answer === 'unsupported');
  if (stopped) throw new Error(`${source}: ${stopped.message}`);
  const [jdk21, jdk25] = changes(verdicts.map(({ answer }) => answer));
  const [output21, output25] = changes(verdicts.map(({ output }) => output));
  const [{ answer, output }] = verdicts;
  return { topic, source, answer, jdk21, jdk25, output: output || undefined, output21, output25, specified: markOf(source) };
}

/** With escapes, so that no editor can change a no-break space. */
function asciiJson(value: object): string {
  return JSON.stringify(value).replace(/[^ -~]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);
}

const jdks = await Promise.all(process.argv.slice(2).map((home) => findJdk(home, 'A JDK')));
if (jdks.map(({ feature }) => feature).join() !== JDK_PROFILES.join()) {
  throw new Error(`Give the homes of JDK ${JDK_PROFILES.join(', ')}, in that order`);
}
const jvms = jdks.map((jdk) => new SnippetJvm(jdk));
try {
  for (const name of readdirSync(packageFile('corpus/snippets'))) {
    const file = packageFile(`corpus/snippets/${name}`);
    const cases = readJsonLines(file)
      .map(({ value }) => value as StoredSnippet)
      .filter((value) => 'source' in value);
    const byJdk = await Promise.all(jvms.map((jvm) => jvm.evaluate(cases.map(({ source }) => source))));
    const recorded = cases.map((each, row) =>
      stored(
        each,
        byJdk.map((verdicts) => verdicts[row]),
      ),
    );
    writeFileSync(file, `${[SUITE_HEADER, ...recorded].map(asciiJson).join('\n')}\n`);
    console.log(`${name}: ${cases.length} cases`);
  }
} finally {
  await Promise.all(jvms.map((jvm) => jvm.close()));
}
