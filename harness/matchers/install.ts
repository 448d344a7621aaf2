// Jest runs a test's imports in a sandbox, where ES modules need a flag, timers may be fake, Node's globals may be
// missing and numeric code is some twenty times slower. So the matcher itself is loaded by Node, outside it.
import { runInThisContext } from 'node:vm';
import { packageFile } from '../../support/package-root.js';
import type { JavaMatcher } from './matcher.js';
import type { MatchOptions } from './options.js';

type Hook = (work: () => Promise<void>, timeoutMs: number) => void;
type ToMatchJava = (port: unknown, signature: string, options?: MatchOptions) => ReturnType<JavaMatcher['match']>;

interface Runner {
  readonly expect: { extend(matchers: { toMatchJava: ToMatchJava }): void };
  readonly beforeAll: Hook;
  readonly afterAll: Hook;
}

const HOOK_TIMEOUT_MS = 120_000;

export function installMatcher({ expect, beforeAll, afterAll }: Runner): void {
  const nodeProcess = runInThisContext('process') as NodeJS.Process;
  if (!('require_module' in nodeProcess.features && nodeProcess.features.require_module)) {
    throw new Error(
      `toMatchJava needs Node 20.19, 22.12 or later, to require ES modules. This is ${nodeProcess.version}.`,
    );
  }
  const file = packageFile('dist/cli/matcher.js');
  const loaded = nodeProcess.getBuiltinModule('node:module').createRequire(file)(file) as typeof import('./matcher.js');
  // Importing node:process opens standard input, which Jest would report as a handle left open.
  if (nodeProcess.stdin.readableFlowing === null) nodeProcess.stdin.unref?.();
  const matcher = new loaded.JavaMatcher();
  beforeAll(() => matcher.prepare(), HOOK_TIMEOUT_MS);
  afterAll(() => matcher.close(), HOOK_TIMEOUT_MS);
  expect.extend({
    async toMatchJava(port, signature, options) {
      // A port that calls the sandbox's process.exit must reach Node's own, where the call is caught.
      const { exit } = process;
      if (process !== nodeProcess) process.exit = (code) => nodeProcess.exit(code);
      try {
        return await matcher.match(port, signature, options);
      } catch (error) {
        // Made here, so that the runner knows it for an error and points at the test.
        throw (error as Error).name === 'UserError' ? new Error((error as Error).message) : error;
      } finally {
        process.exit = exit;
      }
    },
  });
}
