import { expect, test } from '@jest/globals';
import { findOperation } from '../../engine/catalogue/index.js';
import { createAnswers } from '../../oracles/answers.js';
import { batchOf } from '../../oracles/batch.js';
import { NOT_AWAITED } from '../../oracles/functions/interruptions.js';
import { ABANDONED } from '../../oracles/process/limits.js';
import { Comparer } from './comparer.js';
import { SkipAfterHang } from './skip-after-hang.js';

const HANG = { kind: 'hang', name: 'no answer' };
const REFUSAL = { kind: 'throws', name: 'ArithmeticException' };
const value = (value) => ({ kind: 'value', value });

/** As a supervised process does, it gives up on the rest of a batch after a hang. */
function oracle(outcomeOf, asked = []) {
  return {
    async ask(operation, { size, columns: [inputs] }) {
      const answers = createAnswers(operation, size);
      for (let row = 0, hasHung = false; row < size; row++) {
        const outcome = hasHung ? ABANDONED : (asked.push(inputs[row]), outcomeOf(inputs[row]));
        hasHung ||= outcome === HANG;
        answers.set(row, outcome);
      }
      return answers;
    },
  };
}

/** Java refuses the negative inputs. */
function filterFor(port) {
  const asked = [];
  const sides = { reference: oracle((x) => (x < 0 ? REFUSAL : value(x))), target: oracle(port, asked), jdk: 17 };
  const filter = new SkipAfterHang();
  async function ask(inputs, id = '-int') {
    const comparer = new Comparer(sides, findOperation(id), false);
    const [, actual] = await filter.askBoth(
      comparer,
      batchOf(
        comparer.operation,
        inputs.map((x) => [x]),
      ),
    );
    return inputs.map((_, row) => actual.outcome(row));
  }
  return { ask, asked };
}

test('after a hang on a case that Java refuses, the target gets only the others', async () => {
  const { ask, asked } = filterFor((x) => (x < 0 ? HANG : value(x)));
  expect(await ask([1, -1, 2, -2])).toEqual([value(1), HANG, value(2), NOT_AWAITED]);
  expect(await ask([-3, 3])).toEqual([NOT_AWAITED, value(3)]);
  expect(asked).toEqual([1, -1, 2, 3]);
  expect(await ask([-4], '~int')).toEqual([HANG]);
});

test('a hang on a case that Java answers keeps nothing from the target', async () => {
  const { ask } = filterFor((x) => (x === 1 ? HANG : x < 0 ? REFUSAL : value(x)));
  expect(await ask([1, 2])).toEqual([HANG, ABANDONED]);
  expect(await ask([-1, 2])).toEqual([REFUSAL, value(2)]);
});
