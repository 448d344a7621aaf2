import type { ComponentChildren, JSX } from 'preact';
import { printable } from '../../../support/printable.js';

interface Props {
  readonly label: string;
  readonly columns: readonly string[];
  readonly children: ComponentChildren;
}

/** A table that scrolls within its own frame, by keyboard too. */
export function Table({ label, columns, children }: Props): JSX.Element {
  return (
    <div class="scroller card" role="region" aria-label={label} tabIndex={0}>
      <table>
        <thead>
          <tr>
            {columns.map((name) => (
              <th scope="col">{printable(name)}</th>
            ))}
          </tr>
        </thead>
        <tbody>{children}</tbody>
      </table>
    </div>
  );
}
