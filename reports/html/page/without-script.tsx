// For viewers that run no script, as CI servers' often do: in plain text, what the page would draw on request.
import type { JSX } from 'preact';
import { abridged, printable, printableLines } from '../../../support/printable.js';
import { counted } from '../../../support/quantities.js';
import { shownAnswers } from '../../summary/shown-answers.js';
import type { SideLabels } from '../../summary/side-labels.js';
import { operationsOf } from '../values/coverage.js';
import type { Entry } from '../values/entry.js';
import type { PageData } from '../values/page-data.js';
import { CAUSES_AT_FIRST } from './causes.js';
import { PAGE_SIZE } from './findings.js';

const LISTED = 2000;
const LINE_LIMIT = 200;

function inBrief(entry: Entry, sides: SideLabels): string {
  const [expected, actual] = shownAnswers(entry, LINE_LIMIT);
  const heading = `${entry.standing.toUpperCase()} ${entry.op}: ${entry.title} [${entry.id}]`;
  const lines = [heading, `  ${entry.java}`].map((line) => printable(abridged(line, LINE_LIMIT)));
  return [...lines, `  ${sides.reference}: ${expected}`, `  ${sides.target}: ${actual}`].join('\n');
}

export function WithoutScript({ data: { causes, entries, run, gaps, sides } }: { data: PageData }): JSX.Element {
  const further = entries.slice(PAGE_SIZE, LISTED);
  const advised = causes
    .slice(CAUSES_AT_FIRST)
    .map(({ title, advice, fix }) => printableLines([title, advice, fix].filter(Boolean).join('\n')));
  const tallies = operationsOf(run.ops, gaps).map(({ id, tally, gap }) => {
    const counts = tally && `${counted(tally.cases, 'case')}, ${counted(tally.mismatches, 'mismatch', 'mismatches')}`;
    return printable(`${id}: ${gap === undefined ? counts : `not checked: ${gap}`}`);
  });
  return (
    <noscript>
      {advised.length > 0 && <h2>Further causes</h2>}
      {advised.length > 0 && <pre>{advised.join('\n\n')}</pre>}
      {further.length > 0 && <h2>Further findings</h2>}
      {further.length > 0 && <pre>{further.map((entry) => inBrief(entry, sides)).join('\n\n')}</pre>}
      {entries.length > LISTED && <p>The rest are in run.json.</p>}
      <h2>Every operation</h2>
      <pre>{tallies.join('\n')}</pre>
    </noscript>
  );
}
