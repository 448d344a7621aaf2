// Two profiles of the engine stand in for two JVMs, which not every machine has.
import { expect, test } from '@jest/globals';
import { operations } from '../../engine/catalogue/index.js';
import { engineDialect } from '../../oracles/functions/engine-dialect.js';
import { FunctionOracle } from '../../oracles/functions/function-oracle.js';
import { renderTerminal } from '../../reports/terminal.js';
import { runSession } from '../coordinator/session.js';
import { Fuzzing } from '../strategies/fuzzing.js';
import { LocalExecutor } from '../worker/local-executor.js';

const jvm = (jdk) => Object.assign(new FunctionOracle(engineDialect(jdk), 'JDK', `${jdk}`), { askWithStrictMath() {} });

test('an upgrade is filed under what changed, with prices and their locales first', async () => {
  const run = await runSession(new LocalExecutor({ reference: jvm(17), target: jvm(25), operations, jdk: 17 }), {
    ...{ command: 'fuzz', setup: { target: 'jvm:25' }, strategies: [new Fuzzing()], seed: 'a', cases: 200 },
    ops: ['NumberFormat.getCurrencyInstance(Locale)', 'Double.toString(double)'],
  });
  const [prices, ...others] = run.causes;
  expect([prices.id, ...others.map(({ id }) => id)]).toEqual(['locale-prices', 'shortest-digits']);
  expect(prices.locales).toContain('fr-CA');
  expect(prices.locales).not.toContain('en-US');
  const { probes } = run.findings.find(({ id }) => id === prices.findings[0]).everyday;
  expect(probes.map(({ label }) => label)).toContain('format(-0.5)');
  expect(probes.filter(({ expected, actual }) => expected.text === actual.text)).toEqual([]);
  expect(renderTerminal(run).split('\n', 9).join('\n')).toMatch(/^CAUSE Prices print differently[^]*fr-CA.* on JDK 17/);
});
