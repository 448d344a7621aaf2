// Loads a user's adapter or config: JavaScript or TypeScript, ES module or CommonJS.
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { createJiti } from 'jiti';
import { UserError } from '../../support/user-error.js';
import { packageFile } from '../../support/package-root.js';
import { rightlyDecoded } from './encoding.js';
import { moduleSource } from './module-source.js';
import { extendRequire } from './node-loaders.js';
import type { Semantics } from './typescript.js';

/** Lets a module import samebits and fast-check where neither is installed, as under `npx`. */
function missingPackages(file: string): Record<string, string> {
  const lacks = (name: string): boolean =>
    !createRequire(file)
      .resolve.paths(name)
      ?.some((folder) => existsSync(path.join(folder, name)));
  const ours = createJiti(packageFile('package.json'));
  const { exports = {} } = JSON.parse(readFileSync(packageFile('package.json'), 'utf8')) as { exports?: object };
  const entries = lacks('samebits') ? Object.keys(exports).map((entry) => path.posix.join('samebits', entry)) : [];
  if (lacks('fast-check')) entries.push('fast-check');
  const found = entries.map((name) => [name, ours.esmResolve(name, { try: true })]);
  return Object.fromEntries(found.filter(([, url]) => url !== undefined));
}

function explain(error: unknown): string {
  const { name, message, stack } = Object(error) as Partial<Error>;
  if (typeof message !== 'string') return `it threw ${String(error)}`;
  if (name === 'UserError') return message;
  const cause = message.split('\nRequire stack:')[0].replace(/\s*\n\s*/g, ' ');
  const isOurs = (place: string): boolean => place.includes('node_modules') || place.includes(packageFile('dist'));
  const frames = [...(stack ?? '').matchAll(/^\s+at (?:.*? \(|async )?(?:file:\/\/)?((?!node:).+?:\d+:\d+)\)?$/gm)];
  const place = frames.map((frame) => frame[1]).find((frame) => !isOurs(frame) && !frame.includes('node:'));
  return `${name === 'Error' ? '' : `${name}: `}${cause}${place ? ` (at ${place})` : ''}`;
}

const LEGACY_DECORATORS: Semantics = { experimentalDecorators: true, emitDecoratorMetadata: true };

/** @param onCode Is shown each module that is compiled. */
function importDefault(file: string, defaults: Semantics, onCode?: (code: string) => void): Promise<unknown> {
  // It turns imports and exports into calls of the other, keeps the lines, and has a cache.
  const linker = createJiti(file);
  const jiti = createJiti(file, {
    alias: missingPackages(file),
    interopDefault: true,
    tsconfigPaths: true,
    fsCache: false,
    transform({ filename = file, source, ...options }) {
      const code = moduleSource(filename, source, defaults);
      onCode?.(code);
      return { code: linker.transform({ ...options, filename, source: code, ts: false }) };
    },
  });
  return jiti.import(file, { default: true });
}

/** Decorators are the standard's, as under tsc. Where no tsconfig says so and they fail, they may be the older kind. */
async function importWithEitherDecorators(file: string): Promise<unknown> {
  let hasDecorators = false;
  try {
    return await importDefault(file, {}, (code) => (hasDecorators ||= code.includes('__esDecorate(')));
  } catch (error) {
    if (!hasDecorators) throw error;
    return importDefault(file, LEGACY_DECORATORS).catch(() => Promise.reject(error));
  }
}

/**
 * The module's default export.
 * @param role What to call the file in an error: `adapter`, `config`.
 */
export async function loadDefaultExport(file: string, role: string): Promise<unknown> {
  if (!existsSync(file)) throw new UserError(`There is no ${role} at ${file}.`);
  extendRequire();
  const { exit } = process;
  process.exit = (code) => {
    throw new Error(`it called process.exit(${code ?? ''})`);
  };
  try {
    rightlyDecoded(file, readFileSync(file, 'utf8'));
    return await importWithEitherDecorators(file);
  } catch (error) {
    throw new UserError(`The ${role} ${file} did not load: ${explain(error)}`);
  } finally {
    process.exit = exit;
  }
}
