import type { ComponentChildren, JSX } from 'preact';
import { capitalised, type SideLabels } from '../../summary/side-labels.js';
import { MarkedText } from '../parts/marked-text.js';

interface Props {
  readonly heading: string;
  readonly rows: readonly { readonly label: ComponentChildren; readonly expected: string; readonly actual: string }[];
  readonly sides: SideLabels;
  readonly plainBlanks?: boolean;
}

/** Several labelled texts of both sides, with what differs marked. */
export function Comparison({ heading, rows, sides, plainBlanks }: Props): JSX.Element {
  return (
    <table class="comparison">
      <thead>
        <tr>
          {[heading, capitalised(sides.reference), capitalised(sides.target)].map((name) => (
            <th scope="col">{name}</th>
          ))}
        </tr>
      </thead>
      <tbody>
        {rows.map(({ label, expected, actual }) => (
          <tr>
            <th scope="row">{label}</th>
            <td data-side={capitalised(sides.reference)}>
              <code>
                <MarkedText text={expected} other={actual} plainBlanks={plainBlanks} />
              </code>
            </td>
            <td data-side={capitalised(sides.target)}>
              <code>
                <MarkedText text={actual} other={expected} plainBlanks={plainBlanks} />
              </code>
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}
