import { beforeAll, expect, test } from '@jest/globals';
import { execa } from 'execa';
import { isFollowed, mentionsAmendment } from '../../../harness/targets/jdk-updates.js';
import { findJdk } from '../../../oracles/jvm/find-jdk.js';
import { javaEnvironment } from '../../../oracles/jvm/java-environment.js';
import { packageFile } from '../../../support/package-root.js';
import { describeWithJdk } from '../../../testing/requirements.js';
import * as jdk17 from '../../jdk17.js';
import * as jdk21 from '../../jdk21.js';
import * as jdk25 from '../../jdk25.js';
import { availableLocales, Locale } from '../../locales.js';

const VALUES = ['0', '-0.5', '0.0125', '1234567.891', '-9876.545', 'NaN', '-Infinity'];

function lineFor(java, tag, style) {
  const format = java.NumberFormat[`get${style}Instance`](Locale.forLanguageTag(tag));
  const numbers = [...VALUES.map(Number), java.Long.MIN_VALUE, new java.BigDecimal('12345678901234567890.125')];
  const texts = numbers.map((number) => format.format(number));
  const parsed = [...texts, '1,234.5', '-1.234,5'].map((text) => {
    const position = new java.ParsePosition(0);
    return `${format.parse(text, position)} ${position.getIndex()} ${position.getErrorIndex()}`;
  });
  return [tag, style, format.toPattern(), ...texts, ...parsed].join('\t');
}

describeWithJdk('every locale of the running JDK', () => {
  let jdk;
  let lines;

  beforeAll(async () => {
    jdk = await findJdk();
    const program = packageFile('engine/text/locale/fixtures/EveryLocale.java');
    const { stdout } = await execa(jdk.java, ['-XX:TieredStopAtLevel=1', program, ...VALUES], javaEnvironment());
    lines = stdout.split('\n');
  });

  test('is listed', () => {
    const tags = [...new Set(lines.map((line) => line.split('\t')[0]))].sort();
    expect(tags.length).toBeGreaterThan(1000);
    expect(availableLocales(jdk.profile).map((locale) => locale.toLanguageTag())).toEqual(tags);
  });

  test('formats and parses as the JDK does, in all four instances', () => {
    const java = { 17: jdk17, 21: jdk21, 25: jdk25 }[jdk.profile];
    const differing = lines
      .filter((line) => isFollowed(jdk) || !mentionsAmendment(line.split('\t')[0]))
      .map((expected) => ({ expected, actual: lineFor(java, ...expected.split('\t', 2)) }))
      .filter(({ expected, actual }) => expected !== actual);
    expect(differing.slice(0, 10)).toEqual([]);
  });
});
