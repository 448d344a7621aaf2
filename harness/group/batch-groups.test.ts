import { expect, test } from '@jest/globals';
import { findOperation } from '../../engine/catalogue/index.js';
import { BatchGroups } from './batch-groups.js';
import { findLuck } from './luck.js';

const trialOf = (x) => ({ args: [x] });

/** A target that is plainly wrong wherever `isWrong` says. */
function askerWhere(isWrong, source = undefined) {
  const asked = [];
  return {
    asked,
    source,
    operation: findOperation('-int'),
    ask: async (cases) => (asked.push(...cases), cases.map(([x]) => trialOf(x))),
    causeOf: ({ args: [x] }) => (isWrong(x) ? 'value' : undefined),
  };
}

async function settled(cause, inputs, asker) {
  const groups = new BatchGroups();
  inputs.forEach((x, row) => groups.add({ cause, traits: [`trait ${row % 2}`] }, row, trialOf(x)));
  return groups.settle(asker);
}

const brief = (groups) => groups.map(({ cause, count, first }) => [cause, count, first[0].row]);
const from = (start, length) => Array.from({ length }, (_, step) => start + step);

test('a mismatch is luck if most of its neighbours are plainly wrong, and one of them stands for it', async () => {
  const [lucky, real] = await findLuck(
    askerWhere((x) => x < 0),
    [trialOf(-1000), trialOf(1000)],
  );
  expect([lucky.args[0] < 0, lucky.args[0] === -1000, real]).toEqual([true, false, undefined]);
  expect(
    await findLuck(
      askerWhere((x) => x % 2 === 0),
      [trialOf(1000)],
    ),
  ).toEqual([undefined]);
});

test('neighbours outside the allowed inputs are not asked', async () => {
  const asker = askerWhere(() => true, { admits: () => false });
  expect([await findLuck(asker, [trialOf(5)]), asker.asked]).toEqual([[undefined], []]);
});

test('a real fault keeps its label behind any number of lucky mismatches', async () => {
  const groups = await settled(
    'off-by-one',
    [...from(-1000, 300), ...from(1000, 3)],
    askerWhere((x) => x < 0),
  );
  expect(brief(groups)).toEqual([
    ['off-by-one', 3, 300],
    ['value', 300, 0],
  ]);
});

test('a group that is all luck is no finding', async () => {
  expect(
    brief(
      await settled(
        'zero',
        from(0, 20),
        askerWhere(() => true),
      ),
    ),
  ).toEqual([['value', 20, 0]]);
});

test('a group without luck costs few questions, and one that cannot be luck none', async () => {
  const asker = askerWhere(() => false);
  const [group] = await settled('exception', from(0, 500), asker);
  expect([group.count, [...group.traits], asker.asked]).toEqual([500, ['trait 0', 'trait 1'], []]);
  expect(brief(await settled('off-by-one', from(0, 500), asker))).toEqual([['off-by-one', 500, 0]]);
  expect(asker.asked.length).toBeLessThan(100);
});
