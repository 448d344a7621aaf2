import { existsSync } from 'node:fs';
import path from 'node:path';

/** The full path of the first of these programs that is on PATH. */
export function findProgram(...names: string[]): string | undefined {
  const folders = (process.env.PATH ?? '').split(path.delimiter).filter(Boolean);
  const suffix = process.platform === 'win32' ? '.exe' : '';
  return names.flatMap((name) => folders.map((folder) => path.join(folder, name + suffix))).find(existsSync);
}

export function findChromium(): string | undefined {
  return process.env.CHROME_BIN ?? findProgram('chromium', 'chromium-browser', 'google-chrome', 'chrome', 'msedge');
}
