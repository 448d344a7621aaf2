import path from 'node:path';
import { allMethods, branchesByOperation, countBranches, inBrief, unguidedNotes } from './summary/branches.js';
import { changesInBrief, changesSince } from './summary/changes.js';
import { outcomeOf } from './summary/outcome.js';
import type { Finding, Run } from '../storage/run/run.js';
import { replayCommand } from './summary/commands.js';
import { printable, withoutCiCommands } from '../support/printable.js';
import { counted, grouped } from '../support/quantities.js';
import { extent, moment, pairing } from '../storage/run/wording.js';
import { sideLabels } from './summary/side-labels.js';
import { suiteRows, uncomparedInBrief } from './summary/suites.js';
import { standingOf, totalsOf } from './summary/totals.js';
import { causeBlocks, described, FEW_FINDINGS, oneLine } from './terminal-causes.js';

const OPERATIONS_LISTED = 15;

/** What a command prints at its end, without a final line break. `dir` holds the report, if one was written. */
export function renderTerminal(run: Run, dir?: string, since?: Run): string {
  const changes = since ? changeLines(since, run) : [];
  const blocks = [
    ...causeBlocks(run),
    suiteTable(run),
    branchLines(run),
    changes,
    summary(run),
    dir === undefined ? [] : pointers(run, dir),
  ];
  const texts = blocks.filter((lines) => lines.length > 0).map((lines) => lines.join('\n'));
  return withoutCiCommands(texts.join('\n\n'));
}

function changeLines(since: Run, run: Run): string[] {
  const changes = changesSince(since, run);
  const listed = (sign: string, findings: readonly Finding[]): string[] =>
    findings.slice(0, FEW_FINDINGS).map((finding) => `  ${sign} ${described(finding, sideLabels(run))}`);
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
