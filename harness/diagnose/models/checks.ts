// Mistakes that show in who throws.
import { isSameOutcome } from '../../compare/verdict.js';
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
  // A port that mostly throws with Java, and now and then gives any value at all, has the check.
  isRefuted(_, all) {
    const refused = all.filter(({ expected }) => expected.kind === 'throws');
    const answered = all.filter(({ expected, actual }) => expected.kind === 'value' && actual.kind === 'value');
    const missed = refused.filter(({ actual }) => actual.kind !== 'throws').length / refused.length;
    const wrong = answered.filter(({ expected, actual }) => !isSameOutcome(expected, actual)).length / answered.length;
    return missed < 0.5 && wrong > missed / 4;
  },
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
