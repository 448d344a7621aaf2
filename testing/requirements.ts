// A test that needs what the machine lacks is skipped with a notice, but fails in CI.
import { describe, test } from '@jest/globals';
import { findProgram } from '../scripts/find-program.js';

export { findProgram };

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

export const hasJdk = Boolean(process.env.JAVA_HOME || findProgram('javac'));
export const describeWithJdk = describeNeeding('a JDK', hasJdk);
