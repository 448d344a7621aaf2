import { expect, test } from '@jest/globals';
import { double, finding, tally } from '../../testing/runs.js';
import { FindingStore } from './finding-store.js';

function example(java) {
  const { args, expected, actual } = finding('');
  return { java, args, expected, actual };
}

function result(op, ...groups) {
  const own = groups.map(([cause, batch, traits = []]) => {
    return { cause, traits, count: 2, origin: { batch, row: 0 }, trial: {}, example: example(`batch ${batch}`) };
  });
  return { tally: tally(op, 2 * groups.length), groups: own, isAbandoned: false };
}

function storeOf(...results) {
  const store = new FindingStore(['b', 'a']);
  for (const each of results) store.add(each, true);
  return store;
}

test('the order in which results come back changes nothing', () => {
  const results = [
    result('a', ['last-bits', 5, ['low']], ['value', 5]),
    result('a', ['last-bits', 1, ['high']]),
    result('b', ['value', 9]),
  ];
  const [forwards, backwards] = [storeOf(...results), storeOf(...results.toReversed())];
  expect([forwards.findings(), forwards.operations()]).toEqual([backwards.findings(), backwards.operations()]);
  expect(forwards.findings().map(({ op }) => op)).toEqual(['b', 'a', 'a']);
  expect(forwards.findings()).toContainEqual(
    expect.objectContaining({ cause: 'last-bits', java: 'batch 1', traits: ['high', 'low'], count: 4, shrunk: false }),
  );
  expect(forwards.cases).toBe(3000);
});

test('stored inputs give findings, but no counts', () => {
  const store = storeOf();
  store.add(result('a', ['value', -1]), false);
  expect([store.cases, store.tallyOf('a').cases, store.findings()]).toMatchObject([0, 0, [{ count: 0 }]]);
});

test('a finding is shrunk once, and again only for an earlier case', () => {
  const store = storeOf(result('a', ['value', 5]));
  const entry = store.takeUnrefined();
  const overtaken = entry.earliest;
  store.add(result('a', ['value', 7]), true);
  expect(store.takeUnrefined()).toBeUndefined();

  store.add(result('a', ['value', 2]), true);
  store.refine(entry, overtaken, { example: example('too late') });
  expect(store.findings()).toMatchObject([{ java: 'batch 2', shrunk: false }]);

  const { revision } = store;
  store.refine(store.takeUnrefined(), entry.earliest, { example: example('small') });
  expect(store.findings()).toMatchObject([{ java: 'small', shrunk: true, count: 6 }]);
  expect(store.revision).toBeGreaterThan(revision);
});

test('all that is unstable in an operation is one finding', () => {
  const store = storeOf(result('a', ['value', 3], ['zero', 1]));
  for (let entry; (entry = store.takeUnrefined());) {
    const { earliest } = entry;
    store.refine(entry, earliest, { example: earliest.example, unstable: { side: 'target', answer: double(1) } });
  }
  expect(store.findings()).toMatchObject([{ kind: 'unstable', count: 4, java: 'batch 1', shrunk: false }]);
});
