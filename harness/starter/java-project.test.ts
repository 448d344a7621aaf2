import path from 'node:path';
import { expect, test } from '@jest/globals';
import { folderWith } from '../../testing/java-project.js';
import { classpathOf, findProject, type JavaProject } from './java-project.js';
import { dependencyAdvice } from './project-advice.js';

function projectAt(start: string, names: string[], texts = {}) {
  const root = folderWith({ ...Object.fromEntries(['.git/HEAD', ...names].map((name) => [name, ''])), ...texts });
  const folder = path.join(root, start);
  return { folder, project: findProject(folder) as JavaProject };
}

test("a Maven module leads to the whole project, with each module's classes or else its sources", () => {
  const { project, folder } = projectAt(
    'app',
    [
      ...['core/pom.xml', 'core/target/classes/a/A.class', 'core/src/main/java/a/A.java'],
      ...['core/target/dependency/lib.jar', 'app/java/b/B.java', 'old/src/main/java/C.java'],
    ],
    {
      'pom.xml': '<modules><module>core</module><module> app </module><!-- <module>old</module> --></modules>',
      'app/pom.xml': '<sourceDirectory>${project.basedir}/java</sourceDirectory>',
    },
  );
  expect(classpathOf(project, folder, 'classes')).toEqual([
    '../core/target/classes',
    'java',
    '../core/target/dependency/*',
  ]);
  expect(classpathOf(project, folder, 'sources')[0]).toBe('../core/src/main/java');
});

test.each([
  ['settings.gradle', "tasks.register('copyDependencies', Sync)"],
  ['settings.gradle.kts', 'tasks.register<Sync>("copyDependencies")'],
])('a Gradle project with %s has modules without build files, and advice in its own language', (settings, task) => {
  const { project, folder } = projectAt('web', [
    ...[settings, 'gradlew', 'buildSrc/src/main/java/Plugin.java', 'libs/tax/src/main/java/T.java'],
    ...['api/build/classes/kotlin/main/K.class', 'api/src/main/resources/rates.csv'],
  ]);
  expect(classpathOf(project, folder, 'classes')).toEqual([
    '../api/build/classes/kotlin/main',
    '../api/src/main/resources',
    '../libs/tax/src/main/java',
  ]);
  for (const part of [task, './gradlew classes', "'../libs/tax/build/dependency/*'"])
    expect(dependencyAdvice(project, folder)).toContain(part);
});

test('a folder without a build file is no project', () => {
  expect(projectAt('.', ['src/main/java/A.java']).project).toBeUndefined();
});
