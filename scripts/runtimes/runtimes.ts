// The JavaScript runtimes on which the engine is checked. Node's versions come from conda-forge, and Bun from npm.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import os from 'node:os';
import path from 'node:path';
import { execa } from 'execa';
import { chromium } from 'playwright-core';
import { findChromium, findProgram } from '../find-program.js';

/** Evaluates an expression that gives a string. */
export type Runtime = (expression: string) => Promise<{ version: string; result: string }>;

async function inTemporaryFolder<T>(work: (folder: string) => Promise<T>): Promise<T> {
  const folder = mkdtempSync(path.join(os.tmpdir(), 'samebits-runtime-'));
  try {
    return await work(folder);
  } finally {
    rmSync(folder, { recursive: true, force: true });
  }
}

function commandLine(file: string, ...args: string[]): Runtime {
  return (expression) =>
    inTemporaryFolder(async (cwd) => {
      writeFileSync(path.join(cwd, 'exam.cjs'), `require('node:fs').writeFileSync('result', ${expression});`);
      const { stdout: version } = await execa(file, [...args, '--version'], { cwd });
      await execa(file, [...args, 'exam.cjs'], { cwd });
      return { version, result: readFileSync(path.join(cwd, 'result'), 'utf8') };
    });
}

// npm's `node` package is a third party's copy, while its `bun` is published by Bun's makers.
function nodeFromCondaForge(major: number): Runtime {
  return (expression) =>
    inTemporaryFolder(async (folder) => {
      const micromamba = findProgram('micromamba');
      if (micromamba === undefined) throw new Error(`micromamba, which installs Node ${major}, is not on PATH.`);
      const prefix = path.join(folder, 'node');
      const channel = ['--override-channels', '--channel', 'conda-forge'];
      await execa(micromamba, ['create', '--yes', '--quiet', '--prefix', prefix, ...channel, `nodejs=${major}`]);
      return commandLine(path.join(prefix, 'bin', 'node'))(expression);
    });
}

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
  node20: nodeFromCondaForge(20),
  node24: nodeFromCondaForge(24),
  bun: commandLine('npm', 'exec', '--yes', '--package=bun@1', '--', 'bun'),
  chromium: inChromium,
};
