import { mkdirSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import type { Value } from '../../engine/catalogue/types.js';
import { batchOf } from '../../oracles/batch.js';
import { findJdk } from '../../oracles/jvm/find-jdk.js';
import { openJvmOracle } from '../../oracles/jvm/jvm-oracle.js';
import { packageFile } from '../../support/package-root.js';
import { describeWithJdk } from '../../testing/requirements.js';
import { scratchFolder } from '../../testing/scratch-folder.js';
import { buildClasspath } from '../../oracles/jvm/classpath.js';
import { resolveMethod } from './resolve-config.js';

describeWithJdk("a user's own Java methods", () => {
  const folder = scratchFolder();
  let jdk, jvm, samples;
  beforeAll(async () => {
    jdk = await findJdk();
    jvm = await openJvmOracle(jdk, { timeoutSeconds: 2 });
    samples = await buildClasspath(jdk, ['fixtures'], packageFile('harness/config'));
  });
  afterAll(() => jvm.close());

  async function call(signature: string, cases: Value[][], classpath = samples) {
    const method = await resolveMethod(jvm, signature, classpath);
    const answers = await jvm.ask(method, batchOf(method, cases));
    return cases.map((_, row) => answers.outcome(row));
  }

  const everything = [{ unscaled: 150n, scale: 2 }, 2n ** 70n, { precision: 5, roundingMode: 'UP' }, 'DOWN', -1n];
  test.each([
    ['com.acme.Samples.vat(long, int)', [1000n, 19], 190n],
    ['com.acme.Samples#vat(double)', [100], 19],
    ['com.acme.Samples.sum(int...)', [[1, 2, 2147483647]], -2147483646],
    ['com.acme.Samples.reverse', [[1, 2, -3]], [{ type: 'byte[]', value: [-3, 2, 1] }]],
    ['com.acme.Samples.describe', everything, '1.50 1180591620717411303424 5 DOWN -1'],
    ['com.acme.Samples.Nested.twice(int)', [21], 42],
    ['java.lang.Integer.parseInt(java.lang.String)', ['-12'], -12],
  ])('calls %s', async (signature, args, value) => {
    expect(await call(signature, [args])).toEqual([{ kind: 'value', value }]);
  });

  test.each([
    ['Nested.twice', 2 ** 30, { kind: 'throws', name: 'ArithmeticException' }],
    ['exits', 7, { kind: 'crash', name: 'exit status 3' }],
    ['spins', 7, { kind: 'hang' }],
    ['hoards', 7, { kind: 'crash', name: 'OutOfMemoryError' }],
  ])('gives the failure of %s to the case that caused it', async (name, argument, failure) => {
    expect(await call(`com.acme.Samples.${name}`, [[0], [argument]])).toMatchObject([{ value: 0 }, failure]);
  });

  test.each([
    ['com.acme.Sample.vat(long,int)', 'There is no class com.acme.Sample'],
    ['com.acme.Samples.vat', 'ambiguous. Write one of com.acme.Samples.vat(double), com.acme.Samples.vat(long,int)'],
    ['com.acme.Samples.vat(int,int)', 'has no method vat(int,int). It has'],
    ['com.acme.Samples.sun', 'Did you mean sum?'],
    ['com.acme.Samples.instance', 'is not static'],
    ['com.acme.Samples.size', 'uses the type java.lang.Runnable'],
    ['com.acme.Samples.nothing', 'nothing to compare'],
    ['com.acme.Samples.Broken.limit', 'its initialiser threw java.lang.NumberFormatException'],
    ['vat(long)', "is not a method's signature"],
  ])('refuses %s', async (signature, cause) => {
    await expect(resolveMethod(jvm, signature, samples)).rejects.toThrow(cause);
  });

  test("compiles a marked file whose class has the name of one of the oracle's, and again when it changes", async () => {
    for (const [answer, encoding] of [
      [1, 'utf8'],
      [2, 'utf16le'],
    ] as const) {
      writeFileSync(
        path.join(folder, 'Batch.java'),
        `\ufeffclass Batch { static int one() { return ${answer}; } }`,
        encoding,
      );
      expect(await call('Batch.one', [[]], await buildClasspath(jdk, ['Batch.java'], folder))).toMatchObject([
        { value: answer },
      ]);
    }
  });

  test('names the file and line that does not compile, and an entry that is missing', async () => {
    mkdirSync(path.join(folder, 'src'));
    const file = path.join(folder, 'src', 'Bad.java');
    writeFileSync(file, 'class Bad {\n  int x = "a";\n}');
    await expect(buildClasspath(jdk, ['src'], folder)).rejects.toThrow(`${file}:2`);
    await expect(buildClasspath(jdk, ['lib/*'], folder)).rejects.toThrow('The classpath has lib/*, but there is no');
  });
});
