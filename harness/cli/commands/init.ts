import { existsSync, mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { UserError } from '../../../support/user-error.js';
import { CONFIG_NAMES } from '../../config/config-file.js';
import { shellWord } from '../../../reports/summary/commands.js';
import { buildClasspath } from '../../../oracles/jvm/classpath.js';
import { printableLines } from '../../../support/printable.js';
import { counted } from '../../../support/quantities.js';
import { classStarter, configFor, portFileFor } from '../../starter/class-starter.js';
import { EXAMPLE_JAVA, exampleFiles } from '../../starter/example.js';
import { classpathOf, findProject, type JavaProject } from '../../starter/java-project.js';
import { classesAdvice, dependencyAdvice } from '../../starter/project-advice.js';
import { listLiteral } from '../../starter/script-names.js';
import { loadConfig } from '../../config/load-config.js';
import { findJdk } from '../../../oracles/jvm/find-jdk.js';
import { NEWEST_JDK } from '../../../engine/core/jdk.js';
import { defineCommand } from '../command.js';
import { parseText } from '../flag-values.js';
import { flags } from '../flags.js';
import { listFlag } from '../value-flag.js';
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

const configIn = (folder: string): string | undefined =>
  CONFIG_NAMES.map((name) => path.join(folder, name)).find(existsSync);

function say(...paragraphs: (string | undefined | false)[]): void {
  for (const paragraph of paragraphs) if (paragraph) console.log(`\n${printableLines(paragraph)}`);
}

function fuzzCommand(folder: string): string {
  const config = configIn(folder) as string;
  return `npx samebits fuzz${path.resolve(folder) === path.resolve() ? '' : ` --config ${shellWord(config)}`}`;
}

/** The example has to run, so it gets the project's sources only if they compile beside it. */
async function compiles(classpath: readonly string[], folder: string): Promise<boolean> {
  try {
    await buildClasspath(await findJdk(), classpath, folder);
    return true;
  } catch (error) {
    if (error instanceof UserError) return false;
    throw error;
  }
}

async function writeStarter(folder: string, project?: JavaProject): Promise<void> {
  refuseTaken([...CONFIG_NAMES, ...Object.keys(exampleFiles())].map((name) => path.join(folder, name)));
  const [[configName], ...others] = Object.entries(exampleFiles());
  for (const [name, text] of others) write(path.join(folder, name), text);
  const found = project ? classpathOf(project, folder, 'classes') : [];
  const isUsable = found.length === 0 || (await compiles([EXAMPLE_JAVA, ...found], folder));
  write(path.join(folder, configName), exampleFiles(isUsable ? found : [])[configName]);
  if (project) {
    say(
      classesAdvice(project, found),
      !isUsable && 'They did not compile beside the example, so add them to its classpath once the project is built.',
      dependencyAdvice(project, folder),
      'To port one of them: npx samebits init --class FULL.NAME',
    );
  }
  say(`Run it: ${fuzzCommand(folder)}`);
}

async function writeEmptyPort(folder: string, classNames: string[], classpath: string[], java?: string): Promise<void> {
  const portFile = path.join(folder, portFileFor(classNames));
  refuseTaken([portFile]);
  const [configFile, project] = [configIn(folder), findProject(folder) ?? findProject('.')];
  // A config that imports the port before it is there does not load.
  const config = configFile ? await loadConfig(path.resolve(configFile)).catch(() => undefined) : undefined;
  const starter = await classStarter({ classNames, folder, classpath, project, config }, await findJdk(java));
  write(portFile, starter.port);
  if (!configFile) write(path.join(folder, CONFIG_NAMES[0]), configFor(starter));
  const isNew = starter.classpath.some((entry) => !config?.classpath.includes(entry));
  const additions = [
    starter.importLine,
    ...(isNew ? [`classpath: ${listLiteral(starter.classpath)},`] : []),
    `classes: { ${starter.entries.join(', ')} },`,
  ];
  const isOfProject = project && isNew && classpath.length === 0;
  say(
    isOfProject && classesAdvice(project, starter.classpath),
    isOfProject && dependencyAdvice(project, folder),
    starter.untried > 0 && `${counted(starter.untried, 'member')} cannot be tried. ${portFile} says why.`,
    configFile && `${configFile} was left as it is. Add to it:\n  ${additions.join('\n  ')}`,
    `Fill in ${portFile}, and run: ${fuzzCommand(folder)}`,
  );
}

/** With the starter, if the folder has no config. */
async function writeWorkflow(folder: string): Promise<void> {
  const found = configIn(folder);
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
  if (!found) await writeStarter(folder);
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
      .options({
        class: listFlag('class', "A Java class's full name: write its port's types and an empty class", parseText),
        classpath: listFlag('classpath', 'With --class: where it is, outside a Maven or Gradle project', parseText),
        java: { ...flags.java, describe: "With --class: the JDK's home (default: JAVA_HOME, else PATH)" },
      })
      .option('ci', { type: 'boolean', describe: "Write a nightly GitHub Actions workflow for the folder's config" })
      .example('$0 init', 'Write a starter here; `samebits fuzz` then runs it')
      .example('$0 init --class com.acme.Cart', 'Write cart.ts to fill in, and a config if there is none'),

  async run({ folder, ci, class: classNames, classpath, java }) {
    if (classNames) await writeEmptyPort(folder, classNames, classpath ?? [], java);
    else if (classpath ?? java) throw new UserError(`--${classpath ? 'classpath' : 'java'} goes with --class NAME.`);
    if (ci) await writeWorkflow(folder);
    else if (!classNames) await writeStarter(folder, findProject(folder));
    return 0;
  },
});
