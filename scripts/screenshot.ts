// Makes docs/images/report.png from a real run. Build the command line first.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import path from 'node:path';
import { pathToFileURL } from 'node:url';
import { execa } from 'execa';
import { chromium } from 'playwright-core';
import { packageFile } from '../support/package-root.js';
import { findChromium } from './find-program.js';

const OPS =
  'int*int,(float)long,Math.round(double),Math.round(float),Math.floorMod(int,int),Math.floorMod(long,long),Double.toString(double),Float.toString(float)';
const RUN = ['fuzz', '--target', 'naive', '--ops', OPS, '--cases', '5000', '--seed', 'readme'];

const cwd = mkdtempSync(path.join(tmpdir(), 'samebits-'));
const browser = await chromium.launch({ executablePath: findChromium() });
try {
  await execa(process.execPath, [packageFile('dist/cli/samebits.js'), ...RUN], {
    cwd,
    reject: false,
    stdio: 'inherit',
  });
  const page = await browser.newPage({ viewport: { width: 1180, height: 960 }, deviceScaleFactor: 1.5 });
  await page.goto(pathToFileURL(path.join(cwd, 'samebits-report', 'index.html')).href);
  await page.waitForSelector('html.live');
  await page.screenshot({ path: packageFile('docs/images/report.png') });
} finally {
  await browser.close();
  rmSync(cwd, { recursive: true });
}
