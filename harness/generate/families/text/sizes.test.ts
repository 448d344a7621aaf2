import { expect, test } from '@jest/globals';
import { preview } from './preview.js';
import { isShortNumber } from './sizes.js';

test.each(['en-US', 'und-u-cu-xxx-rg-aqzzzz', 'en-US-u-nu-roman'])(
  'two billion digits are not asked for in %s, whether or not the engine has its data',
  (tag) => {
    const format = { calls: [{ op: 'NumberFormat.getIntegerInstance(Locale)', args: [tag] }] };
    preview(format, 21);
    const admits = (scale) => isShortNumber([format, { type: 'BigDecimal', value: { unscaled: 1n, scale } }]);
    expect([admits(-10), admits(-2_000_000_000)]).toEqual([true, false]);
  },
);
