// Adapters for npm packages that imitate Java. Each tests the version that the user has installed, and only converts
// values: a case that the package's API cannot express is unsupported, and everything else reaches it untouched.
import { existsSync, readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import path from 'node:path';
import { UserError } from '../../../support/user-error.js';
import type { Adapter } from '../types.js';
import { bigDecimalOperations } from './bigdecimal-js.js';
import { decimalFormatOperations } from './java-decimal-format.js';
import { randomOperations } from './java-random.js';
import { longOperations } from './long.js';

const OPERATIONS: Record<string, (exported: never) => Adapter['ops']> = {
  long: longOperations,
  'bigdecimal.js': bigDecimalOperations,
  'java-random': randomOperations,
  'java-decimal-format': decimalFormatOperations,
};

export const BUNDLED_ADAPTERS = Object.keys(OPERATIONS);

/** @param folder The project in which the package is installed. */
export async function loadBundled(name: string, folder: string): Promise<Adapter> {
  const require = createRequire(path.join(folder, 'package.json'));
  const manifests = (require.resolve.paths(name) ?? []).map((modules) => path.join(modules, name, 'package.json'));
  const manifest = manifests.find(existsSync);
  if (manifest === undefined) {
    throw new UserError(`The package ${name} is not installed in ${folder}. Run: npm install --save-dev ${name}`);
  }
  const { version } = JSON.parse(readFileSync(manifest, 'utf8')) as { version: string };
  try {
    return { name, version, ops: OPERATIONS[name](require(name) as never) };
  } catch (error) {
    throw new UserError(`${name} ${version} (${manifest}) did not load: ${(error as Error).message}`);
  }
}
