import path from 'node:path';
import { allMethods, branchesByOperation, countBranches, inBrief, unguidedNotes } from './summary/branches.js';
import { changesInBrief, changesSince } from './summary/changes.js';
import { outcomeOf } from './summary/outcome.js';
import type { Finding, Run } from '../storage/run/run.js';
import { suspectLines } from '../storage/run/source-line.js';
import { replayCommand } from './summary/commands.js';
import { abridged, printable, withoutCiCommands } from '../support/printable.js';
import { counted, grouped } from '../support/quantities.js';
import { extent, frequency, moment, pairing } from '../storage/run/wording.js';
import { shownAnswers } from './summary/shown-answers.js';
import { sideLabels, titleBetween, type SideLabels } from './summary/side-labels.js';
import { suiteRows, uncomparedInBrief } from './summary/suites.js';
import { casesByOperation, standingOf, totalsOf, variedFirst } from './summary/totals.js';

const FINDINGS_IN_FULL = 12;
const FINDINGS_IN_A_LINE = 40;
const OPERATIONS_LISTED = 15;
const LINE_LIMIT = 200;

function oneLine(text: string): string {
  return printable(abridged(text, LINE_LIMIT));
}

/** What a command prints at its end, without a final line break. `dir` holds the report, if one was written. */
export function renderTerminal(run: Run, dir?: string, since?: Run): string {
  const changes = since ? changeLines(since, run) : [];
  const blocks = [
    ...findingBlocks(run),
    suiteTable(run),
    branchLines(run),
    changes,
    summary(run),
    dir === undefined ? [] : pointers(run, dir),
  ];
  const texts = blocks.filter((lines) => lines.length > 0).map((lines) => lines.join('\n'));
  return withoutCiCommands(texts.join('\n\n'));
}

function findingBlocks(run: Run): string[][] {
  const casesOf = casesByOperation(run);
  const sides = sideLabels(run);
  // Known findings are the ones that nobody needs to hear about again.
  const news = variedFirst(run.findings).filter((finding) => standingOf(finding) !== 'known');
  const inFull = news.filter((finding) => finding.status !== 'fixed').slice(0, FINDINGS_IN_FULL);
  const inALine = news.slice(inFull.length, inFull.length + FINDINGS_IN_A_LINE);
  const unlisted = news.length - inFull.length - inALine.length;
  return [
    ...inFull.map((finding) => findingInFull(finding, casesOf(finding), sides)),
    [
      ...inALine.map((finding) => heading(finding, sides)),
      ...(unlisted > 0 ? [`… and ${grouped(unlisted)} more in the report`] : []),
    ],
  ];
}

function heading(finding: Finding, sides: SideLabels): string {
  const label = { new: 'NEW', known: 'KNOWN', fixed: 'FIXED', reference: 'REFERENCE FAILED' }[standingOf(finding)];
  return `${label} ${described(finding, sides)}`;
}

function described({ op, title, id }: Finding, sides: SideLabels): string {
  return `${oneLine(op)}: ${oneLine(titleBetween(title, sides))}  [${oneLine(id)}]`;
}

function findingInFull(finding: Finding, cases: number, sides: SideLabels): string[] {
  const [expected, actual] = shownAnswers(finding, LINE_LIMIT);
  const source = abridged(finding.java, 5 * LINE_LIMIT).split('\n');
  const width = Math.max('look at'.length, sides.reference.length + 1, sides.target.length + 1);
  const row = (label: string, text: string): string => `  ${label.padEnd(width)} ${text}`;
  return [
    heading(finding, sides),
    ...source.map((line, index) => row(index === 0 ? 'input' : '', printable(line))),
    row(sides.reference, expected),
    row(sides.target, actual),
    row('seen', frequency(finding, cases)),
    ...suspectLines(finding).map((line, index) => row(index === 0 ? 'look at' : '', printable(line))),
  ];
}

function changeLines(since: Run, run: Run): string[] {
  const changes = changesSince(since, run);
  const listed = (sign: string, findings: readonly Finding[]): string[] =>
    findings.slice(0, FINDINGS_IN_A_LINE).map((finding) => `  ${sign} ${described(finding, sideLabels(run))}`);
  return [
    `Since the run of ${oneLine(moment(since.startedAt))}: ${changesInBrief(changes)}.`,
    ...listed('+', changes.appeared),
    ...listed('-', changes.gone),
  ];
}

function branchLines(run: Run): string[] {
  const operations = branchesByOperation(run);
  const unlisted = operations.length - OPERATIONS_LISTED;
  return [
    ...(operations.length > 0 ? [`Branches of the Java taken: ${inBrief(countBranches(allMethods(run)))}`] : []),
    ...operations.slice(0, OPERATIONS_LISTED).map((each) => {
      const untaken = each.untaken.length > 0 ? `; never taken at ${oneLine(each.untaken.join('; '))}` : '';
      return `  ${oneLine(each.op)}: ${inBrief(each)}${untaken}`;
    }),
    ...(unlisted > 0 ? [`  … and ${grouped(unlisted)} more in the report`] : []),
    ...unguidedNotes(run)
      .slice(0, OPERATIONS_LISTED)
      .map((note) => `Note: ${printable(note)}`),
  ];
}

function suiteTable(run: Run): string[] {
  const topics = suiteRows(run);
  const rest = topics.uncompared.length > 0 ? [`${uncomparedInBrief(topics)}.`] : [];
  if (topics.compared.length === 0) return rest;
  const rows = [
    ['Suite', 'Topic', 'Passed', 'Failed', 'Unsupported'],
    ...topics.compared.map(({ suite, topic, passed, failed, unsupported }) => [
      oneLine(suite),
      oneLine(topic),
      ...[passed, failed, unsupported].map(grouped),
    ]),
  ];
  const widths = rows[0].map((_, column) => rows.reduce((width, row) => Math.max(width, row[column].length), 0));
  const pad = (cell: string, column: number): string =>
    column < 2 ? cell.padEnd(widths[column]) : cell.padStart(widths[column]);
  return [...rows.map((row) => row.map(pad).join('  ')), ...rest];
}

function summary(run: Run): string[] {
  const { headline, doubts, gaps } = outcomeOf(run);
  const { withinSpec, answers } = totalsOf(run);
  const asides = [
    withinSpec > 0 && `${counted(withinSpec, 'case')} within spec`,
    answers &&
      answers.threw > 0 &&
      `${sideLabels(run).reference} returned a value in ${counted(answers.returned, 'case')} and threw in ${grouped(answers.threw)}`,
  ].filter(Boolean);
  const shard = run.shard ? `, shard ${run.shard.index}/${run.shard.count}` : '';
  return [
    ...run.notices.map((notice) => `Note: ${printable(notice)}`),
    ...gaps.map(printable),
    `${oneLine(pairing(run))}: ${extent(run)}${run.command === 'fuzz' ? `, seed ${oneLine(run.seed)}` : ''}${shard}`,
    ...(asides.length > 0 ? [asides.join('; ')] : []),
    [`${headline}.`, ...doubts.map(printable)].join(' '),
  ];
}

function pointers(run: Run, dir: string): string[] {
  const replayable = run.findings.some((finding) => standingOf(finding) === 'new');
  return [
    ...(replayable ? [`Replay: ${replayCommand(dir)} [ID]`] : []),
    `Report: ${printable(path.resolve(dir, 'index.html'))}`,
  ];
}
