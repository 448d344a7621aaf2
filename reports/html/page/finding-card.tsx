import type { JSX } from 'preact';
import type { OperationTally } from '../../../storage/run/run.js';
import { printable } from '../../../support/printable.js';
import { answerPair, frequency } from '../../../storage/run/wording.js';
import type { Entry, PageData } from '../values/page-data.js';
import { Answers, Inputs } from './answers.js';
import { RangeChart, UlpChart } from './charts.js';
import { VIEWS } from './filter.js';
import { JavaSource, Reproduction } from './reproduction.js';

const TONES = { new: 'bad', reference: 'doubt', known: 'quiet', fixed: 'good', gone: 'good' };
const GLIMPSE = 72;

interface Props {
  readonly entry: Entry;
  readonly tally?: OperationTally;
  readonly data: PageData;
  readonly open: boolean;
}

export function anchorOf({ id }: Entry): string {
  return `finding-${id.replace(/[^\w-]/g, '_')}`;
}

function remarksOn({ standing, kind, shrunk, reason }: Entry): string[] {
  return [
    reason && `Reason in the baseline: ${reason}`,
    standing === 'fixed' && 'It no longer occurs. --update-baseline removes it from the baseline.',
    standing === 'gone' && 'This is what the earlier run found. This run did not meet it.',
    kind === 'unstable' && 'The target gave another answer when it was asked again.',
    kind === 'reference' && 'The reference failed on this input, so the target was not judged.',
    !shrunk && standing !== 'fixed' && 'The example is as it was found, not shrunk.',
  ].filter((remark): remark is string => Boolean(remark));
}

function Glimpse({ entry }: { entry: Entry }): JSX.Element {
  const start = (text: string): string =>
    printable(text.length > GLIMPSE ? `${text.slice(0, GLIMPSE).trimEnd()}…` : text);
  const [java, expected, actual] = [entry.java, ...answerPair(entry)].map(start);
  return (
    <span class="glimpse">
      <code>{java}</code>
      <span>
        Java <code>{expected}</code>
      </span>
      <span>
        target <code>{actual}</code>
      </span>
    </span>
  );
}

export function FindingCard({ entry, tally, data, open }: Props): JSX.Element {
  const { standing, explanation } = entry;
  const isCurrent = standing !== 'gone' && standing !== 'fixed';
  const cases = tally ? tally.cases - tally.unsupported : 0;
  return (
    <details class="finding card" id={anchorOf(entry)} open={open}>
      <summary>
        <span class="heading">
          <span class={`badge ${TONES[standing]}`}>{VIEWS[standing]}</span>
          {entry.appeared && <span class="badge calm">Appeared</span>}
          <code class="op">{printable(entry.op)}</code>
          <span class="title">{printable(entry.title)}</span>
          <span class="frequency">{standing === 'gone' ? 'in the earlier run' : frequency(entry, cases)}</span>
        </span>
        <Glimpse entry={entry} />
      </summary>
      <div class="body">
        {remarksOn(entry).map((remark) => (
          <p class="note quiet">{printable(remark)}</p>
        ))}
        <JavaSource entry={entry} />
        <Inputs entry={entry} />
        <Answers entry={entry} />
        {explanation && explanation.length > 0 && (
          <div>
            <h3>Step by step</h3>
            <pre class="steps">{explanation.map(printable).join('\n')}</pre>
          </div>
        )}
        {tally && isCurrent && (
          <div class="charts">
            <RangeChart tally={tally} />
            <UlpChart tally={tally} title="Distance from Java’s result" />
          </div>
        )}
        <Reproduction entry={entry} data={data} cases={tally?.cases ?? 0} />
        <a class="permalink" href={`#${anchorOf(entry)}`}>
          {`Link to finding ${printable(entry.id)}`}
        </a>
      </div>
    </details>
  );
}
