// The top of the page: the outcome, and what was compared with what.
import type { JSX } from 'preact';
import type { Run } from '../../../storage/run/run.js';
import { printable } from '../../../support/printable.js';
import { counted, duration, grouped } from '../../../support/quantities.js';
import { extent, moment, sideName } from '../../../storage/run/wording.js';
import { Prose } from '../parts/text.js';
import type { PageData } from '../values/page-data.js';
import { Fold } from '../view/fold.js';

/** More notes than this would push the causes off the first screen. */
const NOTES_IN_FULL = 2;

const OUTCOMES = [
  { tone: 'good', sign: '✓' },
  { tone: 'bad', sign: '✕' },
  { tone: 'doubt', sign: '!' },
];

function factsOf(run: Run): [string, string][] {
  const { settings, shard } = run;
  const budget = settings.cases
    ? `${grouped(settings.cases)} cases an operation`
    : settings.time && duration(settings.time);
  const facts: [string, string | 0 | false | undefined][] = [
    ['Command', `${run.command}${settings.strict ? ' --strict' : ''}`],
    ['Seed', run.command === 'fuzz' && run.seed],
    ['Budget', budget],
    ['Shard', shard && `${shard.index} of ${shard.count}`],
    ['JDK', String(run.jdk)],
    ['Node', `${run.node} on ${run.platform}`],
    ['Started', moment(run.startedAt)],
  ];
  return facts.filter((fact): fact is [string, string] => Boolean(fact[1]));
}

function Verdicts({ data: { totals } }: { data: PageData }): JSX.Element {
  const verdicts = [
    { name: 'Same bits', count: totals.same, tone: 'good' },
    { name: 'Within spec', count: totals.withinSpec, tone: 'calm' },
    { name: 'Mismatches', count: totals.mismatches, tone: 'bad' },
    { name: 'Unsupported', count: totals.unsupported, tone: 'quiet' },
  ];
  return (
    <>
      <div class="proportions" aria-hidden="true">
        {verdicts.map(({ count, tone }) => count > 0 && <span class={tone} style={{ flexGrow: count }} />)}
      </div>
      <dl class="verdicts">
        {verdicts.map(({ name, count, tone }) => (
          <div class={tone}>
            <dt>{name}</dt>
            <dd>{grouped(count)}</dd>
          </div>
        ))}
      </dl>
    </>
  );
}

function Note({ text }: { text: string }): JSX.Element {
  return (
    <p class="note doubt">
      <Prose text={text} />
    </p>
  );
}

function Notes({ data: { run, outcome, causes } }: { data: PageData }): JSX.Element {
  const notes = [...outcome.gaps, ...run.notices].map((text) => <Note text={text} />);
  if (notes.length <= NOTES_IN_FULL) return <>{notes}</>;
  const summary = `${counted(notes.length, 'note')}${outcome.gaps.length > 0 ? ', with what was not checked and why' : ''}`;
  return (
    <Fold id="notes" class="minor" openAtFirst={outcome.status !== 1 || causes.length === 0} summary={summary}>
      {notes}
    </Fold>
  );
}

export function Summary({ data }: { data: PageData }): JSX.Element {
  const { run, outcome, since } = data;
  const { tone, sign } = OUTCOMES[outcome.status];
  const [found, ...gaps] = outcome.headline.split('; ');
  return (
    <section class="summary card">
      <h1 class={tone}>
        <span class="sign" aria-hidden="true">
          {sign}
        </span>
        <span>
          {found}
          {gaps.length > 0 && <span class="joint">; </span>}
          {gaps.length > 0 && <small>{gaps.join('; ')}</small>}
        </span>
      </h1>
      <p class="pairing">
        <b>{printable(sideName(run.target))}</b> against <b>{printable(sideName(run.reference))}</b>
        {`: ${extent(run).replace(/ (?=m?s$)/, '\u00a0')}.`}
      </p>
      {since && <p class="note calm">{printable(`Since the run of ${moment(since.startedAt)}: ${since.brief}.`)}</p>}
      {outcome.doubts.map((text) => (
        <Note text={text} />
      ))}
      <Verdicts data={data} />
      <Notes data={data} />
    </section>
  );
}

export function Facts({ run }: { run: Run }): JSX.Element {
  return (
    <dl class="facts">
      {factsOf(run).map(([name, text]) => (
        <div>
          <dt>{name}</dt>
          <dd>{printable(text)}</dd>
        </div>
      ))}
    </dl>
  );
}
