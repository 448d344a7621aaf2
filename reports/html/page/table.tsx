import type { ComponentChildren, JSX } from 'preact';
import { printable } from '../../../support/printable.js';

interface Props {
  readonly label: string;
  readonly columns: readonly string[];
  /** What some of the columns mean, by name. */
  readonly meanings?: ReadonlyMap<string, string>;
  readonly children: ComponentChildren;
}

/** A table that scrolls within its own frame, by keyboard too. */
export function Table({ label, columns, meanings, children }: Props): JSX.Element {
  return (
    <div class="scroller card" role="region" aria-label={label} tabIndex={0}>
      <table>
        <thead>
          <tr>
            {columns.map((name) => (
              <th scope="col" title={meanings?.get(name)}>
                {printable(name)}
              </th>
            ))}
          </tr>
        </thead>
        <tbody>{children}</tbody>
      </table>
    </div>
  );
}
