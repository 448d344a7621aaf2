import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { grouped } from '../../../support/quantities.js';
import type { Entry } from '../values/page-data.js';
import { groupNameOf, isInView, VIEWS, type Filter, type View } from './filter.js';

interface Props {
  readonly entries: readonly Entry[];
  readonly filter: Filter;
  readonly onChange: (filter: Filter) => void;
}

export function FilterBar({ entries, filter, onChange }: Props): JSX.Element {
  const groups = useMemo(() => [...new Set(entries.map(groupNameOf))].sort(), [entries]);
  const views = (Object.keys(VIEWS) as View[])
    .map((view) => ({ view, count: entries.filter((entry) => isInView(entry, view)).length }))
    .filter(({ count }) => count > 0);
  return (
    <div class="filters scripted">
      <input
        type="search"
        aria-label="Search the findings"
        placeholder="Search by operation, title, value or id"
        value={filter.query}
        onInput={(event) => onChange({ ...filter, query: event.currentTarget.value })}
      />
      <select
        aria-label="Java class"
        value={filter.group}
        onChange={(event) => onChange({ ...filter, group: event.currentTarget.value })}
      >
        <option value="">All classes</option>
        {groups.map((group) => (
          <option value={group}>{group}</option>
        ))}
      </select>
      <div class="views" role="group" aria-label="Status">
        {views.map(({ view, count }) => (
          <button type="button" aria-pressed={filter.view === view} onClick={() => onChange({ ...filter, view })}>
            {`${VIEWS[view]} ${grouped(count)}`}
          </button>
        ))}
      </div>
    </div>
  );
}
