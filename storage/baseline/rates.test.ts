import { expect, test } from '@jest/globals';
import { steepestRise, updatedRates } from './rates.js';

test.each([
  ['a kind that never failed', [0, 500], [40, 100], true],
  ['a rate that has tripled', [100, 1000], [600, 2000], true],
  ['a rare failure that a short baseline missed', [0, 100], [20_000, 1_000_000], false],
  ['a few failures in a short run', [1000, 1_000_000], [3, 50], false],
  ['a slight drift, however sure', [1e6, 1e7], [1.2e6, 1e7], false],
  ['a kind that always failed', [100, 100], [1e6, 1e6], false],
  ['a kind that was never tried', [0, 0], [100, 100], false],
  ['a fall', [500, 1000], [0, 1000], false],
])('%s: %j, then %j, is worse: %s', (_, before, now, isWorse) => {
  expect(steepestRise({ kind: before }, { kind: now, unheard: [99, 99] }) !== undefined).toBe(isWorse);
});

test('the kind that is named is the one with the fewest old failures', () => {
  const before = { mixed: [5000, 10_000], clean: [0, 200] };
  expect(steepestRise(before, { mixed: [9000, 10_000], clean: [100, 200] }).kind).toBe('clean');
});

test('stored rates change only for a real difference or many more cases', () => {
  const rates = (failures, cases) => ({ 'any input': [failures, cases] });
  const stored = rates(500, 1000);
  expect(updatedRates(stored, rates(520, 1100))).toBe(stored);
  expect(updatedRates(stored, undefined)).toBe(stored);
  for (const now of [rates(1000, 2000), rates(10, 1000), rates(990, 1000)]) expect(updatedRates(stored, now)).toBe(now);
});
