// The JavaScript runtimes on which the engine is checked. Node's other versions and Bun come from npm.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { execa } from 'execa';
import { chromium } from 'playwright-core';
import { findChromium } from '../find-program.js';

/** Evaluates an expression that gives a string. */
export type Runtime = (expression: string) => Promise<{ version: string; result: string }>;

function commandLine(file: string, ...args: string[]): Runtime {
  return async (expression) => {
    const cwd = mkdtempSync(path.join(os.tmpdir(), 'samebits-runtime-'));
    try {
      writeFileSync(path.join(cwd, 'exam.cjs'), `require('node:fs').writeFileSync('result', ${expression});`);
      const { stdout: version } = await execa(file, [...args, '--version'], { cwd });
      await execa(file, [...args, 'exam.cjs'], { cwd });
      return { version, result: readFileSync(path.join(cwd, 'result'), 'utf8') };
    } finally {
      rmSync(cwd, { recursive: true, force: true });
    }
  };
}

const fromNpm = (spec: string, command: string): Runtime =>
  commandLine('npm', 'exec', '--yes', `--package=${spec}`, '--', command);

const inChromium: Runtime = async (expression) => {
  const executablePath = findChromium();
  if (executablePath === undefined) throw new Error('Chromium is not on PATH, and CHROME_BIN is not set.');
  const browser = await chromium.launch({ executablePath, args: ['--disable-gpu', '--disable-quic'] });
  try {
    const page = await browser.newPage({ offline: true });
    return { version: browser.version(), result: await page.evaluate<string>(expression) };
  } finally {
    await browser.close();
  }
};

export const runtimes: Readonly<Record<string, Runtime>> = {
  node: commandLine(process.execPath),
  node20: fromNpm('node@20', 'node'),
  node24: fromNpm('node@24', 'node'),
  bun: fromNpm('bun@1', 'bun'),
  chromium: inChromium,
};
