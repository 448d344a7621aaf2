import { expect, test } from '@jest/globals';
import { batchLength } from '../generate/batch-plan.js';
import { Schedule } from './schedule.js';

/** Runs a schedule on a made-up clock. */
function simulate(schedule, secondsPerCase, budget = Infinity) {
  const spent = {};
  const batches = [];
  for (let now = 0, task; now < budget && (task = schedule.next());) {
    const cases = task.stretches.reduce((sum, { batch }) => sum + batchLength(1024, batch), 0);
    const seconds = cases * secondsPerCase[task.op];
    task.settle({ seconds, cases });
    batches.push(...task.stretches.map(({ batch }) => `${task.op} ${batch}`));
    spent[task.op] = (spent[task.op] ?? 0) + seconds;
    now += seconds;
  }
  return { spent, batches };
}

const costs = { fast: 1e-7, slow: 1e-4, other: 1e-6 };
const planned = Object.keys(costs).map((id) => ({ id, fullBatchSize: 1024 }));

test('a slow operation neither starves nor eats the time', () => {
  const { spent } = simulate(new Schedule(planned, Infinity), costs, 30);
  for (const seconds of Object.values(spent)) expect(Math.abs(seconds - 10)).toBeLessThan(0.5);
});

test('an operation with a share of its own gets it', () => {
  const { spent } = simulate(new Schedule(planned.with(2, { ...planned[2], timeShare: 0.1 }), Infinity), costs, 30);
  expect(spent.other).toBeCloseTo(3, 0);
});

test("shards together cover exactly the unsharded run's batches", () => {
  const whole = simulate(new Schedule(planned, 10_000), costs).batches;
  const shards = [1, 2, 3].flatMap(
    (index) => simulate(new Schedule(planned, 10_000, { index, count: 3 }), costs).batches,
  );
  expect(whole).toHaveLength(3 * 14);
  expect(shards.sort()).toEqual(whole.sort());
});
