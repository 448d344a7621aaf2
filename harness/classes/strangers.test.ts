// Other people's ports, and the habits that they have.
import { existsSync } from 'node:fs';
import { Duration } from '@js-joda/core';
import { afterAll, beforeAll, expect, test } from '@jest/globals';
import { packageFile } from '../../support/package-root.js';
import { fuzzIn } from '../../testing/java-project.js';
import { describeNeeding, describeWithJdk, hasJdk } from '../../testing/requirements.js';
import { scratchFolder } from '../../testing/scratch-folder.js';
import { openReference } from '../library/reference.js';

class Meter {
  constructor(readonly held: number) {
    if (!Number.isSafeInteger(held)) throw new RangeError('too large');
  }
  reading() {
    return this.held;
  }
  doubled() {
    return new Meter(this.held * 2);
  }
  sealed() {
    return this;
  }
  installed() {
    return { toString: () => '2020-02-29' };
  }
  ratio() {
    return { x: 1, w: 4 };
  }
  compareTo(other) {
    return Math.sign(this.held - other.held);
  }
}

describeWithJdk("a stranger's port", () => {
  let reference;
  beforeAll(async () => (reference = await openReference()));
  afterAll(() => reference.close());
  const compare = (target) => reference.compare({ target, cases: 100, seed: 'strangers', guide: false });

  test("js-joda's Duration is paired in one line, and its toMillis rounds the wrong way", async () => {
    const run = await compare({ long: 'number', classes: { 'java.time.Duration': Duration } });
    expect(run.ops.filter(({ same }) => same > 0).length).toBeGreaterThanOrEqual(25);
    const found = run.findings.find(({ op, actual }) => op === 'java.time.Duration.toMillis()' && actual.type);
    expect(BigInt(found.actual.text)).toBe(BigInt(found.expected.text) - 1n);
    // A duration of more than 2^53 seconds is no fault of a port that has numbers for longs.
    expect(run.findings.filter(({ op }) => /\.(of|plus|minus)(Days|Hours|Minutes)\(/.test(op))).toEqual([]);
  });

  test('may shorten getters, have its own dates, and refuse what no number holds', async () => {
    const classpath = [packageFile('harness/classes/fixtures/Meter.java')];
    const run = await compare({ classpath, long: 'number', classes: { 'com.acme.Meter': Meter } });
    expect(run.findings).toEqual([]);
    expect(run.ops.filter(({ same }) => same > 0).map(({ id }) => /(\w+)\(/.exec(id)[1])).toEqual(
      expect.arrayContaining(['Meter', 'getReading', 'doubled', 'sealed', 'installed', 'ratio', 'compareTo']),
    );
    expect(run.ops.find(({ id }) => id.endsWith('doubled()')).unsupported).toBeGreaterThan(0);
    expect(run.unsupportedOps).toEqual(['com.acme.Meter.of(Thread)']);
  });
});

const { JTS_JAR = '/usr/share/java/jts-core.jar', GUAVA_JAR = '/usr/share/java/guava.jar' } = process.env;

describeNeeding(
  'a JDK, JTS and Guava (libjts-java and libguava-java, or JTS_JAR and GUAVA_JAR)',
  hasJdk && existsSync(JTS_JAR) && existsSync(GUAVA_JAR),
)("the scoreboard's configs", () => {
  test.each([
    ['js-joda', 'java.time.Period.ofWeeks'],
    ['jsts', 'org.locationtech.jts.algorithm.Angle.interiorAngle'],
    ['murmur', 'com.google.common.hash.HashFunction.hashString'],
  ])('%s differs in %s', async (name, method) => {
    const config = packageFile(`docs/examples/scoreboard/${name}.config.ts`);
    const { exitCode, run } = await fuzzIn(scratchFolder(), ['--config', config, '--no-guide', '--ops', method]);
    expect(exitCode).toBe(1);
    expect(run.findings.length).toBeGreaterThan(0);
    expect(JSON.stringify(run.unpaired ?? [])).not.toContain('has no method');
  });
});
