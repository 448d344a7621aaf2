// Running from source, the page's script and style are bundled on demand. The build replaces this module by its result.
import { fileURLToPath } from 'node:url';
import { build } from 'esbuild';

export interface PageAssets {
  readonly script: string;
  readonly style: string;
}

async function bundle(entry: string): Promise<string> {
  const { outputFiles } = await build({
    entryPoints: [fileURLToPath(new URL(entry, import.meta.url))],
    bundle: true,
    minify: true,
    write: false,
    target: 'es2022',
    jsx: 'automatic',
    jsxImportSource: 'preact',
  });
  return outputFiles[0].text.trim();
}

let bundled: Promise<string[]> | undefined;

export async function pageAssets(): Promise<PageAssets> {
  const [script, style] = await (bundled ??= Promise.all([bundle('./client.tsx'), bundle('./styles/index.css')]));
  return { script, style };
}
