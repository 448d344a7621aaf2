import { readdirSync, readFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import type { Plugin } from 'esbuild';

/** Loading the many files of these packages one by one would be much of a command's start-up. */
const INLINED = /^(@lezer|cli-progress|execa|proper-lockfile|yargs|zod)(\/|$)/;
const PACKAGE_FOLDER = /^.*node_modules\/(@[^/]+\/)?[^/]+/;

/** Bundles those packages with all that they need, and leaves every other to be loaded from the install. */
export const inlinedPackages: Plugin = {
  name: 'inlined-packages',
  setup(build) {
    const isInPackage = (file: string): boolean => relative('.', file).includes('node_modules');
    build.onResolve({ filter: /^[^.]/ }, ({ path, importer, kind }) => {
      const isInlined = INLINED.test(path) || isInPackage(importer);
      return kind === 'entry-point' || isInlined ? undefined : { path, external: true };
    });
  },
};

/** Some of them are CommonJS, and ask for Node's own modules with `require`. */
export const REQUIRE_BANNER =
  "import { createRequire as requireFrom } from 'node:module'; const require = requireFrom(import.meta.url);";

/** The licence of every package that a bundled file belongs to, which must travel with its code. */
export function licencesOf(files: readonly string[]): string {
  const folders = new Set(files.flatMap((file) => PACKAGE_FOLDER.exec(file)?.[0] ?? []));
  const notices = [...folders].sort().map((folder) => {
    const licence = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    if (licence === undefined) throw new Error(`${folder} has no licence file, so it cannot be bundled`);
    return `# ${folder.split('node_modules/').pop()}\n\n${readFileSync(join(folder, licence), 'utf8').trim()}\n`;
  });
  return notices.join('\n');
}
