// samebits/vitest: importing it adds toMatchJava to `expect`.
// This bare import stays in the declaration file, where Vitest's types must come before their extension.
import 'vitest';
import { afterAll, beforeAll, expect } from 'vitest';
import { installMatcher } from './install.js';
import type { JavaMatchers } from './options.js';

export type { MatchOptions } from './options.js';

declare module 'vitest' {
  interface Assertion {
    toMatchJava: JavaMatchers['toMatchJava'];
  }
}

installMatcher({ expect, beforeAll, afterAll });
