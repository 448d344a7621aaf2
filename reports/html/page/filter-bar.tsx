import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { abridged, printable } from '../../../support/printable.js';
import { grouped } from '../../../support/quantities.js';
import type { Entry } from '../values/entry.js';
import { groupNameOf, hasStatus, STATUSES } from '../values/filter.js';
import type { PageData } from '../values/page-data.js';
import { SearchBox } from '../view/search-box.js';
import { useView } from '../view/view-provider.js';
import type { View } from '../view/view.js';

const OPTION_LIMIT = 80;
/** A link to a filtered list leads to the list, which is short again. */
const WITH_A_FILTER: View = { at: 'findings', findings: '' };

interface ChoiceProps {
  readonly setting: 'class' | 'cause';
  readonly label: string;
  readonly all: string;
  /** Each value's text. */
  readonly options: ReadonlyMap<string, string>;
}

/** A link may name a value that this run does not have. It is listed too, to show why nothing matches. */
function Choice({ setting, label, all, options }: ChoiceProps): JSX.Element {
  const { view, change } = useView();
  const chosen = view[setting] ?? '';
  return (
    <select
      aria-label={label}
      value={chosen}
      onChange={(event) => change({ ...WITH_A_FILTER, [setting]: event.currentTarget.value }, 'step')}
    >
      {Array.from(new Map([['', all], ...options]), ([value, text]) => (
        <option value={value}>{printable(abridged(text, OPTION_LIMIT))}</option>
      ))}
      {chosen !== '' && !options.has(chosen) && <option value={chosen}>{printable(chosen)}</option>}
    </select>
  );
}

/** The counts are of `found`: what the other filters have left. */
export function FilterBar({ data, found }: { data: PageData; found: readonly Entry[] }): JSX.Element {
  const { view, change } = useView();
  const { entries, causes } = data;
  const groups = useMemo(() => [...new Set(entries.map(groupNameOf))].sort(), [entries]);
  const statuses = Object.entries(STATUSES).filter(
    ([status]) => status === view.status || entries.some((entry) => hasStatus(entry, status)),
  );
  return (
    <div class="filters scripted">
      <SearchBox
        setting="q"
        label="Search the findings"
        placeholder="Search by operation, title, value or id"
        along={WITH_A_FILTER}
      />
      <Choice
        setting="cause"
        label="Cause"
        all="All causes"
        options={new Map(causes.map((each) => [each.id, each.title]))}
      />
      <Choice
        setting="class"
        label="Java class"
        all="All classes"
        options={new Map(groups.map((name) => [name, name]))}
      />
      <div class="views" role="group" aria-label="Status">
        {statuses.map(([status, name]) => (
          <button
            key={status}
            type="button"
            aria-pressed={(view.status ?? '') === status}
            onClick={() => change({ ...WITH_A_FILTER, status }, 'step')}
          >
            {`${name} ${grouped(found.filter((entry) => hasStatus(entry, status)).length)}`}
          </button>
        ))}
      </div>
    </div>
  );
}
