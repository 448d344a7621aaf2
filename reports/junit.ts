// JUnit XML: a test for each finding, and one for each operation without any. It fails exactly when the run does.
import { outcomeOf } from './summary/outcome.js';
import { causesOf } from '../storage/run/causes.js';
import type { Cause, Finding, OperationTally, Run } from '../storage/run/run.js';
import { otherExample } from './summary/causes.js';
import { replayCommand } from './summary/commands.js';
import { groupOf } from './summary/operation-group.js';
import { abridged, printable, printableLines, withoutCiCommands } from '../support/printable.js';
import { counted } from '../support/quantities.js';
import { frequency, pairing } from '../storage/run/wording.js';
import { fellToOtherShards, gapsOf, shortfallOf } from './summary/gaps.js';
import { shownAnswers } from './summary/shown-answers.js';
import { capitalised, sideLabels, titleBetween, type SideLabels } from './summary/side-labels.js';
import { casesByOperation, standingOf } from './summary/totals.js';

const TEXT_LIMIT = 1000;

interface Test {
  readonly suite: string;
  readonly name: string;
  readonly seconds?: number;
  /** Absent if the test passed. */
  readonly result?: {
    readonly kind: 'failure' | 'error' | 'skipped';
    readonly message: string;
    readonly detail?: string;
  };
}

function escape(text: string): string {
  return withoutCiCommands(text).replace(
    /[&<>"]/g,
    (sign) => ({ '&': '&amp;', '<': '&lt;', '>': '&gt;', '"': '&quot;' })[sign] as string,
  );
}

function element(name: string, attributes: Record<string, string | number>, content = ''): string {
  const pairs = Object.entries(attributes).map(([key, value]) => ` ${key}="${escape(printable(String(value)))}"`);
  return content === '' ? `<${name}${pairs.join('')}/>` : `<${name}${pairs.join('')}>${content}</${name}>`;
}

function findingTest(finding: Finding, cause: Cause, cases: number, dir: string, sides: SideLabels): Test {
  const test = { suite: groupOf(finding.op), name: `${finding.op} [${finding.id}]` };
  const standing = standingOf(finding);
  const title = abridged(titleBetween(finding.title, sides), TEXT_LIMIT);
  if (standing === 'fixed') return test;
  if (standing === 'known') {
    return { ...test, result: { kind: 'skipped', message: `Known: ${finding.reason || title}` } };
  }
  const [expected, actual] = shownAnswers(finding, TEXT_LIMIT);
  const everyday = otherExample(finding);
  const detail = [
    ['cause', titleBetween(cause.title, sides)],
    ['input', abridged(finding.java, TEXT_LIMIT)],
    [sides.reference, expected],
    [sides.target, actual],
    ['seen', frequency(finding, cases)],
    ...(everyday
      ? [
          [
            'everyday',
            `${abridged(everyday.java, TEXT_LIMIT)} gives ${shownAnswers(everyday, TEXT_LIMIT).reverse().join(', not ')}`,
          ],
        ]
      : []),
    ...(cause.advice ? [['advice', [cause.advice, cause.fix].filter(Boolean).join('\n')]] : []),
    ['replay', replayCommand(dir, finding.id)],
  ]
    .map(([label, text]) => `${`${capitalised(label)}:`.padEnd('Replay:'.length)} ${text}`)
    .join('\n');
  return { ...test, result: { kind: standing === 'new' ? 'failure' : 'error', message: title, detail } };
}

function operationTest(run: Run, op: OperationTally, isUnchecked: boolean): Test {
  const test = { suite: groupOf(op.id), name: op.id, seconds: op.seconds };
  if (fellToOtherShards(run, op))
    return { ...test, result: { kind: 'skipped', message: 'Its cases are in other shards' } };
  if (!isUnchecked) return test;
  return { ...test, result: { kind: run.declared ? 'error' : 'skipped', message: `Not checked: ${shortfallOf(op)}` } };
}

function testsOf(run: Run, dir: string): Test[] {
  const casesOf = casesByOperation(run);
  const byId = new Map(run.findings.map((finding) => [finding.id, finding]));
  const failing = new Set(run.findings.filter((finding) => finding.status !== 'fixed').map((finding) => finding.op));
  const { status, headline, doubts, gaps } = outcomeOf(run);
  const { unchecked, clauses } = gapsOf(run);
  const missed: Test['result'] = { kind: 'skipped', message: headline, detail: gaps.map(printable).join('\n') };
  return [
    ...(clauses.length > 0 ? [{ suite: 'run', name: 'Everything was checked', result: missed }] : []),
    ...doubts.map((message): Test => ({ suite: 'run', name: message, result: { kind: 'error', message } })),
    ...causesOf(run).flatMap((cause) =>
      cause.findings
        .map((id) => byId.get(id) as Finding)
        .map((finding) => findingTest(finding, cause, casesOf(finding), dir, sideLabels(run))),
    ),
    ...run.ops.filter((op) => !failing.has(op.id)).map((op) => operationTest(run, op, unchecked.includes(op))),
    ...run.unsupportedOps.map((id): Test => ({
      suite: groupOf(id),
      name: id,
      result: { kind: 'skipped', message: 'The target lacks it' },
    })),
    ...(run.suites ?? []).map(({ suite, topic, passed, failed }): Test => {
      const kind = failed > 0 && status === 1 ? 'failure' : 'skipped';
      const message = failed > 0 ? `${counted(failed, 'case')} failed` : 'No case was compared';
      return {
        suite: `suite ${suite}`,
        name: topic,
        result: failed > 0 || passed === 0 ? { kind, message } : undefined,
      };
    }),
  ];
}

function tallies(tests: readonly Test[]): Record<string, number> {
  const count = (kind: string): number => tests.filter((test) => test.result?.kind === kind).length;
  return { tests: tests.length, failures: count('failure'), errors: count('error'), skipped: count('skipped') };
}

function testElement({ suite, name, seconds = 0, result }: Test): string {
  // GitLab shows only a failure's body, so the message is repeated there.
  const body = result?.kind === 'skipped' ? [result.detail] : [result && printable(result.message), result?.detail];
  const detail = escape(printableLines(body.filter(Boolean).join('\n')));
  const content = result ? element(result.kind, { message: result.message }, detail) : '';
  return element('testcase', { classname: `samebits.${suite}`, name, time: seconds.toFixed(3) }, content);
}

export function renderJunit(run: Run, dir: string): string {
  const tests = testsOf(run, dir);
  const suites = [...new Set(tests.map((test) => test.suite))].map((suite) => {
    const own = tests.filter((test) => test.suite === suite);
    const lines = own.map((test) => `\n    ${testElement(test)}`).join('');
    return `\n  ${element('testsuite', { name: `${suite}: ${pairing(run)}`, ...tallies(own) }, `${lines}\n  `)}`;
  });
  const attributes = { name: 'samebits', ...tallies(tests), time: run.seconds.toFixed(3) };
  return `<?xml version="1.0" encoding="UTF-8"?>\n${element('testsuites', attributes, `${suites.join('')}\n`)}\n`;
}
