// One file that opens offline. Its first screens are markup; the whole run travels with it, packed, for the script.
import { createHash } from 'node:crypto';
import { gzipSync } from 'node:zlib';
import { renderToString } from 'preact-render-to-string';
import type { Run } from '../../storage/run/run.js';
import { abridged, printable } from '../../support/printable.js';
import { pairing } from '../../storage/run/wording.js';
import { pageAssets, type PageAssets } from './assets.js';
import { byClaim, pageDataOf, withOnly, type PageData } from './values/page-data.js';
import { Page } from './page/page.js';
import { WithoutScript } from './page/without-script.js';

const FILE_BYTES = 4_500_000;
/** What the browser has to unpack and parse before the page answers. */
const ENTRY_CHARACTERS = 12_000_000;

function documentOf(data: PageData, { script, style }: PageAssets): string {
  const scriptHash = createHash('sha256').update(script).digest('base64');
  const policy = `default-src 'none'; style-src 'unsafe-inline'; img-src data:; script-src 'sha256-${scriptHash}'`;
  const packed = gzipSync(JSON.stringify(data), { level: 4 }).toString('base64');
  return `<!doctype html>\n${renderToString(
    <html lang="en">
      <head>
        <meta charset="utf-8" />
        <meta name="generator" content="samebits" />
        <meta name="viewport" content="width=device-width, initial-scale=1" />
        <meta http-equiv="Content-Security-Policy" content={policy} />
        <title>{`${data.outcome.headline} · ${printable(abridged(pairing(data.run), 200))} · samebits`}</title>
        <link rel="icon" href="data:," />
        <style dangerouslySetInnerHTML={{ __html: style }} />
      </head>
      <body>
        <div id="page">
          <Page data={data} />
        </div>
        <WithoutScript data={data} />
        <script id="data" type="application/octet-stream">
          {packed}
        </script>
        <script dangerouslySetInnerHTML={{ __html: script }} />
      </body>
    </html>,
  )}\n`;
}

function quickToOpen(data: PageData): PageData {
  let characters = 0;
  const tooMany = byClaim(data).findIndex((entry) => (characters += JSON.stringify(entry).length) > ENTRY_CHARACTERS);
  return tooMany < 0 ? data : withOnly(data, tooMany);
}

/** `dir` is where the run lies, for the replay commands. */
export async function renderHtml(run: Run, dir: string, since?: Run): Promise<string> {
  const assets = await pageAssets();
  for (let data = quickToOpen(pageDataOf(run, dir, since)); ;) {
    const html = documentOf(data, assets);
    const share = FILE_BYTES / Buffer.byteLength(html);
    if (share >= 1 || data.entries.length === 0) return html;
    data = withOnly(data, Math.floor(data.entries.length * share * 0.75));
  }
}
