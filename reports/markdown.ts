// The summary for a CI job's page.
import { allMethods, branchesByOperation, countBranches, inBrief, unguidedNotes } from './summary/branches.js';
import { changesInBrief, changesSince } from './summary/changes.js';
import { outcomeOf } from './summary/outcome.js';
import type { Finding, Run } from '../storage/run/run.js';
import { returnedIn } from '../storage/run/tallies.js';
import { suspectLines } from '../storage/run/source-line.js';
import { replayCommand } from './summary/commands.js';
import { abridged, printable } from '../support/printable.js';
import { grouped } from '../support/quantities.js';
import { extent, frequency, moment, pairing } from '../storage/run/wording.js';
import { extentOf, ONLY_EXTREME, openCauses, someLocales, type OpenCause } from './summary/causes.js';
import { shownAnswers, shownTexts } from './summary/shown-answers.js';
import { capitalised, sideLabels, titleBetween, type SideLabels } from './summary/side-labels.js';
import { suiteRows, uncomparedInBrief, unsupportedCases, type SuiteRow } from './summary/suites.js';
import { casesByOperation, standingOf, totalsOf, variedFirst, type Standing } from './summary/totals.js';

const CELL_LIMIT = 160;
const CAUSES_IN_FULL = 8;
const CAUSES_LISTED = 60;
const CHANGES_LISTED = 12;
const LOCALES_LISTED = 40;
/** More findings than this are folded, under their causes. */
const UNFOLDED = 20;
const NOTICE_LIMIT = 20;
/** GitHub takes 1 MiB a step. At most eight tables of this size leave room for more than one summary in it. */
const TABLE_BYTES = 60_000;

const HEADINGS: Readonly<Record<Standing, string>> = {
  new: 'New findings',
  reference: 'Failures of the reference',
  fixed: 'Fixed: remove these with --update-baseline',
  known: 'Known findings',
};

/** Text that Markdown, HTML and GitHub's own links (`@name`, `#1`, `:smile:`) all leave alone. */
function code(text: string): string {
  return wholeCode(printable(abridged(text, CELL_LIMIT)));
}

function wholeCode(shown: string): string {
  const inert = shown.replace(/[^\p{L}\p{N} .,+\-(){}=/%;'"?]/gu, entity).replace(/(?<=www)\./gi, entity);
  // A browser would show a run of spaces as one.
  return `<code>${inert.replace(/ (?= )/g, '&nbsp;')}</code>`;
}

function prose(text: string): string {
  return printable(abridged(text, 4 * CELL_LIMIT)).replace(/[\\`*_[\]<>&|~$@#:!]|(?<=www)\./gi, entity);
}

function entity(character: string): string {
  return `&#${character.codePointAt(0)};`;
}

function table<Item>(columns: readonly string[], items: readonly Item[], cells: (item: Item) => string[]): string {
  const row = (texts: readonly string[]): string => `| ${texts.join(' | ')} |`;
  const lines = [row(columns), row(columns.map(() => '---'))];
  let bytes = 0;
  for (const [index, item] of items.entries()) {
    const line = row(cells(item));
    bytes += Buffer.byteLength(line) + 1;
    if (bytes > TABLE_BYTES) return `${lines.join('\n')}\n\n… and ${grouped(items.length - index)} more in run.json.`;
    lines.push(line);
  }
  return lines.join('\n');
}

function findingTable(run: Run, findings: readonly Finding[]): string {
  const casesOf = casesByOperation(run);
  const sides = sideLabels(run);
  const names = [sides.reference, sides.target].map((label) => prose(capitalised(label)));
  return table(['Finding', 'Input', ...names, 'Seen', 'Id'], variedFirst(findings), (finding) => [
    `${code(finding.op)}<br>${prose(titleBetween(finding.title, sides))}${finding.reason ? `<br>Reason: ${prose(finding.reason)}` : ''}`,
    [code(finding.java), ...suspectLines(finding).map((line) => `Look at ${code(line)}`)].join('<br>'),
    ...shownAnswers(finding, CELL_LIMIT).map(wholeCode),
    frequency(finding, casesOf(finding)),
    code(finding.id),
  ]);
}

function folded(summary: string, body: string): string {
  return `<details><summary>${summary}</summary>\n\n${body}\n\n</details>`;
}

function causeSection(cause: OpenCause, sides: SideLabels): string[] {
  const { title, advice, fix, changes, locales, onlyExtreme, open } = cause;
  const example = open[0].everyday ?? open[0];
  const names = [sides.reference, sides.target].map((label) => prose(capitalised(label)));
  const [expected, actual] = shownAnswers(example, CELL_LIMIT).map(wholeCode);
  return [
    `#### ${prose(titleBetween(title, sides))} (${extentOf(cause)})`,
    changes
      ? table(['Locales', 'Number', ...names], changes.slice(0, CHANGES_LISTED), (row) => [
          prose(someLocales(row.locales)),
          code(row.label),
          ...shownTexts(row.expected, row.actual, CELL_LIMIT).map(wholeCode),
        ])
      : `${code(example.java)} gives ${expected} on ${prose(sides.reference)} and ${actual} on ${sides.isUpgrade ? '' : 'the '}${prose(sides.target)}${onlyExtreme ? `; ${ONLY_EXTREME}` : ''}.`,
    ...(locales ? [`In ${prose(someLocales(locales, LOCALES_LISTED))}.`] : []),
    // Advice is samebits' own text, never a run file's.
    ...(advice ? [advice] : []),
    ...(fix ? [`\`\`\`js\n${fix}\n\`\`\``] : []),
  ];
}

function causeSections(run: Run): string[] {
  const [causes, sides] = [openCauses(run), sideLabels(run)];
  if (causes.length === 0) return [];
  const rest = causes
    .slice(CAUSES_IN_FULL, CAUSES_LISTED)
    .map((cause) => `- ${prose(titleBetween(cause.title, sides))} (${extentOf(cause)})`);
  return [
    `### Causes (${grouped(causes.length)})`,
    ...causes.slice(0, CAUSES_IN_FULL).flatMap((cause) => causeSection(cause, sides)),
    ...(rest.length > 0 ? ['#### Other causes', rest.join('\n')] : []),
  ];
}

function findingSections(run: Run): string[] {
  return Object.entries(HEADINGS).flatMap(([standing, heading]) => {
    const findings = run.findings.filter((finding) => standingOf(finding) === standing);
    if (findings.length === 0) return [];
    const [title, body] = [`${heading} (${grouped(findings.length)})`, findingTable(run, findings)];
    return standing === 'known' || findings.length > UNFOLDED ? [folded(title, body)] : [`### ${title}`, body];
  });
}

function changeSections(run: Run, since: Run): string[] {
  const changes = changesSince(since, run);
  return [
    `### Since the run of ${prose(moment(since.startedAt))}`,
    `${changesInBrief(changes)}.`,
    ...(changes.appeared.length > 0 ? [folded('Appeared', findingTable(run, changes.appeared))] : []),
    ...(changes.gone.length > 0 ? [folded('Gone', findingTable(since, changes.gone))] : []),
  ];
}

function branchSections(run: Run): string[] {
  const operations = branchesByOperation(run);
  const notes = unguidedNotes(run)
    .slice(0, NOTICE_LIMIT)
    .map((note) => `> Note: ${prose(note)}`);
  if (operations.length === 0) return notes;
  const body = table(['Operation', 'Taken', 'Lines with a branch never taken'], operations, (each) => [
    code(each.op),
    inBrief(each),
    each.untaken.length > 0 ? code(each.untaken.join('; ')) : '',
  ]);
  return [`### Branches of the Java taken: ${inBrief(countBranches(allMethods(run)))}`, body, ...notes];
}

function suiteTable(rows: readonly SuiteRow[]): string {
  return table(['Suite', 'Topic', 'Passed', 'Failed', 'Unsupported'], rows, (row) => [
    prose(row.suite),
    prose(row.topic),
    ...[row.passed, row.failed, row.unsupported].map(grouped),
  ]);
}

function suiteSections(run: Run): string[] {
  if (!run.suites?.length) return [];
  const rows = suiteRows(run);
  return [
    '### Suites',
    ...(rows.compared.length > 0 ? [suiteTable(rows.compared)] : []),
    ...(rows.uncompared.length > 0 ? [folded(uncomparedInBrief(rows), suiteTable(rows.uncompared))] : []),
  ];
}

/** The operations in which Java threw most often come first. */
function throwSections(run: Run): string[] {
  const reference = prose(sideLabels(run).reference);
  const throwing = run.ops
    .filter(({ threw }) => threw)
    .sort((a, b) => returnedIn(a) / a.cases - returnedIn(b) / b.cases);
  if (throwing.length === 0) return [];
  const body = table(['Operation', `${reference} returned`, `${reference} threw`, 'Unsupported'], throwing, (op) => [
    code(op.id),
    ...[returnedIn(op), op.threw ?? 0, op.unsupported].map(grouped),
  ]);
  return [folded(`Operations in which ${reference} threw (${grouped(throwing.length)})`, body)];
}

export function renderMarkdown(run: Run, dir: string, since?: Run): string {
  const { status, headline, doubts, gaps } = outcomeOf(run);
  const totals = totalsOf(run);
  const seed = run.command === 'fuzz' ? `, seed ${code(run.seed)}` : '';
  const shard = run.shard ? `, shard ${run.shard.index}/${run.shard.count}` : '';
  return `${[
    '<!-- samebits -->',
    `## ${['✅', '❌', '⚠️'][status]} samebits: ${headline}`,
    `Compared ${prose(pairing(run))}: ${extent(run)}${seed}${shard}.`,
    ...[...doubts, ...gaps, ...run.notices.slice(0, NOTICE_LIMIT)].map((note) => `> Note: ${prose(note)}`),
    table(['Same', 'Within spec', 'Mismatches', 'Unsupported'], [totals], (row) =>
      [row.same, row.withinSpec, row.mismatches, unsupportedCases(run)].map(grouped),
    ),
    ...causeSections(run),
    ...(since ? changeSections(run, since) : []),
    ...findingSections(run),
    ...suiteSections(run),
    ...branchSections(run),
    ...throwSections(run),
    ...(totals.findings.new > 0 ? [`To reproduce one: ${code(`${replayCommand(dir)} ID`)}`] : []),
  ].join('\n\n')}\n`;
}
