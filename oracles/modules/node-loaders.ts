// jiti compiles TypeScript, and leaves JSON, plain JavaScript and the last word on a file's place to Node's loaders.
import { readFileSync } from 'node:fs';
import Module from 'node:module';
import { pathToFileURL } from 'node:url';
import { packageFile } from '../../support/package-root.js';
import { rightlyDecoded } from './encoding.js';
import { moduleSource, TYPESCRIPT_FILE } from './module-source.js';
import { mappedPaths } from './tsconfig.js';

/** Undocumented, but kept stable for the tools that extend `require`. */
interface Internals {
  _resolveFilename(request: string, parent?: Partial<Module>, ...rest: unknown[]): string;
  _extensions: Record<string, (module: Module, file: string) => void>;
  prototype: { _compile(source: string, file: string, ...rest: unknown[]): unknown };
}

const internals = Module as unknown as Internals;
let isExtended = false;

/** What tsc would try for an import that jiti has not found: under Yarn PnP, or by a referenced project's `paths`. */
function alternatives(request: string, importer: string): string[] {
  const places = request.startsWith('.') ? [request] : mappedPaths(importer, request);
  return places.flatMap((place) => [
    place,
    place.replace(/\.([cm]?)js$/, '.$1ts'),
    ...['.ts', '.tsx', '/index.ts'].map((ending) => place + ending),
  ]);
}

/** Changes only what would otherwise fail or be misread, so it is fit for a process that is not ours. */
export function extendRequire(): void {
  if (isExtended) return;
  isExtended = true;
  const { _resolveFilename: resolve, _extensions: extensions } = internals;
  internals._resolveFilename = function (request, parent, ...rest) {
    try {
      return resolve.call(this, request, parent, ...rest);
    } catch (error) {
      const importer = parent?.filename ?? '';
      for (const other of TYPESCRIPT_FILE.test(importer) ? alternatives(request, importer) : []) {
        try {
          return resolve.call(this, other, parent, false);
        } catch {
          // The first error is the one to show.
        }
      }
      throw error;
    }
  };
  const loadJson = extensions['.json'];
  extensions['.json'] = (module, file) => {
    const asUtf8 = readFileSync(file, 'utf8');
    const text = rightlyDecoded(file, asUtf8);
    if (text === asUtf8) loadJson(module, file);
    else module.exports = JSON.parse(text);
  };
}

/** Node 22 before 22.12 is not supported, but runs ports well without hooks, and 22.6 hangs with them. */
export const CAN_HOOK_IMPORTS = !/^22\.(\d|1[01])\./.test(process.versions.node);

/** From now on, what Node loads itself passes through `moduleSource` too. For a process that only runs ports. */
export function hookNodeLoaders(): void {
  const { _compile: compile } = internals.prototype;
  internals.prototype._compile = function (source, file, ...rest) {
    return compile.call(this, moduleSource(file, source), file, ...rest);
  };
  if (CAN_HOOK_IMPORTS) Module.register(pathToFileURL(packageFile('dist/cli/import-hook.js')));
}
