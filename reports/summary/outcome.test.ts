import { describe, expect, test } from '@jest/globals';
import { mergeShards } from '../../storage/run/merge.js';
import { runSchema } from '../../storage/run/run.js';
import { finding, run, tally } from '../../testing/runs.js';
import { pageDataOf } from '../html/values/page-data.js';
import { renderJunit } from '../junit.js';
import { renderMarkdown } from '../markdown.js';
import { renderTerminal } from '../terminal.js';
import { outcomeOf } from './outcome.js';

const UNTRIED = { cases: 0, same: 0 };
const DECLINED = { same: 1, unsupported: 999, threw: 0, unsupportedReasons: [{ reason: 'too hard', cases: 999 }] };

const runWith = (counts, fields = {}, findings = []) =>
  run(findings, { declared: true, ops: [tally('f', 0, counts), tally('g', 0, { threw: 0 })], ...fields });

describe.each([
  ['Java always threw', runWith({ threw: 1000 }), 2, 'No verdict; not checked: 1 operation'],
  ['it had no turn', runWith(UNTRIED), 2, 'No verdict; not checked: 1 operation'],
  ['nobody declared it', runWith({ threw: 1000 }, { declared: undefined }), 0, 'No mismatch; not checked: 1 operation'],
  ['another has a finding', runWith({ threw: 1000 }, {}, [finding('a')]), 1, '1 new finding; not checked: 1 operation'],
  ['Java nearly always threw', runWith({ threw: 991 }), 0, 'No mismatch; barely checked: 1 operation'],
  ['the target nearly always declined', runWith(DECLINED), 0, 'No mismatch; not checked: 999 unsupported cases (50%)'],
])('an operation is not vouched for when %s', (_, subject, status, headline) => {
  test('and every rendering says so', () => {
    expect(outcomeOf(runSchema.parse(subject)).status).toBe(status);
    expect(renderTerminal(subject).split('\n').at(-1)).toContain(headline);
    expect(renderMarkdown(subject, 'out')).toContain(`samebits: ${headline}`);
    expect(renderJunit(subject, 'out')).toContain(`message="${headline}`);
    expect(pageDataOf(subject, 'out').outcome.headline).toContain(headline);
  });
});

test('the reasons for unsupported cases are shown', () => {
  const subject = runWith(DECLINED);
  for (const text of [renderTerminal(subject), renderMarkdown(subject, 'out'), renderJunit(subject, 'out')]) {
    expect(text).toMatch(/Unsupported in 999 cases.*too hard/);
  }
});

test.each([
  ['Java returned in 1% of cases', runWith({ threw: 990 })],
  ['throws were not counted', runWith({}, { declared: undefined })],
  ['an operation fell to other shards', runWith(UNTRIED, { shard: { index: 1, count: 2 } })],
  ['the replayed examples all throw', runWith({ threw: 1000 }, { command: 'replay' })],
])('a run is clean when %s', (_, subject) => {
  expect(outcomeOf(subject)).toEqual({ status: 0, headline: 'Same bits in every case', doubts: [], gaps: [] });
});

test('merged shards are judged as a whole', () => {
  const merged = (...counts) =>
    mergeShards(counts.map((own, at) => ({ location: '', run: runWith(own, { shard: { index: at + 1, count: 2 } }) })));
  expect(outcomeOf(merged(UNTRIED, { threw: 1000 })).status).toBe(2);
  expect(outcomeOf(merged({ threw: 1000 }, { threw: 0 })).status).toBe(0);
  expect(merged(DECLINED, DECLINED).ops[0].unsupportedReasons).toEqual([{ reason: 'too hard', cases: 1998 }]);
});
