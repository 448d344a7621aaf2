// The operations whose results differ from Java's and are allowed to. They have no finding to show it in.
import type { JSX } from 'preact';
import type { OperationTally } from '../../../storage/run/run.js';
import { comparedIn } from '../../../storage/run/tallies.js';
import { counted, grouped } from '../../../support/quantities.js';
import { Code } from '../parts/text.js';
import type { Allowance } from '../values/allowances.js';
import type { PageData } from '../values/page-data.js';
import { GrowingList } from '../view/growing-list.js';
import { UlpChart } from './charts.js';

const AT_FIRST = 6;

function Allowed({ tally, allowance }: { tally: OperationTally; allowance: Allowance }): JSX.Element {
  const { withinSpec, mismatches, ulps } = tally;
  const title = <Code text={tally.id} />;
  const allowed = `${grouped(withinSpec)} of ${counted(comparedIn(tally), 'case')} within spec. ${allowance.reason}`;
  if (allowance.isDistance && Object.keys(ulps).length > 0) {
    const remark = `${mismatches > 0 ? 'The mismatches are among them. ' : ''}${allowed}`;
    return <UlpChart tally={tally} title={title} remark={remark} />;
  }
  return (
    <figure class="chart">
      <h3>{title}</h3>
      <figcaption>{allowed}</figcaption>
    </figure>
  );
}

export function Distances({ data: { run, allowances } }: { data: PageData }): JSX.Element | null {
  if (allowances.length === 0) return null;
  return (
    <section id="within-spec">
      <h2>Within spec</h2>
      <p class="lead">
        Differences that are allowed, unless you pass <code>--strict</code>. An ulp is one step in a number’s last
        place.
      </p>
      <GrowingList of="distances" noun="operation" items={allowances} atFirst={AT_FIRST} class="charts card">
        {(allowance) => <Allowed key={allowance.op} tally={run.ops[allowance.op]} allowance={allowance} />}
      </GrowingList>
    </section>
  );
}
