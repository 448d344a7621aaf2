// The benchmark says something about the fuzzer only if each cut leaves a working evaluator that lacks that rule.
import { expect, test } from '@jest/globals';
import { build } from 'esbuild';
import { evaluate } from '../../engine/snippets/index.js';
import { packageFile } from '../../support/package-root.js';
import { REMOVALS, removing } from './removed-rules.js';

/** A snippet that needs the rule, and a JVM's answer to it. */
const WITNESSES = {
  'constant narrowing': ['byte b = 1; b', 'byte 1'],
  "the conditional operator's unboxing": ['true ? Integer.valueOf(1) : Double.valueOf(2)', 'double 1.0'],
  'a conditional is a constant': ['final int n = true ? 1 : 2; (n + "") == "1"', 'boolean true'],
  'widening before boxing, among overloads': ['String.valueOf(1).length()', 'int 1'],
};

async function evaluatorWithout(removal) {
  const { outputFiles } = await build({
    entryPoints: [packageFile('engine/snippets/index.ts')],
    ...{ bundle: true, write: false, format: 'iife', globalName: 'snippets', plugins: [removing(removal)] },
  });
  return new Function(`${outputFiles[0].text}; return snippets.evaluate;`)();
}

test.each(REMOVALS)('without $rule, only the snippet that needs it goes wrong', async (removal) => {
  const wrongIn = (evaluator) =>
    Object.entries(WITNESSES).flatMap(([rule, [source, answer]]) =>
      evaluator(source).answer === answer ? [] : [rule],
    );
  expect(wrongIn(evaluate)).toEqual([]);
  expect(wrongIn(await evaluatorWithout(removal))).toEqual([removal.rule]);
});
