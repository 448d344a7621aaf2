import type { JSX } from 'preact';
import { useView } from './view-provider.js';
import type { View } from './view.js';

interface Props {
  readonly setting: 'q' | 'operation';
  readonly label: string;
  readonly placeholder?: string;
  /** What else a new search changes. */
  readonly along: View;
}

/** A whole search is one step for Back, however many keys it took. */
export function SearchBox({ setting, label, placeholder = label, along }: Props): JSX.Element {
  const { view, change } = useView();
  const search = (text: string): void =>
    change({ ...along, [setting]: text }, view[setting] && text ? 'adjust' : 'step');
  return (
    <input
      type="search"
      aria-label={label}
      placeholder={placeholder}
      value={view[setting] ?? ''}
      onInput={(event) => search(event.currentTarget.value)}
    />
  );
}
