// The start of what a command prints: each cause with its fix, and then its findings. A run with many findings prints
// an example of its first causes and a line for each other one, so that a CI log stays short.
import type { FailingCase, Finding, Run } from '../storage/run/run.js';
import { suspectLines } from '../storage/run/source-line.js';
import { frequency } from '../storage/run/wording.js';
import { abridged, printable } from '../support/printable.js';
import { counted, grouped } from '../support/quantities.js';
import { extentOf, ONLY_EXTREME, openCauses, otherExample, someLocales, type OpenCause } from './summary/causes.js';
import { shownAnswers, shownTexts } from './summary/shown-answers.js';
import { sideLabels, titleBetween, type SideLabels } from './summary/side-labels.js';
import { casesByOperation, standingOf } from './summary/totals.js';

/** Up to this many findings are all listed. */
export const FEW_FINDINGS = 40;
const FINDINGS_IN_FULL = 12;
/** Of a run with more findings. */
const CAUSES_IN_FULL = 4;
const CAUSES_IN_A_LINE = 30;
const CHANGES_LISTED = 8;
const LOCALES_LISTED = 12;
const LINE_LIMIT = 200;
const PROSE_WIDTH = 100;

const LABELS = { new: 'NEW', known: 'KNOWN', fixed: 'FIXED', reference: 'REFERENCE FAILED' };

export function oneLine(text: string): string {
  return printable(abridged(text, LINE_LIMIT));
}

export function described({ op, title, id }: Finding, sides: SideLabels): string {
  return `${oneLine(op)}: ${oneLine(titleBetween(title, sides))}  [${oneLine(id)}]`;
}

/** Lines with a label before the first, in a column that fits the sides' names. */
function rows(sides: SideLabels, label: string, lines: readonly string[]): string[] {
  const width = Math.max('look at'.length, sides.reference.length + 1, sides.target.length + 1);
  return lines.map((line, index) => `  ${(index === 0 ? label : '').padEnd(width)} ${line}`);
}

const findingLine = (finding: Finding, sides: SideLabels): string =>
  `${LABELS[standingOf(finding)]} ${described(finding, sides)}`;

function exampleLines(example: FailingCase, sides: SideLabels): string[] {
  const [expected, actual] = shownAnswers(example, LINE_LIMIT);
  return [
    ...rows(
      sides,
      'input',
      abridged(example.java, 5 * LINE_LIMIT)
        .split('\n')
        .map(printable),
    ),
    ...rows(sides, sides.reference, [expected]),
    ...rows(sides, sides.target, [actual]),
  ];
}

function findingInFull(finding: Finding, cases: number, sides: SideLabels): string[] {
  const everyday = otherExample(finding);
  return [
    findingLine(finding, sides),
    ...exampleLines(finding, sides),
    ...rows(sides, 'seen', [`${frequency(finding, cases)}${finding.onlyExtreme ? `; ${ONLY_EXTREME}` : ''}`]),
    ...rows(sides, 'look at', suspectLines(finding).map(printable)),
    ...(everyday ? ['  An everyday input that fails too:', ...exampleLines(everyday, sides)] : []),
  ];
}

function causeLine(cause: OpenCause, sides: SideLabels): string {
  return `CAUSE ${oneLine(titleBetween(cause.title, sides))} (${extentOf(cause)}${cause.onlyExtreme ? ', extreme inputs only' : ''})`;
}

function changeLines({ changes = [], locales = [] }: OpenCause, sides: SideLabels): string[] {
  const listed = changes.slice(0, CHANGES_LISTED).map((row) => {
    const [expected, actual] = shownTexts(row.expected, row.actual, LINE_LIMIT);
    return `${oneLine(row.label)} in ${oneLine(someLocales(row.locales))}: "${expected}" on ${sides.reference}, "${actual}" on ${sides.target}`;
  });
  return [
    ...rows(sides, 'prints', listed),
    ...rows(sides, 'in', locales.length > 0 ? [oneLine(someLocales(locales, LOCALES_LISTED))] : []),
  ];
}

function causeInFull(cause: OpenCause, sides: SideLabels): string[] {
  const wrapped = cause.advice?.match(new RegExp(`\\S.{0,${PROSE_WIDTH}}(?= |$)`, 'g')) ?? [];
  return [
    causeLine(cause, sides),
    ...changeLines(cause, sides),
    ...rows(sides, 'advice', wrapped),
    ...rows(sides, 'fix', cause.fix?.split('\n') ?? []),
  ];
}

/** Each cause's first, then each one's second, so that none crowds out the rest. */
function chosenFindings(causes: readonly OpenCause[], count: number): Set<Finding> {
  const turns = causes.flatMap(({ open }) => open.slice(0, count).map((finding, turn) => ({ finding, turn })));
  return new Set(
    turns
      .sort((a, b) => a.turn - b.turn)
      .slice(0, count)
      .map(({ finding }) => finding),
  );
}

/** Blocks of lines. Known findings are left out: nobody needs to hear about them again. */
export function causeBlocks(run: Run): string[][] {
  const [causes, casesOf, sides] = [openCauses(run), casesByOperation(run), sideLabels(run)];
  const total = causes.reduce((sum, { open }) => sum + open.length, 0);
  const areFew = total <= FEW_FINDINGS;
  const leading = areFew ? causes : causes.slice(0, CAUSES_IN_FULL);
  const inFull = chosenFindings(leading, areFew ? FINDINGS_IN_FULL : CAUSES_IN_FULL);
  const fixed = run.findings.filter((finding) => standingOf(finding) === 'fixed');
  return [
    ...leading.map((cause) => [
      ...causeInFull(cause, sides),
      ...cause.open.flatMap((finding) => {
        if (inFull.has(finding)) return findingInFull(finding, casesOf(finding), sides);
        return areFew ? [findingLine(finding, sides)] : [];
      }),
    ]),
    [
      ...causes.slice(leading.length, leading.length + CAUSES_IN_A_LINE).map((cause) => causeLine(cause, sides)),
      ...(areFew ? [] : [`The report has all ${grouped(total)} findings, in ${counted(causes.length, 'cause')}.`]),
    ],
    [
      ...fixed.slice(0, FEW_FINDINGS).map((finding) => findingLine(finding, sides)),
      ...(fixed.length > FEW_FINDINGS ? [`… and ${grouped(fixed.length - FEW_FINDINGS)} more in the report`] : []),
    ],
  ];
}
