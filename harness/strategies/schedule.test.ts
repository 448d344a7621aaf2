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

test('a task that seems to take no time earns a bounded one', () => {
  const schedule = new Schedule(planned.slice(0, 1), Infinity);
  schedule.next(60).settle({ seconds: 0, cases: 64 });
  expect(schedule.next(60).stretches.length).toBeLessThan(10_000);
});

test('time goes by effort', () => {
  const efforts = [0.5, 1.5, 8];
  const operations = planned.map((operation, at) => ({ ...operation, effort: efforts[at] }));
  const { spent } = simulate(new Schedule(operations, Infinity), costs, 100);
  planned.forEach(({ id }, at) => expect(Math.abs(spent[id] - 10 * efforts[at])).toBeLessThan(1));
});

/** Two workers take turns at 40 operations, of which every eighth needs locales. Gives who had each task. */
function handOut(cases, secondsLeft, tasks) {
  const operations = Array.from({ length: 40 }, (_, at) => ({
    id: `op${at}`,
    fullBatchSize: 1024,
    burden: at % 8 === 7 ? 'locales' : undefined,
  }));
  const schedule = new Schedule(operations, cases, undefined, 2);
  const given = [];
  for (let task; given.length < tasks && (task = schedule.next(secondsLeft, given.length % 2));) {
    task.settle({ seconds: 0.01, cases: 1000 });
    given.push({ ...task, worker: given.length % 2, burden: operations.find(({ id }) => id === task.op).burden });
  }
  return given;
}

test('operations stay with their workers, and those with locales on one', () => {
  const given = handOut(Infinity, 10, 400);
  expect(new Set(given.map(({ op, worker }) => `${op} ${worker}`)).size).toBe(40);
  expect(new Set(given.filter(({ burden }) => burden).map(({ worker }) => worker))).toEqual(new Set([0]));
});

test('a short run of many operations has one task for each', () => {
  expect(handOut(2000, Infinity, Infinity).map(({ stretches }) => stretches.length)).toEqual(Array(40).fill(6));
});
