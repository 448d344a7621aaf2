import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import type { OperationTally } from '../../../storage/run/run.js';
import { frequency } from '../../../storage/run/wording.js';
import { aroundDifference, printable } from '../../../support/printable.js';
import type { SideLabels } from '../../summary/side-labels.js';
import { StandingBadge } from '../parts/badge.js';
import { CopyButton } from '../parts/copy-button.js';
import { Code, Prose } from '../parts/text.js';
import { briefSource, differingTexts, type Entry, type Example } from '../values/entry.js';
import type { PageData } from '../values/page-data.js';
import { Fold } from '../view/fold.js';
import { Link } from '../view/link.js';
import { anchorOf } from '../view/view.js';
import { Answers, Inputs } from './answers.js';
import { FindingCharts } from './charts.js';
import { ExampleSource, Reproduction } from './reproduction.js';
import { SuspectLines } from './suspect-lines.js';

const GLIMPSE = 72;

interface BodyProps {
  readonly entry: Entry;
  readonly tally?: OperationTally;
  readonly data: PageData;
}

function remarksOn({ standing, kind, shrunk, reason, onlyExtreme }: Entry): string[] {
  return [
    reason && `Reason in the baseline: ${reason}`,
    standing === 'fixed' && 'It no longer occurs. --update-baseline removes it from the baseline.',
    standing === 'gone' && 'This is what the earlier run found. This run did not meet it.',
    kind === 'unstable' && 'The target gave another answer when it was asked again.',
    kind === 'reference' && 'The reference failed on this input, so the target was not judged.',
    !shrunk && standing !== 'fixed' && 'The example is as it was found, not shrunk.',
    onlyExtreme && 'Only extreme inputs fail: everyday ones were tried, and none failed in this way.',
  ].filter((remark): remark is string => Boolean(remark));
}

function Glimpse({ example, sides }: { example: Example; sides: SideLabels }): JSX.Element {
  // Of several lines, the last is the call whose answer differs.
  const call = briefSource(example).trimEnd().replace(/^.*\n/s, '… ');
  const part = example.part ?? example.probes?.at(0)?.label;
  const [expected, actual] = aroundDifference(...differingTexts(example), GLIMPSE);
  return (
    <span class="glimpse">
      <Code text={call.length > GLIMPSE ? `${call.slice(0, GLIMPSE).trimEnd()}…` : call} />
      {part && <Code text={part} />}
      <span>
        {sides.reference} <code>{printable(expected)}</code>
      </span>
      <span>
        {sides.target} <code>{printable(actual)}</code>
      </span>
    </span>
  );
}

interface CaseProps {
  readonly title?: string;
  readonly example: Example;
  readonly sides: SideLabels;
  readonly inDetail?: boolean;
}

function Case({ title, example, sides, inDetail }: CaseProps): JSX.Element {
  return (
    <div class="case">
      {title && <h3>{title}</h3>}
      <ExampleSource example={example} />
      {inDetail && <Inputs example={example} />}
      <Answers example={example} sides={sides} inDetail={inDetail} />
    </div>
  );
}

function Body({ entry, tally, data }: BodyProps): JSX.Element {
  const { standing, explanation, everyday } = entry;
  const cause = data.causes.find(({ id }) => id === entry.causeId);
  const hasTwo = everyday !== undefined && everyday.java !== entry.java;
  const anchor = anchorOf('finding', entry.id);
  return (
    <div class="body">
      {remarksOn(entry).map((remark) => (
        <p class="note quiet">{printable(remark)}</p>
      ))}
      <div class="cases">
        {hasTwo && <Case title="An everyday example" example={everyday} sides={data.sides} />}
        <Case title={hasTwo ? 'The smallest example' : undefined} example={entry} sides={data.sides} inDetail />
      </div>
      <SuspectLines lines={entry.lines} />
      {explanation && explanation.length > 0 && (
        <div>
          <h3>Step by step</h3>
          <pre class="steps">{explanation.map(printable).join('\n')}</pre>
        </div>
      )}
      {tally && standing !== 'gone' && standing !== 'fixed' && (
        <FindingCharts entry={entry} tally={tally} data={data} />
      )}
      <Reproduction entry={entry} data={data} cases={tally?.cases ?? 0} />
      <div class="links">
        {cause && (
          <Link to={{ at: anchorOf('cause', cause.id) }}>
            Cause: <Prose text={cause.title} />
          </Link>
        )}
        <a class="permalink" href={`#${anchor}`}>{`Finding ${printable(entry.id)}`}</a>
        <CopyButton label="Copy link" text={() => `${location.href.split('#')[0]}#${anchor}`} />
      </div>
    </div>
  );
}

export function FindingCard({ entry, tally, data, openAtFirst }: BodyProps & { openAtFirst: boolean }): JSX.Element {
  const { standing } = entry;
  const cases = tally ? tally.cases - tally.unsupported : 0;
  // Each key of a search draws the list again, and a body is slow to draw.
  const body = useMemo(() => <Body entry={entry} tally={tally} data={data} />, [entry, tally, data]);
  const summary = (
    <>
      <span class="heading">
        <StandingBadge standing={standing} />
        {entry.appeared && <span class="badge calm">Appeared</span>}
        <Code class="op" text={entry.op} />
        <span class="title">{printable(entry.title)}</span>
        <span class="frequency">{standing === 'gone' ? 'in the earlier run' : frequency(entry, cases)}</span>
      </span>
      <Glimpse example={entry.everyday ?? entry} sides={data.sides} />
    </>
  );
  return (
    <Fold id={anchorOf('finding', entry.id)} class="finding card" openAtFirst={openAtFirst} summary={summary}>
      {body}
    </Fold>
  );
}
