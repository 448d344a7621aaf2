import { expect, test } from '@jest/globals';
import { findOperation } from '../../engine/catalogue/index.js';
import { batchOf } from '../../oracles/batch.js';
import { InputCensus } from './input-census.js';

test.each([
  ['-double', [0, -0, 5e-324, 0.5, 3, 1e10, 1e300], ['zero', '−0', 'subnormal', 'fraction', 'small', 'large', 'huge']],
  ['-double', [Infinity, { nanBits: 0x7ff0000000000001n }, NaN], ['infinity', 'NaN', 'NaN']],
  ['-double', [Number.MAX_VALUE, 1.7976931348623155e308, -Number.MAX_VALUE], ['extreme', 'huge', 'extreme']],
  ['-float', [2 ** -127, 2 ** 24, 2 ** 24 - 1, 2 ** 24 + 1024], ['subnormal', '2^24', '2^24', 'large']],
  ['-int', [2 ** 31 - 2, 2 ** 31 - 1, -(2 ** 31), 1 - 2 ** 31], ['2^31', 'extreme', 'extreme', '2^31']],
  ['-long', [2n ** 63n - 1n, 2n ** 63n - 2n, -(2n ** 63n), 2n ** 53n + 1n], ['extreme', '2^63', 'extreme', '2^53']],
])('%s counts each input in its class', (id, values, classes) => {
  const operation = findOperation(id);
  const classOf = (value) => {
    const census = new InputCensus(operation);
    census.count(batchOf(operation, [[value]]), [0]);
    const [[name, counts]] = Object.entries(census.tables().classes);
    expect(counts).toEqual({ cases: 1, mismatches: 1 });
    return name;
  };
  expect([...values, ...values].map(classOf)).toEqual([...classes, ...classes]);
});
