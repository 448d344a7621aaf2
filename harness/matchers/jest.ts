// samebits/jest: importing it adds toMatchJava to `expect`.
import { afterAll, beforeAll, expect } from '@jest/globals';
import { installMatcher } from './install.js';
import type { JavaMatchers } from './options.js';

export type { MatchOptions } from './options.js';

/* eslint-disable @typescript-eslint/no-namespace, @typescript-eslint/no-unused-vars -- Jest's types are extended so. */
declare module 'expect' {
  interface Matchers<R extends void | Promise<void>, T = unknown> {
    toMatchJava: JavaMatchers['toMatchJava'];
  }
}

declare global {
  namespace jest {
    interface Matchers<R> {
      toMatchJava: JavaMatchers['toMatchJava'];
    }
  }
}

// Jest supplies @jest/globals to whatever it loads, whether or not the package is installed.
installMatcher({ expect, beforeAll, afterAll });
