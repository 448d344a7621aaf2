import type { JSX } from 'preact';
import { useEffect, useMemo, useState } from 'preact/hooks';
import { counted, grouped } from '../../../support/quantities.js';
import type { PageData } from '../values/page-data.js';
import { FilterBar } from './filter-bar.js';
import { filtered, NO_FILTER, type Filter } from './filter.js';
import { anchorOf, FindingCard } from './finding-card.js';

/** How many findings are drawn at first, and added at a time. */
export const PAGE_SIZE = 25;
const OPEN_UP_TO = 3;

function reveal(anchor: string): void {
  const card = document.getElementById(anchor);
  if (!(card instanceof HTMLDetailsElement)) return;
  card.open = true;
  card.scrollIntoView();
  card.querySelector('summary')?.focus({ preventScroll: true });
}

export function Findings({ data }: { data: PageData }): JSX.Element {
  const { entries, omitted, run } = data;
  const [filter, setFilter] = useState(NO_FILTER);
  const [limit, setLimit] = useState(PAGE_SIZE);
  const [linked, setLinked] = useState<{ anchor: string }>();
  const tallies = useMemo(() => new Map(run.ops.map((op) => [op.id, op])), [run]);
  const matching = useMemo(() => filtered(entries, filter), [entries, filter]);

  useEffect(() => {
    const follow = (): void => setLinked({ anchor: location.hash.slice(1) });
    follow();
    addEventListener('hashchange', follow);
    return () => removeEventListener('hashchange', follow);
  }, []);
  useEffect(() => linked && reveal(linked.anchor), [linked]);

  const changeFilter = (next: Filter): void => {
    setFilter(next);
    setLimit(PAGE_SIZE);
    setLinked(undefined);
  };

  // A linked finding is shown wherever in the list it stands.
  const listed = matching.slice(0, limit);
  const target = linked && entries.find((entry) => anchorOf(entry) === linked.anchor);
  const shown = target && !listed.includes(target) ? [target, ...listed] : listed;
  const openAtFirst = entries.slice(0, entries.length <= OPEN_UP_TO ? OPEN_UP_TO : 1);
  return (
    <section id="findings">
      <h2>Findings</h2>
      <FilterBar entries={entries} filter={filter} onChange={changeFilter} />
      {omitted > 0 && (
        <p class="note doubt">{`${counted(omitted, 'more finding')} did not fit in this page. All are in run.json.`}</p>
      )}
      {shown.map((entry) => (
        <FindingCard
          key={entry.id}
          entry={entry}
          tally={tallies.get(entry.op)}
          data={data}
          open={openAtFirst.includes(entry)}
        />
      ))}
      <div class="more">
        <p role="status">
          {matching.length === 0
            ? 'No finding matches.'
            : `Showing ${grouped(listed.length)} of ${counted(matching.length, 'finding')}.`}
        </p>
        {listed.length < matching.length && (
          <button type="button" class="scripted" onClick={() => setLimit(limit + 2 * PAGE_SIZE)}>
            Show more
          </button>
        )}
      </div>
    </section>
  );
}
