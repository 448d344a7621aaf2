// The one place through which a user's module passes on its way to being run, whichever loader has read it.
import { createJiti } from 'jiti';
import { samebitsVersion } from '../../support/version.js';
import { rightlyDecoded } from './encoding.js';
import { semanticsOf } from './tsconfig.js';
import { compilerVersion, compileTypeScript, type Semantics } from './typescript.js';

export const TYPESCRIPT_FILE = /\.[cm]?tsx?$/;

type Rewrite = (code: string, file: string) => string;

let rewrite: Rewrite = (code) => code;

/** A last step for every module that this thread loads from now on. */
export function rewriteModules(step: Rewrite): void {
  rewrite = step;
}

/** Through jiti for the sake of its cache, which compiles again when the `source` that it is shown changes. */
function compiled(file: string, source: string, semantics: Semantics): string {
  const cache = createJiti(file, { transform: () => ({ code: compileTypeScript(file, source, semantics) }) });
  const key = JSON.stringify([samebitsVersion(), compilerVersion(), semantics, source]);
  return cache.transform({ filename: `${file}.tsc`, source: key });
}

/**
 * The JavaScript to run for a file, on the file's own lines. It may be an ES module or CommonJS.
 * Node's hook for ES modules calls this in a thread of its own, so it must not rely on shared state.
 * @param asUtf8 The file as the loader has read it.
 * @param defaults For what the file's tsconfig leaves unsaid.
 */
export function moduleSource(file: string, asUtf8: string, defaults: Semantics = {}): string {
  const source = rightlyDecoded(file, asUtf8);
  if (!TYPESCRIPT_FILE.test(file)) return rewrite(source, file);
  const stated = Object.entries(semanticsOf(file)).filter(([, value]) => value !== undefined);
  return rewrite(compiled(file, source, { ...defaults, ...Object.fromEntries(stated) }), file);
}
