// The Maven or Gradle project around a folder. No build is run: its modules are known by the layout of their folders.
import { existsSync, readdirSync, readFileSync, type Dirent } from 'node:fs';
import path from 'node:path';
import { upwards } from '../../support/upwards.js';

export interface Module {
  readonly folder: string;
  /** Those of its folders that hold something. All paths are absolute. */
  readonly sources: readonly string[];
  readonly classes: readonly string[];
  readonly resources: readonly string[];
  /** Where the build is told to copy the jars that it depends on. */
  readonly dependencies: string;
}

export interface JavaProject {
  readonly tool: 'Maven' | 'Gradle';
  readonly root: string;
  readonly modules: readonly Module[];
}

const GRADLE_SETTINGS = ['settings.gradle', 'settings.gradle.kts'];
const BUILD_FILES = ['pom.xml', 'build.gradle', 'build.gradle.kts', ...GRADLE_SETTINGS];
const NO_MODULE = /^(\..*|node_modules|src|target|build|buildSrc|build-logic)$/;
const DEEPEST_MODULE = 5;

const LAYOUTS = {
  Maven: { classes: ['target/classes'], dependencies: 'target/dependency' },
  Gradle: {
    classes: ['java', 'kotlin', 'groovy', 'scala'].map((language) => `build/classes/${language}/main`),
    dependencies: 'build/dependency',
  },
};

export const has = (folder: string, ...names: string[]): boolean =>
  names.some((name) => existsSync(path.join(folder, name)));

function entriesOf(folder: string): Dirent[] {
  try {
    return readdirSync(folder, { withFileTypes: true }).sort((a, b) => (a.name < b.name ? -1 : 1));
  } catch {
    return [];
  }
}

/** Whether there is such a file in the folder, or anywhere below it. */
export function holds(folder: string, extension: string): boolean {
  return entriesOf(folder).some((entry) =>
    entry.isDirectory()
      ? !/^(\.|node_modules$)/.test(entry.name) && holds(path.join(folder, entry.name), extension)
      : entry.name.endsWith(extension),
  );
}

function pomOf(folder: string): string {
  return has(folder, 'pom.xml') ? readFileSync(path.join(folder, 'pom.xml'), 'utf8').replace(/<!--.*?-->/gs, '') : '';
}

/** A Gradle module needs no build file of its own, and its settings are a program, so the folders are searched. */
function foldersBelow(folder: string, depth = DEEPEST_MODULE): string[] {
  const inner = depth > 0 ? entriesOf(folder).filter((each) => each.isDirectory() && !NO_MODULE.test(each.name)) : [];
  return [folder, ...inner.flatMap(({ name }) => foldersBelow(path.join(folder, name), depth - 1))];
}

function mavenModules(root: string): string[] {
  const found = new Set([root]);
  for (const folder of found) {
    for (const [, , name] of pomOf(folder).matchAll(/<(module|subproject)>\s*([^<]+?)\s*<\//g)) {
      found.add(path.resolve(folder, name.replace(/[^/]*\.xml$/, '')));
    }
  }
  return [...found];
}

function moduleAt(folder: string, tool: JavaProject['tool']): Module {
  const holding = (extension: string, ...names: string[]): string[] =>
    names.map((name) => path.resolve(folder, name)).filter((place) => holds(place, extension));
  const declared = /<sourceDirectory>\s*(?:\$\{(?:project\.)?basedir\}\/)?([^<$]+?)\s*</.exec(pomOf(folder))?.[1];
  return {
    folder,
    sources: holding('.java', declared ?? 'src/main/java'),
    classes: holding('.class', ...LAYOUTS[tool].classes),
    resources: holding('', 'src/main/resources'),
    dependencies: path.join(folder, LAYOUTS[tool].dependencies),
  };
}

/** The project that the folder is in. From inside a module, it is the whole that the module belongs to. */
export function findProject(start: string): JavaProject | undefined {
  const all = upwards(path.resolve(start));
  const folders = all.slice(0, all.findIndex((folder) => has(folder, '.git')) + 1 || undefined);
  const nearest = folders.find((folder) => has(folder, ...BUILD_FILES));
  if (nearest === undefined) return undefined;
  const tool = has(nearest, 'pom.xml') ? 'Maven' : 'Gradle';
  const whole =
    tool === 'Maven'
      ? folders.findLast((folder) => mavenModules(folder).includes(nearest))
      : folders.find((folder) => has(folder, ...GRADLE_SETTINGS));
  const root = whole ?? nearest;
  const modules = (tool === 'Maven' ? mavenModules(root) : foldersBelow(root))
    .map((folder) => moduleAt(folder, tool))
    .filter(({ sources, classes }) => sources.length + classes.length > 0);
  return { tool, root, modules };
}

/** As a config in the folder writes it. */
export function entryFor(place: string, folder: string): string {
  return path.relative(folder, place).replaceAll(path.sep, '/') || '.';
}

/** What the build has made comes first, since only the build can run annotation processors and other languages. */
export function classpathOf({ modules }: JavaProject, folder: string, prefers: 'classes' | 'sources'): string[] {
  const code = modules.flatMap(({ sources, classes, resources }) => [
    ...(classes.length > 0 && (prefers === 'classes' || sources.length === 0) ? classes : sources),
    ...(classes.some((place) => place.endsWith('classes')) && prefers === 'classes' ? [] : resources),
  ]);
  const jars = modules.filter(({ dependencies }) => holds(dependencies, '.jar'));
  return [...code, ...jars.map(({ dependencies }) => path.join(dependencies, '*'))].map((place) =>
    entryFor(place, folder),
  );
}
