// A test that needs what the machine lacks is skipped with a notice, but fails in CI.
import { existsSync } from 'node:fs';
import path from 'node:path';
import { describe, test } from '@jest/globals';

/** The full path of the first of these programs that is on PATH. */
export function findProgram(...names: string[]) {
  const folders = (process.env.PATH ?? '').split(path.delimiter).filter(Boolean);
  const suffix = process.platform === 'win32' ? '.exe' : '';
  return names.flatMap((name) => folders.map((folder) => path.join(folder, name + suffix))).find(existsSync);
}

/** A `describe` for tests that need something which the machine may not have. */
export function describeNeeding(what: string, present: unknown) {
  return (name: string, body: () => void) => {
    if (present) return describe(name, body);
    if (process.env.CI === 'true') {
      return test(name, () =>
        Promise.reject(new Error(`These tests need ${what}, and CI=true forbids skipping them.`)),
      );
    }
    process.stderr.write(`Skipped "${name}": it needs ${what}.\n`);
    return describe.skip(name, body);
  };
}

export const describeWithJdk = describeNeeding('a JDK', process.env.JAVA_HOME || findProgram('javac'));
