import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { UserError } from '../../../support/user-error.js';
import { CONFIG_NAMES } from '../../config/config-file.js';
import { shellWord } from '../../../reports/summary/commands.js';
import { STARTER } from '../../config/starter.js';
import { loadConfig } from '../../config/load-config.js';
import { findJdk } from '../../../oracles/jvm/find-jdk.js';
import { NEWEST_JDK } from '../../../engine/core/jdk.js';
import { defineCommand } from '../command.js';
import { BASELINE, workflowFor } from '../workflow.js';

function refuseTaken(files: readonly string[]): void {
  const taken = files.find(existsSync);
  if (taken) throw new UserError(`${taken} exists already, so nothing was written. Move it, or name another folder.`);
}

function write(file: string, text: string): void {
  try {
    mkdirSync(path.dirname(file), { recursive: true });
    writeFileSync(file, text, { flag: 'wx' });
  } catch (error) {
    throw new UserError(`Cannot write ${file}: ${(error as Error).message}`);
  }
  console.log(`Wrote ${file}`);
}

function writeStarter(folder: string): void {
  refuseTaken([...CONFIG_NAMES, ...Object.keys(STARTER)].map((name) => path.join(folder, name)));
  for (const [name, text] of Object.entries(STARTER)) write(path.join(folder, name), text);
  const config =
    path.resolve(folder) === path.resolve() ? '' : ` --config ${shellWord(path.join(folder, CONFIG_NAMES[0]))}`;
  console.log(`\nRun it: npx samebits fuzz${config}`);
}

/** With the starter, if the folder has no config. */
async function writeWorkflow(folder: string): Promise<void> {
  const found = CONFIG_NAMES.map((name) => path.join(folder, name)).find(existsSync);
  const classpath = found ? (await loadConfig(path.resolve(found))).classpath : [];
  const jdk = await findJdk().then(
    ({ feature }) => feature,
    () => NEWEST_JDK,
  );
  const { file, text, outside } = workflowFor({
    configFile: found ?? path.join(folder, CONFIG_NAMES[0]),
    classpath,
    jdk,
  });
  refuseTaken([file]);
  if (!found) writeStarter(folder);
  write(file, text);
  const baseline = path.join(folder, BASELINE);
  if (!existsSync(baseline)) write(baseline, '{ "format": 1, "findings": [] }\n');
  for (const entry of outside) console.log(`${entry} is outside the repository: add a step that puts it there.`);
  console.log(`\nIt fuzzes every night on JDK ${jdk}. Commit these files, with samebits among your dependencies.`);
}

export default defineCommand({
  flags: (parser) =>
    parser
      .positional('folder', { type: 'string', default: '.', describe: 'Where to write it' })
      .option('ci', { type: 'boolean', describe: "Write a nightly GitHub Actions workflow for the folder's config" })
      .example('$0 init', 'Write a starter here; `samebits fuzz` then runs it'),

  async run({ folder, ci }) {
    if (ci) await writeWorkflow(folder);
    else writeStarter(folder);
    return 0;
  },
});
