import { expect, test } from '@jest/globals';
import { execa } from 'execa';
import { packageFile } from '../../../support/package-root.js';

// The inspector sees the real global object, which Jest's sandbox hides.
const SCRIPT = `
  import { Closures } from './closures.js';
  import { InstrumentedCode } from './instrumented-code.js';
  import { Twins } from './twins.js';
  const seen = new Map();
  const rules = { limit(x) { return x > 777 ? even(x) : 0; } };
  function even(x) { return x === 0 || odd(x - 1); }
  function odd(x) { return x !== 0 && even(x - 1); }
  const port = (x) => (seen.set(x, 1), (0, rules.limit)(x));
  const code = new InstrumentedCode({});
  const twin = new Twins(code, new Closures()).ofPort(port);
  code.probes.log.beginBatch([0], [0]);
  const answer = twin(780);
  const compared = code.probes.log.endBatch().closest.filter(({ right }) => right === 777);
  console.log(JSON.stringify([answer, compared.map(({ gap }) => gap), seen.size]));`;

test("a loaded function's twin reports from the functions that it calls, and leaves the port's tables alone", async () => {
  const cwd = packageFile('oracles/feedback/javascript');
  const { stdout } = await execa(process.execPath, ['--import', 'tsx', '--input-type', 'module'], {
    cwd,
    input: SCRIPT,
  });
  expect(JSON.parse(stdout)).toEqual([true, [3], 0]);
});
