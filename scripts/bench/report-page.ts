// How soon the HTML report of a large run answers: the findings of a real run, repeated under other names.
import { statSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { chromium } from 'playwright-core';
import { renderHtml } from '../../reports/html/render-html.js';
import type { Run } from '../../storage/run/run.js';
import { findChromium } from '../find-program.js';
import { fuzz, inScratchFolder } from './fuzzing.js';
import { atLeast, atMost, show, type Figure } from './measure.js';

const FINDINGS = 3000;
const OPENINGS = 5;

function enlarged(run: Run): Run {
  const copies = Array.from({ length: Math.ceil(FINDINGS / run.findings.length) }, (_, copy) => copy);
  const findings = copies.flatMap((copy) =>
    run.findings.map((finding) => ({ ...finding, id: `${finding.id}${copy}`, op: `C${copy}.${finding.op}` })),
  );
  const ops = copies.flatMap((copy) => run.ops.map((op) => ({ ...op, id: `C${copy}.${op.id}` })));
  return { ...run, ops, findings: findings.slice(0, FINDINGS), causes: undefined };
}

/** From the request until the script has taken over and a frame is drawn. Each opening has a fresh context. */
async function timeOpenings(file: string): Promise<{ seconds: number; held: number }> {
  const browser = await chromium.launch({ executablePath: findChromium() });
  try {
    const times: number[] = [];
    let held = 0;
    while (times.length < OPENINGS) {
      const page = await browser.newPage();
      await page.goto(pathToFileURL(file).href);
      await page.waitForFunction("document.documentElement.classList.contains('live')");
      times.push(await page.evaluate<number>('new Promise(requestAnimationFrame).then(() => performance.now())'));
      held = Number((await page.innerText('.views button')).replace(/\D/g, ''));
      await page.close();
    }
    return { seconds: times.sort((a, b) => a - b)[OPENINGS >> 1] / 1000, held };
  } finally {
    await browser.close();
  }
}

export async function reportPage(): Promise<Figure[]> {
  const run = enlarged(await fuzz(['--target', 'naive', '--cases', '300', '--seed', 'report']));
  return inScratchFolder(async (folder) => {
    const file = path.join(folder, 'index.html');
    writeFileSync(file, await renderHtml(run, folder));
    const { seconds, held } = await timeOpenings(file);
    return [
      atLeast('findings in the page', held, FINDINGS, ''),
      { name: 'size of the file', measured: show(statSync(file).size / 1e6, ' MB') },
      atMost('until the page answers', seconds, 2, ' s'),
    ];
  });
}
