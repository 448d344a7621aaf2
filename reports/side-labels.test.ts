import { expect, test } from '@jest/globals';
import { finding, run } from '../testing/runs.js';
import { renderJunit } from './junit.js';
import { renderMarkdown } from './markdown.js';
import { renderTerminal } from './terminal.js';
import { sideLabels } from './summary/side-labels.js';

const jdk = (version, args) => ({ name: 'JDK', version, args, spec: 'jvm:/jdk' });

test.each([
  [jdk('17.0.15'), { name: 'naive' }, 'Java', 'target'],
  [jdk('1.8.0_412'), jdk('25.0.1'), 'JDK 8', 'JDK 25'],
  [jdk('17.0.15'), jdk('17.0.16'), 'JDK 17.0.15', 'JDK 17.0.16'],
  [jdk('17.0.15'), jdk('17.0.15', ['-Xint']), 'JDK 17', 'JDK 17 with -Xint'],
  [jdk('17.0.15'), jdk('17.0.15'), 'reference', 'target'],
])('%j and %j are called %s and %s', (reference, target, ...labels) => {
  const sides = sideLabels({ reference, target });
  expect([sides.reference, sides.target]).toEqual(labels);
});

test('every rendering names two JDKs', () => {
  const title = 'NaN where Java gives a number';
  const upgrade = run([finding('a', { title })], { reference: jdk('17.0.15'), target: jdk('25.0.1') });
  expect(renderTerminal(upgrade)).toMatch(/where JDK 17 gives[^]*\n {2}JDK 17 {2}0\.3.*\n {2}JDK 25 {2}0\.3/);
  expect(renderMarkdown(upgrade, 'out')).toContain('| JDK 17 | JDK 25 |');
  expect(renderJunit(upgrade, 'out')).toMatch(/\nJDK 17: 0\.3.*\nJDK 25: 0\.3/);
});
