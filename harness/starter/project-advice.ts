// What `init` says of a Maven or Gradle project: where its classes are, and how to list its dependencies.
import { abridged } from '../../support/printable.js';
import { entryFor, has, holds, type JavaProject } from './java-project.js';
import { listLiteral } from './script-names.js';

const GRADLE_TASKS = {
  'build.gradle': [
    "tasks.register('copyDependencies', Sync) {",
    '  from configurations.runtimeClasspath',
    "  into layout.buildDirectory.dir('dependency')",
    '}',
  ],
  'build.gradle.kts': [
    'tasks.register<Sync>("copyDependencies") {',
    '  from(configurations.named("runtimeClasspath"))',
    '  into(layout.buildDirectory.dir("dependency"))',
    '}',
  ],
};

function copyingSteps({ tool, root, modules }: JavaProject): string[] {
  const where = entryFor(root, '.') === '.' ? '' : ` in ${entryFor(root, '.')}`;
  if (tool === 'Maven') {
    return [
      `run this${where}:`,
      `  ${has(root, 'mvnw') ? './mvnw' : 'mvn'} -DskipTests package dependency:copy-dependencies`,
    ];
  }
  const folders = [...modules.map(({ folder }) => folder), root];
  const isKotlin = folders.some((folder) => has(folder, 'build.gradle.kts', 'settings.gradle.kts'));
  const file = isKotlin ? 'build.gradle.kts' : 'build.gradle';
  return [
    `add this task to ${modules.length > 1 ? "each module's " : ''}${file}:`,
    ...GRADLE_TASKS[file].map((line) => `  ${line}`),
    `Then run this${where}:`,
    `  ${has(root, 'gradlew') ? './gradlew' : 'gradle'} classes copyDependencies`,
  ];
}

/** Empty once the jars have been copied. `folder` is the config's, and is undefined if none has been written. */
export function dependencyAdvice(project: JavaProject, folder?: string): string {
  if (project.modules.some(({ dependencies }) => holds(dependencies, '.jar'))) return '';
  const steps = `If your classes use libraries, ${copyingSteps(project).join('\n')}`;
  if (folder === undefined || project.modules.length === 0) return `${steps}\nThen run init --class FULL.NAME.`;
  const entries = project.modules.map(({ dependencies }) => `${entryFor(dependencies, folder)}/*`);
  return `${steps}\nThen add to the config's classpath: ${listLiteral(entries).slice(1, -1)}`;
}

export function classesAdvice({ tool, modules }: JavaProject, classpath: readonly string[]): string {
  if (modules.length === 0)
    return `This is a ${tool} project, but it has no classes or Java sources yet. Build it first.`;
  const isBuilt = classpath.some((entry) => /(^|\/)(target|build)\/classes/.test(entry));
  const rebuild = isBuilt ? ' Build it again whenever the Java changes.' : '';
  return `This is a ${tool} project. Its classes are in ${abridged(classpath.join(', '), 600)}.${rebuild}`;
}
