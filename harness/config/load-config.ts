import path from 'node:path';
import { describeValue } from '../../engine/core/arguments.js';
import { checkKeys } from '../../support/check-keys.js';
import { UserError } from '../../support/user-error.js';
import { loadDefaultExport } from '../../oracles/modules/load-module.js';
import type { Config, Input, Port } from './config.js';

export interface Pairing {
  readonly signature: string;
  readonly port: Port;
  readonly inputs: readonly Input[];
}

export interface CheckedConfig {
  readonly name: string;
  readonly classpath: readonly string[];
  /** What the classpath is relative to. */
  readonly folder: string;
  /** To begin an error with. */
  readonly place: string;
  readonly methods: readonly Pairing[];
}

function checkPairing(signature: string, entry: unknown, place: string): Pairing {
  const pairing = (typeof entry === 'object' && entry !== null ? entry : { port: entry }) as Partial<Pairing>;
  const { port, inputs = [] } = pairing;
  checkKeys(pairing, ['port', 'inputs'], `${place}, ${signature}`);
  if (typeof port !== 'function') {
    throw new UserError(`${place}: the port of ${signature} is ${describeValue(port)}, not a function.`);
  }
  if (!Array.isArray(inputs)) {
    throw new UserError(`${place}: the inputs of ${signature} must be an array, with an entry for each parameter.`);
  }
  return { signature, port, inputs };
}

export function checkConfig(value: unknown, folder: string, place: string): CheckedConfig {
  const config = Object(value) as Partial<Config>;
  const { name = 'port', classpath = [], methods } = config;
  if (typeof value === 'object') checkKeys(config, ['name', 'classpath', 'methods'], place);
  if (typeof methods !== 'object' || Object.keys(methods ?? {}).length === 0) {
    throw new UserError(`${place} has no methods. Its default export must be { classpath, methods }.`);
  }
  const entries = [classpath].flat();
  if (entries.some((entry) => typeof entry !== 'string')) {
    throw new UserError(`${place}: classpath must be an array of paths.`);
  }
  const pairings = Object.entries(methods).map(([signature, entry]) => checkPairing(signature, entry, place));
  return { name: String(name), classpath: entries, folder, place, methods: pairings };
}

export async function loadConfig(file: string): Promise<CheckedConfig> {
  return checkConfig(await loadDefaultExport(file, 'config'), path.dirname(file), file);
}
