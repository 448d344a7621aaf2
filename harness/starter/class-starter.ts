// What `init --class` writes and says: it finds the classes, and makes their empty port and its config.
import path from 'node:path';
import { buildClasspath } from '../../oracles/jvm/classpath.js';
import type { InstalledJdk } from '../../oracles/jvm/find-jdk.js';
import { openJvmOracle } from '../../oracles/jvm/jvm-oracle.js';
import { UserError } from '../../support/user-error.js';
import { simpleName } from '../../values/model/invocation.js';
import { ClassLibrary, sourceName } from '../classes/class-library.js';
import { chooseMembers, type Choice } from '../config/choose-members.js';
import { checkConfig, type CheckedConfig } from '../config/load-config.js';
import { emptyPort } from './empty-port.js';
import { classpathOf, entryFor, has, holds, type JavaProject } from './java-project.js';
import { dependencyAdvice } from './project-advice.js';
import { listLiteral, literal } from './script-names.js';

export interface ClassRequest {
  readonly classNames: readonly string[];
  readonly folder: string;
  /** From `--classpath`, relative to the current folder. */
  readonly classpath: readonly string[];
  readonly project?: JavaProject;
  /** The folder's own. */
  readonly config?: CheckedConfig;
}

export interface ClassStarter {
  readonly port: string;
  /** Relative to the folder. */
  readonly classpath: readonly string[];
  /** The config's line that imports the port, and its entries in `classes`. */
  readonly importLine: string;
  readonly entries: readonly string[];
  /** How many members cannot be tried. */
  readonly untried: number;
}

const KEEP_NAMES = ['-g', '-parameters'];

/** `BillingService` is in `billing-service.ts`. */
export function portFileFor([first]: readonly string[]): string {
  const words = simpleName(sourceName(first)).replace(/(?<=[\p{Ll}\d])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu, '-');
  return `${words.toLowerCase().replace(/[^\p{L}\d]/gu, '-')}.ts`;
}

/** The likeliest first. A project's sources may have a class that was written after the last build. */
function classpathsToTry({ classNames, folder, classpath, project, config }: ClassRequest): (readonly string[])[] {
  const own = config?.classpath ?? [];
  if (classpath.length > 0)
    return [[...own, ...classpath.map((entry) => (path.isAbsolute(entry) ? entry : entryFor(entry, folder)))]];
  if (classNames.every((name) => name.startsWith('java.'))) return [own];
  const loose = has(folder, 'src/main/java')
    ? ['src/main/java']
    : holds(folder, '.java') || holds(folder, '.class')
      ? ['.']
      : [];
  const found = project ? (['classes', 'sources'] as const).map((kind) => classpathOf(project, folder, kind)) : [loose];
  const all = [...(config ? [own] : []), ...found.map((entries) => [...new Set([...own, ...entries])])];
  return [...new Map(all.map((entries) => [entries.join('\n'), entries])).values()];
}

async function readClasses(request: ClassRequest, jdk: InstalledJdk, classpath: readonly string[]): Promise<Choice> {
  const { classNames, folder, config } = request;
  // A class that the config lists is an object wherever it occurs, and no longer data.
  const listed = [...classNames, ...(config?.classes.map(({ name }) => name) ?? [])].map(sourceName);
  const classes = Object.fromEntries(listed.map((name) => [name, {}]));
  const wanted = checkConfig({ classes, long: config?.longsAreNumbers ? 'number' : 'bigint' }, folder, '--class');
  const built = await buildClasspath(jdk, classpath, folder, KEEP_NAMES);
  const jvm = await openJvmOracle(jdk, { startsOnDemand: true });
  return chooseMembers(wanted, new ClassLibrary(jvm, built)).finally(() => jvm.close());
}

async function findClasses(request: ClassRequest, jdk: InstalledJdk): Promise<[Choice, readonly string[]]> {
  const { project } = request;
  let complaint = '';
  for (const classpath of classpathsToTry(request)) {
    try {
      return [await readClasses(request, jdk, classpath), classpath];
    } catch (error) {
      if (!(error instanceof UserError)) throw error;
      const searched = classpath.length > 0 ? `The classpath was ${classpath.join(', ')}.` : 'The classpath was empty.';
      complaint = `${error.message}\n${searched} --classpath names another.`;
    }
  }
  throw new UserError([complaint, project && dependencyAdvice(project)].filter(Boolean).join('\n\n'));
}

export async function classStarter(request: ClassRequest, jdk: InstalledJdk): Promise<ClassStarter> {
  const [choice, classpath] = await findClasses(request, jdk);
  const classNames = [...new Set(request.classNames.map(sourceName))];
  const unusable = choice.unusable.filter(({ found }) => classNames.includes(found.className));
  if (!choice.chosen.some(({ member }) => classNames.includes(member.className))) {
    const reasons = unusable.map(({ found, reason }) => `\n  ${found.id} ${reason}.`).join('');
    throw new UserError(`No member of ${classNames.join(' or ')} can be tried, so nothing was written.${reasons}`);
  }
  const { source, exported, untried } = emptyPort(choice, classNames);
  const module = `./${path.basename(portFileFor(classNames), '.ts')}.js`;
  return {
    ...{ classpath, port: source, untried },
    importLine: `import { ${exported.join(', ')} } from ${literal(module)};`,
    entries: classNames.map((name, at) => `${literal(name)}: ${exported[at]}`),
  };
}

export function configFor({ importLine, classpath, entries }: ClassStarter): string {
  return `import { defineConfig } from 'samebits/config';
${importLine}

export default defineConfig({
  // Folders, jars and .java files.
  classpath: ${listLiteral(classpath)},
  classes: {
${entries.map((entry) => `    ${entry},\n`).join('')}  },
});
`;
}
