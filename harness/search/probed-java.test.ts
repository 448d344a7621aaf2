import { readFileSync } from 'node:fs';
import path from 'node:path';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { execa } from 'execa';
import { batchOf } from '../../oracles/batch.js';
import { Form, Watch } from '../../oracles/feedback/events.js';
import { buildClasspath } from '../../oracles/jvm/classpath.js';
import { findJdk } from '../../oracles/jvm/find-jdk.js';
import { openJvmOracle } from '../../oracles/jvm/jvm-oracle.js';
import { packageFile } from '../../support/package-root.js';
import { folderWith } from '../../testing/java-project.js';
import { describeWithJdk } from '../../testing/requirements.js';
import { resolveMethod } from '../config/resolve-config.js';

const HUGE = `public class Huge { public static int of(int n) { ${'if (n > 7) n--;'.repeat(6000)} return lib.Sealed.of(n); } }`;

describeWithJdk('Java with probes', () => {
  let jvm, classpath;
  beforeAll(async () => {
    const jdk = await findJdk();
    const folder = folderWith({
      'src/Awkward.java': readFileSync(packageFile('oracles/jvm/fixtures/Awkward.java'), 'utf8'),
      'src/Huge.java': HUGE,
      'lib/Sealed.java': 'package lib; public class Sealed { public static int of(int n) { return n < 0 ? 0 : n; } }',
      'manifest.txt': 'Sealed: true\n',
    });
    const [classes] = await buildClasspath(jdk, ['lib'], folder);
    await execa(path.join(jdk.home, 'bin', 'jar'), ['cfm', 'lib.jar', 'manifest.txt', '-C', classes, 'lib'], {
      cwd: folder,
    });
    classpath = await buildClasspath(jdk, ['src', 'lib.jar'], folder);
    jvm = await openJvmOracle(jdk, { startsOnDemand: true });
  });
  afterAll(() => jvm.close());

  test('answers as the plain code does, and reports exact operands, keys and constants', async () => {
    const method = await resolveMethod(jvm, 'Awkward.of', classpath);
    const cases = [-70000, 0, 1, 2, 3, 4, 9, 70000].flatMap((n) =>
      ['Aa', 'BB', 'GOLD'].map((code) => [n, 2n ** 53n, code]),
    );
    const batch = batchOf(method, cases);
    const { answers, feedback } = await jvm.probed.ask(method, batch, [Watch.everyComparison, Watch.everything]);
    expect(answers.failures).toEqual([]);
    expect(answers.results).toEqual((await jvm.ask(method, batch)).results);
    expect(feedback.closest).toContainEqual(expect.objectContaining({ left: 2 ** 53, gap: -1, rightRest: 1 }));
    const offers = feedback.traced.filter(({ form }) => form === Form.textOffer).map(({ rightText }) => rightText);
    expect(offers.sort()).toEqual(['Aa', 'BB', 'GOLD']);

    const survey = await jvm.probed.survey(method, [method.id], []);
    expect(survey.numbers).toEqual(expect.arrayContaining(['9007199254740993', '-70000']));
    const branches = survey.methods.flatMap(({ sites }) =>
      sites.flatMap(({ line, branches = [] }) => branches.map(() => line)),
    );
    expect(branches.join(' ')).toBe('11 11 11 11 12 12 12 12 13 13 13 14 14 14 15 15 19 19 21 21');
  });

  test('runs a huge method and a sealed jar blind, and says so', async () => {
    const method = await resolveMethod(jvm, 'Huge.of', classpath);
    const { answers } = await jvm.probed.ask(method, batchOf(method, [[6100]]), [Watch.nothing]);
    expect(answers.outcome(0)).toEqual({ kind: 'value', value: 100 });
    expect((await jvm.probed.survey(method, [method.id], [])).notes).toEqual([
      'Huge.of is too large',
      'lib.jar is sealed',
    ]);
  });
});
