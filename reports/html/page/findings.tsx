import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { counted } from '../../../support/quantities.js';
import { hasStatus, NO_FILTER, searched } from '../values/filter.js';
import type { PageData } from '../values/page-data.js';
import { GrowingList } from '../view/growing-list.js';
import { Link } from '../view/link.js';
import { useView } from '../view/view-provider.js';
import { anchorOf } from '../view/view.js';
import { FilterBar } from './filter-bar.js';
import { FindingCard } from './finding-card.js';

/** How many findings are drawn at first. */
export const PAGE_SIZE = 25;
const OPEN_UP_TO = 3;

export function Findings({ data }: { data: PageData }): JSX.Element {
  const { entries, omitted, run } = data;
  const { view } = useView();
  const tallies = useMemo(() => new Map(run.ops.map((op) => [op.id, op])), [run]);
  const found = useMemo(() => searched(data, view), [data, view.q, view.class, view.cause]);
  const matching = found.filter((entry) => hasStatus(entry, view.status));
  const linked = useMemo(() => entries.find(({ id }) => anchorOf('finding', id) === view.at), [entries, view.at]);
  const isFilteredOut = linked !== undefined && !matching.includes(linked);
  const clear = <Link to={{ ...NO_FILTER, at: linked ? view.at : 'findings' }}>Clear the filters</Link>;
  return (
    <section id="findings">
      <h2>Findings</h2>
      <FilterBar data={data} found={found} />
      {omitted.findings > 0 && (
        <p class="note doubt">{`${counted(omitted.findings, 'more finding')} did not fit in this page. All are in run.json.`}</p>
      )}
      {isFilteredOut && (
        <p class="note calm">The linked finding is shown first, but the filters leave it out. {clear}</p>
      )}
      {matching.length === 0 && !isFilteredOut && <p class="note quiet">No finding matches. {clear}</p>}
      <GrowingList of="findings" noun="finding" items={matching} atFirst={PAGE_SIZE} linked={linked}>
        {(entry) => (
          <FindingCard
            key={entry.id}
            entry={entry}
            tally={tallies.get(entry.op)}
            data={data}
            openAtFirst={entries.length <= OPEN_UP_TO}
          />
        )}
      </GrowingList>
    </section>
  );
}
