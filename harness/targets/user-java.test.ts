import { chmodSync, mkdirSync, symlinkSync, utimesSync, writeFileSync } from 'node:fs';
import path from 'node:path';
import { afterAll, afterEach, beforeAll, expect, test } from '@jest/globals';
import { execa } from 'execa';
import { resolveMethod } from '../config/resolve-config.js';
import { folderWith } from '../../testing/java-project.js';
import { describeWithJdk } from '../../testing/requirements.js';
import { batchOf } from '../../oracles/batch.js';
import { buildClasspath } from '../../oracles/jvm/classpath.js';
import { findJdk } from '../../oracles/jvm/find-jdk.js';
import { openJvmOracle } from '../../oracles/jvm/jvm-oracle.js';

const environment = { ...process.env };
afterEach(() => void (process.env = { ...environment }));

const constant = (name: string, value: string) => `public class ${name} { static String of() { return ${value}; } }`;

describeWithJdk("users' Java", () => {
  let jdk, jvm;
  beforeAll(async () => {
    jdk = await findJdk();
    jvm = await openJvmOracle(jdk, { startsOnDemand: true });
  });
  afterAll(() => jvm.close());

  async function call(signature: string, classpath: string[]) {
    const method = await resolveMethod(jvm, signature, classpath);
    const outcome = (await jvm.ask(method, batchOf(method, [[]]))).outcome(0);
    return outcome.value ?? outcome;
  }

  test('has resources, stack traces and services, in a fixed time zone, from a linked folder', async () => {
    const facts = [
      'new String(Facts.class.getResourceAsStream("rate.txt").readAllBytes())',
      '(ClassLoader.getSystemResource("rate.txt") != null)',
      'new Throwable().getStackTrace()[0].getMethodName()',
      'java.util.random.RandomGeneratorFactory.of("L64X128MixRandom").name()',
      'java.util.TimeZone.getDefault().getID()',
      'java.util.Locale.getDefault().toLanguageTag()',
      'Linked.of()',
    ];
    const folder = folderWith({
      'src/Facts.java': constant('Facts', facts.join(' + " " + ')).replace('of()', 'of() throws Exception'),
      'src/rate.txt': '19',
      'shared/Linked.java': constant('Linked', '"linked"'),
    });
    symlinkSync(path.join(folder, 'shared'), path.join(folder, 'src', 'shared'), 'junction');
    symlinkSync(folder, path.join(folder, 'shared', 'circle'), 'junction');
    process.env.TZ = 'Asia/Tokyo';
    expect(await call('Facts.of', await buildClasspath(jdk, ['src'], folder))).toBe(
      '19 true of L64X128MixRandom UTC en-US linked',
    );
  });

  test('is compiled afresh past a stale class, a jar with its old date and a damaged cache', async () => {
    const folder = folderWith({ 'src/Use.java': constant('Use', '"stale"') });
    process.env.SAMEBITS_CACHE = path.join(folder, 'cache');
    const [src, jar] = [path.join(folder, 'src'), path.join(folder, 'rate.jar')];
    const quick = '-J-XX:TieredStopAtLevel=1';
    await execa(jdk.javac, [quick, 'Use.java'], { cwd: src });
    writeFileSync(path.join(src, 'Use.java'), constant('Use', 'Rate.VALUE'));
    let built: string[] = [];
    for (const value of ['1', '2']) {
      writeFileSync(path.join(folder, 'Rate.java'), `class Rate { static final String VALUE = "${value}"; }`);
      await execa(jdk.javac, [quick, 'Rate.java'], { cwd: folder });
      await execa(path.join(jdk.home, 'bin', 'jar'), ['cf', jar, 'Rate.class'], { cwd: folder });
      utimesSync(jar, 1000, 1000);
      built = await buildClasspath(jdk, ['src', 'rate.jar'], folder);
    }
    expect(await call('Use.of', built)).toBe('2');

    writeFileSync(path.join(built[0], 'Use.class'), 'damaged');
    // A longer classpath gets a new JVM, which has to read the class again.
    expect(await call('Use.of', [...(await buildClasspath(jdk, ['src', 'rate.jar'], folder)), folder])).toBe('2');
  });

  test('may have a classpath that no command line holds', async () => {
    const folder = folderWith({ 'Far.java': constant('Far', '"far"'), [`${'x'.repeat(200)}/Empty.class`]: '' });
    const entries = ['Far.java', ...Array(1000).fill('x'.repeat(200))];
    expect(await call('Far.of', await buildClasspath(jdk, entries, folder))).toBe('far');
  });

  test('is run by a JDK behind a shim, on a variable spelt Path, past a folder named java', async () => {
    const folder = folderWith({
      manager: `#!/bin/sh\nexec "${jdk.home}/bin/\${0##*/}" "$@"\n`,
      'project/java/Main.java': '',
    });
    chmodSync(path.join(folder, 'manager'), 0o755);
    mkdirSync(path.join(folder, 'shims'));
    symlinkSync(path.join(folder, 'manager'), path.join(folder, 'shims', 'java'));
    const { PATH: _, JAVA_HOME: __, ...rest } = process.env;
    process.env = { ...rest, Path: ['project', 'shims'].map((name) => path.join(folder, name)).join(path.delimiter) };
    expect(await findJdk()).toMatchObject({ version: jdk.version, java: path.join(folder, 'shims', 'java') });
  });
});
