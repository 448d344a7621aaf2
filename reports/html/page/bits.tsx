import type { JSX } from 'preact';
import { counted } from '../../../support/quantities.js';
import { capitalised, type SideLabels } from '../../summary/side-labels.js';
import { MarkedText } from '../parts/marked-text.js';
import { fieldsOf, type Encoding } from '../values/encoding.js';

interface Props {
  readonly expected: Encoding;
  readonly actual: Encoding;
  readonly sides: SideLabels;
}

/** Java's bits above the target's. Each field is a column, so the rows stay aligned where the line wraps. */
export function Bits({ expected, actual, sides }: Props): JSX.Element {
  const differing = Array.from(expected.binary).filter((bit, index) => bit !== actual.binary[index]).length;
  const form = expected.exponentWidth === undefined ? 'two’s complement' : 'sign, exponent and fraction';
  const label = `Both answers as ${form}: ${counted(differing, 'bit differs', 'bits differ')}`;
  return (
    <div class="bits" role="img" aria-label={label}>
      <div class="sides">
        <small>bits</small>
        <span>{capitalised(sides.reference)}</span>
        <span>{capitalised(sides.target)}</span>
      </div>
      <div class="fields">
        {fieldsOf(expected).map(({ name, start, end }) => {
          const [upper, lower] = [expected, actual].map(({ binary }) => binary.slice(start, end));
          return (
            <div class={name === '' ? 'continued' : undefined}>
              <small>{name}</small>
              <code>
                <MarkedText text={upper} other={lower} />
              </code>
              <code>
                <MarkedText text={lower} other={upper} />
              </code>
            </div>
          );
        })}
      </div>
    </div>
  );
}
