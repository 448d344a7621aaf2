// A change of locale data: what prints differently, and where.
import type { JSX } from 'preact';
import { printable } from '../../../support/printable.js';
import { counted } from '../../../support/quantities.js';
import type { SideLabels } from '../../summary/side-labels.js';
import type { Change } from '../values/cause-entry.js';
import { Fold } from '../view/fold.js';
import { anchorOf } from '../view/view.js';
import { Comparison } from './comparison.js';

const CHANGES_AT_FIRST = 5;

interface Props {
  /** The cause's. */
  readonly id: string;
  readonly changes: readonly Change[];
  readonly sides: SideLabels;
}

function Tags({ locales }: { locales: readonly string[] }): JSX.Element {
  return (
    <span class="tags">
      {locales.map((tag) => (
        <code>{`${printable(tag)} `}</code>
      ))}
    </span>
  );
}

/** The first rows are for reading at a glance. The fold has them again, with every locale and every character spelt. */
export function LocaleChanges({ id, changes, sides }: Props): JSX.Element {
  const isOneInput = changes.every(({ label }) => label === changes[0].label);
  const heading = isOneInput ? `${printable(changes[0].label)} in` : 'What, and where';
  const nameOf = ({ label, where }: Change): string => printable(isOneInput ? where : `${label} in ${where}`);
  const first = changes.slice(0, CHANGES_AT_FIRST).map((change) => ({ ...change, label: nameOf(change) }));
  const all = changes.map((change) => ({ ...change, label: [nameOf(change), <Tags locales={change.locales} />] }));
  return (
    <>
      <Comparison heading={heading} rows={first} sides={sides} plainBlanks />
      <Fold id={anchorOf('changes', id)} class="minor" summary={`${counted(all.length, 'change')} in full`}>
        <Comparison heading={heading} rows={all} sides={sides} />
      </Fold>
    </>
  );
}

export function Locales({ id, locales }: { id: string; locales: readonly string[] }): JSX.Element {
  return (
    <Fold id={anchorOf('locales', id)} class="minor" summary={`It touches ${counted(locales.length, 'locale')}`}>
      <Tags locales={locales} />
    </Fold>
  );
}
