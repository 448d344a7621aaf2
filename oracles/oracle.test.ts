import { afterAll, describe } from '@jest/globals';
import engine from './adapters/engine.js';
import { openCommandOracle } from './command/command-oracle.js';
import { adapterDialect } from './functions/adapter-dialect.js';
import { ContainedOracle } from './functions/contained-oracle.js';
import { engineDialect } from './functions/engine-dialect.js';
import { FunctionOracle } from './functions/function-oracle.js';
import { findJdk } from './jvm/find-jdk.js';
import { openJvmOracle } from './jvm/jvm-oracle.js';
import { openModuleOracle } from './modules/module-oracle.js';
import { packageFile } from '../support/package-root.js';
import { buildCExample, describeWithC } from '../testing/c-example.js';
import { oracleSuite } from '../testing/oracle-suite.js';
import { describeWithJdk } from '../testing/requirements.js';

const RANDOM = ['new Random(long)', 'Random.nextInt()'];

describeWithJdk('a JVM', () => oracleSuite(async () => openJvmOracle(await findJdk())));

describe('the engine', () => oracleSuite(async () => new FunctionOracle(engineDialect(17), 'engine')));

describe('an adapter in this thread', () =>
  oracleSuite(async () => new ContainedOracle(adapterDialect(engine.ops), engine.name)));

describe('a module', () =>
  oracleSuite(() => openModuleOracle({ kind: 'adapter', file: packageFile('oracles/modules/fixtures/noisy.ts') })));

describe("a config's ports", () => {
  const ids = ['int*int', 'long/long'];
  const file = packageFile('oracles/modules/fixtures/operators.config.ts');
  oracleSuite(() => openModuleOracle({ kind: 'config', file, ids }), ids);
});

describe.each([
  ['long', ['long/long', 'Long.toString(long)']],
  ['java-random', RANDOM],
  ['bigdecimal.js', ['BigDecimal.setScale(int,RoundingMode)']],
])('the bundled adapter %s', (name, ids) =>
  oracleSuite(() => openModuleOracle({ kind: 'bundled', name, folder: packageFile() }), ids),
);

describeWithC('a command in C', () => {
  let example: Awaited<ReturnType<typeof buildCExample>>;
  const ids = ['double+double', 'int*int', 'long/long', '(int)double', 'Long.toString(long)', ...RANDOM];
  oracleSuite(async () => openCommandOracle((example = await buildCExample()).command), ids);
  afterAll(() => example.remove());
});
