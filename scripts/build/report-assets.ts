import type { Plugin } from 'esbuild';
import { pageAssets } from '../../reports/html/assets.js';

/** What the report's script holds. It is bundled as text, so the bundler does not list them. */
export const REPORT_PACKAGES = ['node_modules/diff', 'node_modules/preact'];

/** Puts the HTML report's finished script and style into a bundle, so that an install needs no bundler. */
export const reportAssets: Plugin = {
  name: 'report-assets',
  setup(build) {
    build.onLoad({ filter: /reports[\\/]html[\\/]assets\.ts$/ }, async () => ({
      contents: `export const pageAssets = async () => (${JSON.stringify(await pageAssets())});`,
    }));
  },
};
