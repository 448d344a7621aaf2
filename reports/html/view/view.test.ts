import { expect, test } from '@jest/globals';
import { hashOf, viewOf } from './view.js';

test('a view survives its URL, whatever is searched for', () => {
  const view = { at: 'findings', q: 'a&b=c #?+% \\u00a0 \u00a0', open: 'finding-a class-Math' };
  expect(viewOf(new URL(`file:///index.html${hashOf(view)}`).hash)).toEqual(view);
  expect(viewOf('#%?q=%&unknown=1')).toEqual({ at: '%', q: '%' });
});
