// Which of the user's compiler options apply to a file, as far as they change what its code does.
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { createFilesMatcher, createPathsMatcher, findTsconfig, parseTsconfig, type TsConfigResult } from 'get-tsconfig';
import { UserError } from '../../support/user-error.js';
import { utf16Of } from './encoding.js';
import type { Semantics } from './typescript.js';

const parsed = new Map<string, TsConfigResult>();

function read(file: string): TsConfigResult {
  if (!parsed.has(file)) {
    try {
      if (utf16Of(readFileSync(file))) throw new Error('It is UTF-16. Save it as UTF-8.');
      parsed.set(file, { path: file, config: parseTsconfig(file) });
    } catch (error) {
      throw new UserError(`${file} cannot be used. ${(error as Error).message}`);
    }
  }
  return parsed.get(file) as TsConfigResult;
}

/** The nearest `tsconfig.json`, or the project among its `references` that includes the file. */
export function tsconfigOf(file: string): TsConfigResult | undefined {
  // A package's own often extends one that is not installed.
  const found = /[\\/]node_modules[\\/]/.test(file) ? undefined : findTsconfig(path.dirname(file));
  if (found === undefined) return undefined;
  const nearest = read(found);
  const includesFile = (project: TsConfigResult): boolean => createFilesMatcher(project)(file) !== undefined;
  for (const reference of nearest.config.references ?? []) {
    const place = path.resolve(path.dirname(found), reference.path);
    const referenced = place.endsWith('.json') ? place : path.join(place, 'tsconfig.json');
    if (existsSync(referenced) && includesFile(read(referenced))) return read(referenced);
  }
  return nearest;
}

/** Where `paths` says that an import in the file may be. */
export function mappedPaths(file: string, specifier: string): string[] {
  const tsconfig = tsconfigOf(file);
  return (tsconfig && createPathsMatcher(tsconfig)?.(specifier)) ?? [];
}

/** Before TypeScript 6 the default target is ES5. */
function defaultTarget(tsconfig: string): string {
  try {
    const { version } = createRequire(tsconfig)('typescript/package.json') as { version: string };
    return parseInt(version) < 6 ? 'es5' : 'esnext';
  } catch {
    return 'esnext';
  }
}

export function semanticsOf(file: string): Semantics {
  const tsconfig = tsconfigOf(file);
  if (tsconfig === undefined) return { useDefineForClassFields: true };
  const { target = defaultTarget(tsconfig.path), ...options } = tsconfig.config.compilerOptions ?? {};
  return {
    useDefineForClassFields: options.useDefineForClassFields ?? !/^es([356]|201\d|202[01])$/i.test(target),
    experimentalDecorators: options.experimentalDecorators,
    emitDecoratorMetadata: options.emitDecoratorMetadata,
    verbatimModuleSyntax: options.verbatimModuleSyntax,
    strictNullChecks: options.strictNullChecks,
  };
}
