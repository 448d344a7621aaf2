// Compiles users' TypeScript with TypeScript itself, a file at a time, as `isolatedModules` does.
import { createRequire, type SourceMapPayload } from 'node:module';
import type TypeScript from 'typescript';
import { packageFile } from '../../support/package-root.js';
import { UserError } from '../../support/user-error.js';
import { onOriginalLines } from './original-lines.js';

export type Semantics = Pick<
  TypeScript.CompilerOptions,
  | 'useDefineForClassFields'
  | 'experimentalDecorators'
  | 'emitDecoratorMetadata'
  | 'verbatimModuleSyntax'
  | 'strictNullChecks'
>;

const requireOurs = (name: string): unknown => createRequire(packageFile('package.json'))(name);
/** Loaded only when there is something to compile, as that is slow. */
const typescript = (): typeof TypeScript => requireOurs('typescript') as typeof TypeScript;

export function compilerVersion(): string {
  return (requireOurs('typescript/package.json') as { version: string }).version;
}

function linesWithinLiterals(code: string): Set<number> {
  const ts = typescript();
  const lines = new Set<number>();
  const tree = ts.createSourceFile('compiled.js', code, ts.ScriptTarget.Latest);
  const lineOf = (position: number): number => code.slice(0, position).split('\n').length - 1;
  const visit = (node: TypeScript.Node): void => {
    if ((ts.isStringLiteral(node) || ts.isTemplateLiteralToken(node)) && node.getText(tree).includes('\n')) {
      const last = lineOf(node.end);
      for (let line = lineOf(node.getStart(tree)) + 1; line <= last; line++) lines.add(line);
    }
    ts.forEachChild(node, visit);
  };
  visit(tree);
  return lines;
}

function transpile(file: string, source: string, semantics: Semantics): { code: string; errors: string[] } {
  const ts = typescript();
  const output = ts.transpileModule(source, {
    // Not the file's own name: `.cts` would have its imports converted, which is the loader's job.
    fileName: file.endsWith('x') ? 'module.tsx' : 'module.ts',
    reportDiagnostics: true,
    compilerOptions: {
      ...semantics,
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.Preserve,
      newLine: ts.NewLineKind.LineFeed,
      removeComments: true,
      sourceMap: true,
    },
  });
  const errors = (output.diagnostics ?? []).flatMap(({ file: tree, start = 0, messageText }) => {
    if (tree === undefined) return [];
    const { line, character } = tree.getLineAndCharacterOfPosition(start);
    return `${ts.flattenDiagnosticMessageText(messageText, ' ')} (at ${file}:${line + 1}:${character + 1})`;
  });
  const map = JSON.parse(output.sourceMapText as string) as SourceMapPayload;
  return { code: onOriginalLines(output.outputText, map, linesWithinLiterals(output.outputText)), errors };
}

/** JavaScript with each statement on its line, and with the imports and exports as they were written. */
export function compileTypeScript(file: string, source: string, semantics: Semantics): string {
  const { code, errors } = transpile(file, source, semantics);
  if (errors.length > 0) throw new UserError(errors[0]);
  return code;
}

/** For JavaScript too. Code that does not parse is given back whole. */
export function withoutComments(file: string, source: string): string {
  const { code, errors } = transpile(file, source, {});
  return errors.length > 0 ? source : code;
}
