import { expect, test } from '@jest/globals';
import { REMOVALS, sourceWithout } from './removed-rules.js';

test.each(REMOVALS)('the evaluator still has the text that removes: $rule', (removal) => {
  expect(() => sourceWithout(removal)).not.toThrow();
});
