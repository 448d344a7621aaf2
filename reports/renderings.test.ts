import { describe, expect, test } from '@jest/globals';
import { execa } from 'execa';
import { marked } from 'marked';
import { SaxesParser } from 'saxes';
import { describeNeeding, findProgram } from '../testing/requirements.js';
import { pageDataOf } from './html/values/page-data.js';
import { stretchesOf } from './html/values/text-difference.js';
import { renderJunit } from './junit.js';
import { renderMarkdown } from './markdown.js';
import { exitStatus } from './summary/outcome.js';
import { renderTerminal } from './terminal.js';
import { finding, hopelessRun, HOSTILE, hostileRun, run, tally, text } from '../testing/runs.js';
import { fuzzCommand } from './summary/commands.js';
import { printable } from '../support/printable.js';

/** The parser throws at anything that is not well-formed XML. */
function elementsOf(xml) {
  const elements = [];
  const parser = new SaxesParser();
  parser.on('opentag', ({ name, attributes }) => elements.push({ tag: name, ...attributes }));
  parser.write(xml).close();
  return elements;
}

describe.each([
  ['clean', run(), 0],
  ['known and fixed', run([finding('a', { status: 'known' }), finding('b', { status: 'fixed' })]), 0],
  ['failing', run([finding('a'), finding('b', { status: 'known' })]), 1],
  ['partial', run([], { partial: true }), 2],
  ['empty', run([], { ops: [] }), 2],
  ['let down by its reference', run([finding('a', { kind: 'reference' })]), 2],
])('a run that is %s', (_, subject, status) => {
  test(`exits ${status}, and its JUnit file and summary agree`, () => {
    expect(exitStatus(subject)).toBe(status);
    const elements = elementsOf(renderJunit(subject, 'out'));
    const count = (tag) => String(elements.filter((element) => element.tag === tag).length);
    expect([count('failure') > 0, count('error') > 0]).toEqual([status === 1, status === 2]);
    expect(elements[0]).toMatchObject({ tests: count('testcase'), failures: count('failure'), errors: count('error') });
    expect(renderMarkdown(subject, 'out')).toContain(`## ${['✅', '❌', '⚠️'][status]}`);
  });
});

test('hostile text stays text in XML', () => {
  const elements = elementsOf(renderJunit(hostileRun(), 'out'));
  expect(elements.find(({ tag }) => tag === 'failure').message).toBe(printable(HOSTILE));
  expect(elements.map(({ tag }) => tag)).not.toContain('img');
});

test('hostile text stays text in Markdown', () => {
  const shapeOf = (subject) => marked.parse(renderMarkdown(subject, 'out', run())).match(/<\/?\w+/g);
  const [hostile, quoted] = [hostileRun(), JSON.stringify(HOSTILE)];
  const harmless = JSON.parse(JSON.stringify(hostile).replaceAll(quoted, '"x"'));
  expect(shapeOf(hostile)).toEqual(shapeOf(harmless));
  expect(shapeOf(hostile)).toContain('<td');
});

test('hostile text cannot steer a terminal', () => {
  const printed = renderTerminal(hostileRun(), 'out');
  expect(printed).toContain(printable(HOSTILE));
  expect(printed.replaceAll('\n', '')).not.toMatch(/[\p{Cc}\p{Cs}\p{Cf}]/u);
});

describe.each([
  ['the terminal', (subject) => renderTerminal(subject).match(/(?<=^ {2}(Java|target) +)\S.*/gm)],
  ['JUnit', (subject) => renderJunit(subject, 'out').match(/(?<=^(Java|Target): +)\S.*/gm)],
  ['Markdown', (subject) => /^\|.*<br>.*/m.exec(renderMarkdown(subject, 'out'))[0].split(' | ').slice(2, 4)],
  [
    'HTML',
    (subject) => {
      const [{ expected, actual }] = pageDataOf(subject, 'out').entries;
      return [expected, actual].map((answer) => stretchesOf(answer.text).reduce((all, part) => all + part.text, ''));
    },
  ],
])('answers in %s', (_, answersIn) => {
  const shown = (expected, actual) =>
    answersIn(run([finding('a', { expected: text(expected), actual: text(actual) })]));

  test.each([0, 50, 70, 95, 400, 900, 3000])('show a difference after %i characters', (length) => {
    const [expected, actual] = shown(...['J', 'P'].map((mark) => `${'1'.repeat(length)}${mark}${'2'.repeat(3000)}`));
    expect([expected, actual]).toEqual([expect.stringContaining('J2'), expect.stringContaining('P2')]);
  });

  test('tell a line break from its escape', () => {
    expect(new Set(shown('a\nb', 'a\\nb')).size).toBe(2);
  });
});

test("no text becomes a CI server's command", () => {
  const commands = '::error::a\n ::stop-commands::b ##[error]c ##vso[task.complete]';
  const subject = run([finding('a', { java: `Integer::sum\n${commands}`, actual: text(commands) })], {
    target: { name: '::anything::' },
  });
  for (const printed of [renderTerminal(subject), renderJunit(subject, 'out')]) {
    expect(printed).not.toMatch(/^\s*::|::error::|##\w*\[/m);
    expect(printed).toContain('Integer::sum');
  }
});

test('a copied command names the reference, and reaches the last case that was tried', () => {
  const subject = run([], {
    reference: { name: 'OpenJDK', version: '22.0.1', spec: '/opt/jdk 22' },
    settings: { ops: [], time: 10, strict: false },
    ops: [tally(finding('a').op, 7, { reach: 4321 })],
  });
  expect(fuzzCommand(subject, finding('a'), 1000)).toMatch(/ --java '\/opt\/jdk 22' --jdk 22 .* --cases 4321$/);
});

describeNeeding('bash', findProgram('bash'))('a copied command', () => {
  test.each(['a b', "it's", '$(echo x) `echo y` \\ "q" | ; *', 'line\nbreak \x1b \u202e é', '-x'])(
    'hands %j to the program unchanged',
    async (seed) => {
      const command = fuzzCommand(run([], { seed }), finding('a'), 1000);
      const { stdout } = await execa('bash', ['-c', `npx() { printf '%s\\0' "$@"; }; ${command}`]);
      expect(stdout.split('\0')).toContain(seed.startsWith('-') ? `--seed=${seed}` : seed);
    },
  );
});

test("a hopeless target's summary fits GitHub's 1 MiB, and its terminal output a few screens", () => {
  const hopeless = hopelessRun(2, 200);
  const summary = renderMarkdown(hopeless, 'out', run());
  expect(Buffer.byteLength(summary)).toBeLessThan(2 ** 20);
  expect(summary).toMatch(/and [\d,]+ more in run\.json/);
  expect(renderTerminal(hopeless, 'out').split('\n').length).toBeLessThan(130);
});
