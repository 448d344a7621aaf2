import { expect, test } from '@jest/globals';
import { findOperation } from '../../engine/catalogue/index.js';
import { batchOf } from '../../oracles/batch.js';
import { snippetOperation } from '../../oracles/snippets/operation.js';
import { withEvaluator } from '../../oracles/snippets/with-snippets.js';
import { engineDialect } from '../../oracles/functions/engine-dialect.js';
import { FunctionOracle } from '../../oracles/functions/function-oracle.js';
import { againstRelease } from './jdk-updates.js';

async function outcomeOn(version, id, args) {
  const engine = withEvaluator(new FunctionOracle(engineDialect(17), 'engine'), 17);
  const operation = findOperation(id) ?? snippetOperation;
  const answers = await againstRelease(engine, { profile: 17, version }).ask(operation, batchOf(operation, [args]));
  return answers.outcome(0);
}

const SLICE = 'new BigInteger(byte[],int,int)';
const symbols = (tag) => ({ calls: [{ op: 'new DecimalFormatSymbols(Locale)', args: [tag] }] });

// The answers are those of OpenJDK 17.0.15. Those of 17.0.19 differ.
test.each([
  ['Currency.getInstance(Locale)', ['bg-BG'], { value: 'BGN' }],
  ['Currency.getInstance(Locale)', ['en-US-u-rg-bgzzzz'], { value: 'BGN' }],
  ['Currency.getInstance(Locale)', ['en-US-u-cu-xad'], { value: 'USD' }],
  ['Currency.getInstance(String)', ['XAD'], { name: 'IllegalArgumentException' }],
  ['DecimalFormatSymbols.getCurrencySymbol()', [symbols('bg-BG')], { value: 'лв.' }],
  [SLICE, [[0, -1], 1, 0], { value: -256n }],
  [SLICE, [[-1], 0, 0], { name: 'ArrayIndexOutOfBoundsException' }],
  [SLICE, [[0], 1, 0], { name: 'ArrayIndexOutOfBoundsException' }],
  ['a snippet', ['new BigInteger(new byte[] {(byte) 0}, 1, 0)'], { value: 'throws ArrayIndexOutOfBoundsException' }],
])('%s is answered for the followed update, and declined for another (%#)', async (id, args, answer) => {
  expect(await outcomeOn('17.0.15', id, args)).toMatchObject(answer);
  expect(await outcomeOn('17.0.19', id, args)).toMatchObject({ kind: 'unsupported' });
});

test.each([
  ['Currency.getInstance(Locale)', ['bg-RO'], 'RON'],
  ['Currency.getInstance(String)', ['BGN'], 'BGN'],
  [SLICE, [[0, -1], 1, 1], -1n],
])('%s is answered for every update where none has changed it', async (id, args, value) => {
  expect(await outcomeOn('17.0.19', id, args)).toEqual({ kind: 'value', value });
});
