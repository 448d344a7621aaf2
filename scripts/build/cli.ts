// Bundles the command line. Few files load much faster than many, and each command loads only its own chunks.
import { rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { inlinedPackages, licencesOf, REQUIRE_BANNER } from './inlined-packages.js';
import { REPORT_PACKAGES, reportAssets } from './report-assets.js';

const outdir = 'dist/cli';

rmSync(outdir, { recursive: true, force: true });
const { metafile } = await build({
  entryPoints: {
    samebits: 'harness/cli/bin/samebits.ts',
    start: 'harness/cli/bin/start.ts',
    worker: 'harness/worker/worker.ts',
    'deep-stack': 'harness/snippets/eval/deep-stack.ts',
    host: 'harness/cli/bin/host.ts',
    'import-hook': 'oracles/modules/import-hook.ts',
    'probe-hook': 'oracles/modules/probe-hook.ts',
    matcher: 'harness/matchers/matcher.ts',
  },
  outdir,
  bundle: true,
  splitting: true,
  format: 'esm',
  platform: 'node',
  target: 'node20',
  banner: { js: REQUIRE_BANNER },
  metafile: true,
  plugins: [reportAssets, inlinedPackages],
  logLevel: 'warning',
});
writeFileSync(`${outdir}/LICENSES.txt`, licencesOf([...Object.keys(metafile.inputs), ...REPORT_PACKAGES]));
