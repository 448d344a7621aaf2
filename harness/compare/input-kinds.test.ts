import { expect, test } from '@jest/globals';
import { visitKinds } from './input-kinds.js';

// Baselines store these names.
test.each([
  [-300, ['x: negative, 2^8 to 2^16']],
  [0.5, ['x: positive, 2^-8 to 1']],
  [-0, ['x: negative zero']],
  [10n ** 400n, ['x: positive, 2^128 and up']],
  [{ unscaled: -1n, scale: 999 }, ['x: scale 3 and up', 'x: negative, below 2^-1022']],
  ['é1', ['x: has a digit', 'x: has non-ASCII', 'x: length 2 to 3']],
  [
    [0, NaN],
    ['x[]: zero', 'x[]: NaN', 'x: length 2 to 3'],
  ],
  [{ isPaid: true, note: null }, ['x.isPaid: true', 'x.note: null']],
])('%p has its kinds', (value, expected) => {
  const kinds = [];
  visitKinds(value, 'x', (place, kind) => kinds.push(`${place}: ${kind}`));
  expect(kinds).toEqual(expected);
});
