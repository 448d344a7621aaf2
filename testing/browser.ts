import { writeFileSync } from 'node:fs';
import { pathToFileURL } from 'node:url';
import { afterAll, afterEach, beforeAll, expect } from '@jest/globals';
import { chromium, type Browser, type BrowserContextOptions, type Page } from 'playwright-core';
import { describeNeeding } from './requirements.js';
import { findChromium } from '../scripts/find-program.js';
import { scratchPaths } from './scratch-folder.js';

const executablePath = findChromium();

export const describeWithChromium = describeNeeding('Chromium (on PATH, or named by CHROME_BIN)', executablePath);

/** Gives a function that opens HTML from a file. A page's error, dialog or request fails the test that opened it. */
export function useBrowser() {
  const inFolder = scratchPaths();
  let browser: Browser;
  let trouble: string[] = [];
  let opened = 0;

  beforeAll(async () => {
    browser = await chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
  });
  afterEach(async () => {
    await Promise.all(browser.contexts().map((context) => context.close()));
    const met = trouble;
    trouble = [];
    expect(met).toEqual([]);
  });
  afterAll(() => browser.close());

  return async (html: string, options: BrowserContextOptions = {}, hash = '') => {
    const file = inFolder(`${++opened}.html`);
    writeFileSync(file, html);
    const url = pathToFileURL(file).href;
    const permissions = ['clipboard-read', 'clipboard-write'];
    const page = await browser.newPage({ offline: true, permissions, ...options });
    page.on('pageerror', (error) => trouble.push(error.message));
    page.on('console', (message) => message.type() === 'error' && trouble.push(message.text()));
    page.on('dialog', (dialog) => trouble.push(`dialog: ${dialog.message()}`));
    page.on('request', (request) => request.url().startsWith(url) || trouble.push(`request: ${request.url()}`));
    await page.goto(url + hash);
    if (options.javaScriptEnabled !== false) await page.waitForSelector('html.live');
    return page;
  };
}

/** Waits until the page lists just these findings. */
export async function expectListed(page: Page, ids: readonly string[]) {
  const anchors = ids.map((id) => `finding-${id}`).join();
  await page.waitForFunction(
    (wanted) => Array.from(document.querySelectorAll('.finding'), ({ id }) => id).join() === wanted,
    anchors,
  );
}

/** What the first visible button of that name copies. */
export async function copied(page: Page, name: string) {
  const button = await page.getByRole('button', { name }).first().elementHandle();
  await button?.click();
  await page.waitForFunction((element) => element?.textContent?.includes('Copied'), button);
  return page.evaluate(() => navigator.clipboard.readText());
}
