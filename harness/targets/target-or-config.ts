import path from 'node:path';
import { UserError } from '../../support/user-error.js';
import { CONFIG_NAMES, findConfig } from '../config/config-file.js';
import type { Setup } from './sides.js';
import { TARGET_KINDS } from './target-kinds.js';

/**
 * What `--target` and `--config` ask for. With neither, a config in the current folder comes before the engine.
 * @param needsConfig Whether a `jvm:` or `cmd:` target is meant to run a config's members, and not the JDK's own operations.
 */
export function targetOrConfig(
  target?: string,
  config?: string,
  needsConfig = false,
): Pick<Setup, 'target' | 'config'> {
  if (target === undefined) return { config: config ?? findConfig() };
  if (TARGET_KINDS.jvm.argumentOf(target) !== undefined) {
    if (config !== undefined || needsConfig) return { target, config: config ?? findConfig() };
    const unused = findConfig();
    if (unused) console.error(`Comparing the JDK's operations. For your own Java, add --config ${unused}.`);
    return { target };
  }
  if (TARGET_KINDS.command.argumentOf(target) !== undefined) {
    return { target, config: config ?? (needsConfig ? findConfig() : undefined) };
  }
  if (config !== undefined) {
    throw new UserError(
      'A config names its own ports, so give --config or --target, not both, unless the target is jvm: or cmd:.',
    );
  }
  return CONFIG_NAMES.includes(path.basename(target)) ? { config: target } : { target };
}
