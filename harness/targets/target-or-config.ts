import path from 'node:path';
import { UserError } from '../../support/user-error.js';
import { CONFIG_NAMES, findConfig } from '../config/config-file.js';
import type { Setup } from './sides.js';

/** What `--target` and `--config` ask for. With neither, a config in the current folder comes before the engine. */
export function targetOrConfig(target?: string, config?: string): Pick<Setup, 'target' | 'config'> {
  if (target === undefined) return { config: config ?? findConfig() };
  if (config !== undefined)
    throw new UserError('A config names its own ports, so give --config or --target, not both.');
  return CONFIG_NAMES.includes(path.basename(target)) ? { config: target } : { target };
}
