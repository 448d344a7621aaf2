// What a web page pays for importing one part of the engine.
import { fileURLToPath } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { show, type Figure } from './measure.js';

export interface BrowserBundle {
  readonly code: string;
  /** The source files that put any code in it, from the package's root, with forward slashes. */
  readonly files: readonly string[];
}

/** Bundles and minifies a program that uses one export of an entry point, such as `jdk25`. */
export async function browserBundle(name: string, entry: string): Promise<BrowserBundle> {
  const root = fileURLToPath(new URL('../..', import.meta.url));
  const { outputFiles, metafile } = await build({
    stdin: { contents: `import { ${name} } from './engine/${entry}.ts'; globalThis.used = ${name};`, resolveDir: root },
    absWorkingDir: root,
    platform: 'browser',
    target: 'es2022',
    bundle: true,
    minify: true,
    metafile: true,
    write: false,
  });
  const inputs = Object.entries(Object.values(metafile.outputs)[0].inputs);
  return {
    code: outputFiles[0].text,
    files: inputs.filter(([, input]) => input.bytesInOutput > 0).map(([file]) => file),
  };
}

export async function bundleSize(): Promise<Figure[]> {
  const { code } = await browserBundle('BigDecimal', 'jdk25');
  const measured = `${show(Buffer.byteLength(code) / 1000, ' kB')} minified, ${show(gzipSync(code).length / 1000, ' kB')} gzipped`;
  return [{ name: 'A browser bundle that uses only BigDecimal', measured }];
}
