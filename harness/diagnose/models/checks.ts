// Mistakes that show in who throws.
import type { Difference } from './difference.js';
import { byAnswers } from './model.js';

const throwsWith =
  (message: RegExp) =>
  ({ actual }: Difference): boolean =>
    actual.kind === 'throws' && message.test(actual.message ?? '');

export const missingCheck = byAnswers('missing-check', {
  isWeak: true,
  explains: ({ expected, actual }) =>
    expected.kind === 'throws' && (actual.kind === 'value' || actual.kind === 'invalid'),
});

export const hostLimits = byAnswers('host-limits', {
  explains: throwsWith(
    /^to\w+\(\) (digits |radix )?argument must be|Digits value is out of range|^Invalid language tag|^Incorrect locale information/,
  ),
});

export const mixedBigint = byAnswers('mixed-bigint', {
  explains: throwsWith(
    /^Cannot mix BigInt and other types|^Cannot convert a BigInt value to a number|^BigInts have no unsigned right shift/,
  ),
});
