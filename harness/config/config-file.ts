import { existsSync } from 'node:fs';

export const CONFIG_NAMES = ['ts', 'mts', 'cts', 'js', 'mjs', 'cjs'].map((extension) => `samebits.config.${extension}`);

/** The name of the config in the current folder, if there is one. */
export function findConfig(): string | undefined {
  return CONFIG_NAMES.find((name) => existsSync(name));
}
