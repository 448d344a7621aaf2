// A change of locale data: what prints differently, and where.
import type { JSX } from 'preact';
import { printable } from '../../../support/printable.js';
import { counted } from '../../../support/quantities.js';
import type { SideLabels } from '../../summary/side-labels.js';
import type { Change } from '../values/cause-entry.js';
import { Fold } from '../view/fold.js';
import { anchorOf } from '../view/view.js';
import { Comparison } from './comparison.js';

const CHANGES_AT_FIRST = 4;

interface Props {
  /** The cause's. */
  readonly id: string;
  readonly changes: readonly Change[];
  readonly sides: SideLabels;
}

export function LocaleChanges({ id, changes, sides }: Props): JSX.Element {
  const isOneInput = changes.every(({ label }) => label === changes[0].label);
  const rows = changes.map((change) => ({
    ...change,
    label: printable(isOneInput ? change.where : `${change.where}: ${change.label}`),
  }));
  const heading = isOneInput ? `${printable(changes[0].label)} in` : 'Where';
  const rest = rows.slice(CHANGES_AT_FIRST);
  return (
    <>
      <Comparison heading={heading} rows={rows.slice(0, CHANGES_AT_FIRST)} sides={sides} />
      {rest.length > 0 && (
        <Fold id={anchorOf('changes', id)} class="minor" summary={counted(rest.length, 'more example')}>
          <Comparison heading={heading} rows={rest} sides={sides} />
        </Fold>
      )}
    </>
  );
}

export function Locales({ id, locales }: { id: string; locales: readonly string[] }): JSX.Element {
  return (
    <Fold id={anchorOf('locales', id)} class="minor" summary={`It touches ${counted(locales.length, 'locale')}`}>
      <p class="tags">
        {locales.map((tag) => (
          <code>{`${printable(tag)} `}</code>
        ))}
      </p>
    </Fold>
  );
}
