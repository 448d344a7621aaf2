// The GitHub Actions workflow that `init --ci` writes, fitted to the project around a config.
import { existsSync, readFileSync } from 'node:fs';
import path from 'node:path';
import { shellWord } from '../../reports/summary/commands.js';
import { upwards } from '../../support/upwards.js';

export interface Project {
  readonly configFile: string;
  /** As the config has it. */
  readonly classpath: readonly string[];
  readonly jdk: number;
}

export const BASELINE = 'samebits-baseline.json';

/** By lock file: how to install, and how to run samebits. */
const PACKAGE_MANAGERS = [
  { lock: 'package-lock.json', install: 'npm ci', run: 'npx samebits' },
  { lock: 'pnpm-lock.yaml', install: 'corepack enable && pnpm install', run: 'pnpm exec samebits' },
  { lock: 'yarn.lock', install: 'corepack enable && yarn install', run: 'yarn samebits' },
  { lock: 'package.json', install: 'npm install', run: 'npx samebits' },
];

/** By the folder that each writes into. */
const JAVA_BUILDS = [
  { output: 'target', file: 'mvnw', command: './mvnw -B -DskipTests package' },
  { output: 'target', file: 'pom.xml', command: 'mvn -B -DskipTests package' },
  { output: 'build', file: 'gradlew', command: './gradlew assemble' },
  { output: 'build', file: 'build.gradle', command: 'gradle assemble' },
  { output: 'build', file: 'build.gradle.kts', command: 'gradle assemble' },
];

/** Any text as a YAML string, in which GitHub finds no expression. */
const quoted = (text: string): string => JSON.stringify(text.replaceAll('${{', () => "${{ '${{' }}"));

/** The first of the choices whose file is in one of the folders, with that folder. */
function firstPresent<T>(folders: string[], choices: T[], fileOf: (choice: T) => string): [string, T] | undefined {
  for (const choice of choices) {
    const folder = folders.find((each) => existsSync(path.join(each, fileOf(choice))));
    if (folder !== undefined) return [folder, choice];
  }
  return undefined;
}

/** The command that makes a classpath entry, and where to run it. */
function javaBuildOf(entry: string, root: string): [string, string] | undefined {
  for (const output of upwards(entry, root).slice(0, -1)) {
    const builds = JAVA_BUILDS.filter((build) => build.output === path.basename(output));
    const found = firstPresent(upwards(path.dirname(output), root), builds, ({ file }) => file);
    if (found) return [found[0], found[1].command];
  }
  return undefined;
}

function hasBuildScript(folder: string): boolean {
  const manifest = path.join(folder, 'package.json');
  return existsSync(manifest) && /"build"\s*:/.test(readFileSync(manifest, 'utf8'));
}

/** @returns The workflow, its place in the repository, and the classpath entries that a checkout will not have. */
export function workflowFor({ configFile, classpath, jdk }: Project): {
  file: string;
  text: string;
  outside: string[];
} {
  const folder = path.dirname(path.resolve(configFile));
  const root = upwards(folder).find((each) => existsSync(path.join(each, '.git'))) ?? folder;
  const fromRoot = (place: string): string => path.relative(root, place).replaceAll(path.sep, '/') || '.';
  const isOutside = (entry: string): boolean => /^\.\.(\/|$)|^\w:/.test(fromRoot(path.resolve(folder, entry)));
  const step = (where: string, command: string): string =>
    `      - run: ${quoted(command)}\n${where === root ? '' : `        working-directory: ${quoted(fromRoot(where))}\n`}`;

  const [installIn, manager] = firstPresent(upwards(folder, root), PACKAGE_MANAGERS, ({ lock }) => lock) ?? [];
  const javaBuilds = classpath
    .filter((entry) => !isOutside(entry))
    .map((entry) => javaBuildOf(path.resolve(folder, entry), root));
  const fuzz = `${manager?.run ?? 'npx samebits'} fuzz --config ${shellWord(path.basename(configFile))} --time 10m`;
  const steps = new Set([
    step(installIn ?? folder, manager?.install ?? 'npm install'),
    ...(hasBuildScript(folder) ? [step(folder, 'npm run build')] : []),
    ...javaBuilds.flatMap((build) => (build ? step(...build) : [])),
    step(folder, `${fuzz} --baseline ${BASELINE} --out samebits-report`),
  ]);
  const summary = 'samebits-report/summary.md';
  const text = `# Fails when the port differs from Java in a way that ${BASELINE} does not list.
name: samebits

on:
  schedule:
    - cron: '17 2 * * *'
  workflow_dispatch:

permissions:
  contents: read

jobs:
  fuzz:
    runs-on: ubuntu-latest
    timeout-minutes: 60
    steps:
      - uses: actions/checkout@v6
      - uses: actions/setup-java@v5
        with:
          distribution: temurin
          java-version: ${jdk}
      - uses: actions/setup-node@v6
        with:
          node-version: 24
${[...steps].join('')}${step(folder, `[ ! -f ${summary} ] || cat ${summary} >> "$GITHUB_STEP_SUMMARY"`)}        if: \${{ !cancelled() }}
      - uses: actions/upload-artifact@v6
        if: \${{ !cancelled() }}
        with:
          name: samebits-report
          path: ${quoted(fromRoot(path.join(folder, 'samebits-report')))}
`;
  return { file: path.join(root, '.github', 'workflows', 'samebits.yml'), text, outside: classpath.filter(isOutside) };
}
