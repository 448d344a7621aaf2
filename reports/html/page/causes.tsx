// What the page leads with: the few mistakes behind the findings, each with an example and its fix.
import type { JSX } from 'preact';
import { counted } from '../../../support/quantities.js';
import type { SideLabels } from '../../summary/side-labels.js';
import { StandingBadge } from '../parts/badge.js';
import { Prose, Source } from '../parts/text.js';
import type { CauseEntry } from '../values/cause-entry.js';
import { briefSource } from '../values/entry.js';
import { NO_FILTER } from '../values/filter.js';
import type { PageData } from '../values/page-data.js';
import { Fold } from '../view/fold.js';
import { GrowingList } from '../view/growing-list.js';
import { Link } from '../view/link.js';
import { useView } from '../view/view-provider.js';
import { anchorOf } from '../view/view.js';
import { Answers } from './answers.js';
import { LocaleChanges, Locales } from './locale-changes.js';
import { SuspectLines } from './suspect-lines.js';

export const CAUSES_AT_FIRST = 12;
const OPEN_AT_FIRST = 5;
const PROBES_SHOWN = 3;

interface Props {
  readonly cause: CauseEntry;
  readonly sides: SideLabels;
}

function Advice({ cause: { advice, fix, findings, standing } }: Props): JSX.Element {
  const likeness = findings > 1 ? ' The findings only look alike, and may have several causes.' : '';
  const unexplained =
    standing === 'reference'
      ? 'The reference gave no answer, so the target was not judged.'
      : `What causes this is not known.${likeness}`;
  return (
    <>
      <p class={advice ? undefined : 'unexplained'}>
        <Prose text={advice ?? unexplained} />
      </p>
      {fix && <Source text={fix} label="Copy fix" />}
    </>
  );
}

function Evidence({ cause: { id, changes, example }, sides }: Props): JSX.Element {
  if (changes?.length) return <LocaleChanges id={id} changes={changes} sides={sides} />;
  return (
    <>
      <Source text={briefSource(example)} />
      <Answers example={{ ...example, probes: example.probes?.slice(0, PROBES_SHOWN) }} sides={sides} />
    </>
  );
}

function CauseCard({ cause, sides, openAtFirst }: Props & { openAtFirst: boolean }): JSX.Element {
  const { id, title, advice, standing, findings, operations, locales } = cause;
  const summary = (
    <span class="heading">
      <b class="title">
        <Prose text={title} />
      </b>
      {standing !== 'new' && <StandingBadge standing={standing} />}
      {!advice && standing !== 'reference' && !title.startsWith('Unexplained') && (
        <span class="badge doubt">Unexplained</span>
      )}
      {cause.isEveryday && <span class="badge bad">Everyday inputs</span>}
      {cause.onlyExtreme && <span class="badge quiet">Only extreme inputs</span>}
      <span class="frequency">{counted(findings, 'finding')}</span>
    </span>
  );
  return (
    <Fold id={anchorOf('cause', id)} class="cause card" openAtFirst={openAtFirst} summary={summary}>
      <div class="body">
        <div class="evidence">
          <Evidence cause={cause} sides={sides} />
        </div>
        <div class="advice">
          <Advice cause={cause} sides={sides} />
          <SuspectLines lines={cause.lines} />
          {locales && <Locales id={id} locales={locales} />}
        </div>
        <p class="where">
          <Prose text={`In ${operations}. `} />
          <span class="scripted">
            <Link to={{ ...NO_FILTER, at: 'findings', cause: id }}>{`See ${counted(findings, 'finding')}`}</Link>
          </span>
        </p>
      </div>
    </Fold>
  );
}

export function Causes({ data: { causes, omitted, sides } }: { data: PageData }): JSX.Element {
  const { view } = useView();
  const linked = causes.find(({ id }) => anchorOf('cause', id) === view.at);
  const opened = causes.slice(0, OPEN_AT_FIRST).filter(({ standing }) => standing !== 'known');
  const count = causes.length + omitted.causes;
  return (
    <section id="causes">
      <h2>
        {sides.isUpgrade ? 'What changed' : 'What to fix'}{' '}
        <small>{`${counted(count, 'cause')}${count > 1 ? ', most important first' : ''}`}</small>
      </h2>
      <GrowingList of="causes" noun="cause" items={causes} atFirst={CAUSES_AT_FIRST} linked={linked}>
        {(cause) => <CauseCard key={cause.id} cause={cause} sides={sides} openAtFirst={opened.includes(cause)} />}
      </GrowingList>
      {omitted.causes > 0 && (
        <p class="note doubt">{`${counted(omitted.causes, 'more cause')} did not fit in this page. All are in run.json.`}</p>
      )}
    </section>
  );
}
