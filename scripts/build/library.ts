// Builds what package.json exports, as ES modules and as CommonJS, each with types. Modules stay one to a file, so that
// a user's bundler can leave out all that is not used.
import { mkdirSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { build, type BuildOptions, type Plugin } from 'esbuild';
import ts from 'typescript';
import { reportAssets } from './report-assets.js';

const FOLDERS = { esm: 'dist/esm', cjs: 'dist/cjs' };

/** package.json is the one list of entry points: `./dist/esm/X.js` is built from `X.ts`. */
function entryPoints(): string[] {
  const exported = JSON.stringify(JSON.parse(readFileSync('package.json', 'utf8')).exports);
  return [...exported.matchAll(/"\.\/dist\/esm\/([^"]+)\.js"/g)].map(([, module]) => `${module}.ts`);
}

/** CommonJS has no `import.meta`. Only package-root.ts asks where it is. */
const ownUrl: Plugin = {
  name: 'own-url',
  setup(plugin) {
    plugin.onLoad({ filter: /package-root\.ts$/ }, ({ path: file }) => ({
      contents: readFileSync(file, 'utf8').replace(
        'import.meta.url',
        "require('node:url').pathToFileURL(__filename).href",
      ),
      loader: 'ts',
    }));
  },
};

async function buildCode(entries: string[]): Promise<void> {
  const common: BuildOptions = {
    platform: 'node',
    target: 'es2022',
    outbase: '.',
    plugins: [reportAssets],
    logLevel: 'error',
  };
  const reach = {
    entryPoints: entries,
    bundle: true,
    packages: 'external',
    format: 'esm',
    outdir: 'dist',
    write: false,
  } as const;
  const { metafile } = await build({ ...common, ...reach, metafile: true });
  const files = { ...common, entryPoints: Object.keys(metafile.inputs) };
  await Promise.all([
    build({ ...files, format: 'esm', outdir: FOLDERS.esm }),
    build({
      ...files,
      format: 'cjs',
      outdir: FOLDERS.cjs,
      supported: { 'dynamic-import': false },
      plugins: [reportAssets, ownUrl],
    }),
  ]);
  writeFileSync(path.join(FOLDERS.cjs, 'package.json'), '{ "type": "commonjs" }\n');
}

function buildTypes(entries: string[]): void {
  const { options } = ts.parseJsonConfigFileContent(
    ts.readConfigFile('tsconfig.json', ts.sys.readFile).config,
    ts.sys,
    '.',
  );
  const emitting = { declaration: true, emitDeclarationOnly: true, noCheck: true, outDir: FOLDERS.esm };
  const { diagnostics } = ts.createProgram(entries, { ...options, ...emitting }).emit(undefined, (file, text) => {
    for (const folder of Object.values(FOLDERS)) {
      const written = path.join(folder, path.relative(FOLDERS.esm, file));
      mkdirSync(path.dirname(written), { recursive: true });
      writeFileSync(written, text);
    }
  });
  if (diagnostics.length > 0) throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
}

for (const folder of Object.values(FOLDERS)) rmSync(folder, { recursive: true, force: true });
await buildCode(entryPoints());
buildTypes(entryPoints());
