// For viewers that run no script, as CI servers' often do: in plain text, what the page would draw on request.
import type { JSX } from 'preact';
import { abridged, printable } from '../../../support/printable.js';
import { counted } from '../../../support/quantities.js';
import { shownAnswers } from '../../summary/shown-answers.js';
import type { Entry, PageData } from '../values/page-data.js';
import { PAGE_SIZE } from './findings.js';

const LISTED = 2000;
const LINE_LIMIT = 200;

function inBrief(entry: Entry): string {
  const [expected, actual] = shownAnswers(entry, LINE_LIMIT);
  const heading = `${entry.standing.toUpperCase()} ${entry.op}: ${entry.title} [${entry.id}]`;
  const lines = [heading, `  ${entry.java}`].map((line) => printable(abridged(line, LINE_LIMIT)));
  return [...lines, `  Java    ${expected}`, `  target  ${actual}`].join('\n');
}

export function WithoutScript({ data: { entries, run } }: { data: PageData }): JSX.Element {
  const further = entries.slice(PAGE_SIZE, LISTED);
  const tallies = run.ops.map(
    (op) => `${printable(op.id)}: ${counted(op.cases, 'case')}, ${counted(op.mismatches, 'mismatch', 'mismatches')}`,
  );
  return (
    <noscript>
      {further.length > 0 && <h2>Further findings</h2>}
      {further.length > 0 && <pre>{further.map(inBrief).join('\n\n')}</pre>}
      {entries.length > LISTED && <p>The rest are in run.json.</p>}
      <h2>Every operation</h2>
      <pre>{tallies.join('\n')}</pre>
    </noscript>
  );
}
