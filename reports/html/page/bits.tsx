import type { JSX } from 'preact';
import { counted } from '../../../support/quantities.js';
import { fieldsOf, type Encoding } from '../values/encoding.js';
import { MarkedText } from './marked-text.js';

/** Java's bits above the target's. Each field is a column, so the rows stay aligned where the line wraps. */
export function Bits({ expected, actual }: { expected: Encoding; actual: Encoding }): JSX.Element {
  const differing = Array.from(expected.binary).filter((bit, index) => bit !== actual.binary[index]).length;
  const form = expected.exponentWidth === undefined ? 'two’s complement' : 'sign, exponent and fraction';
  const label = `Both answers as ${form}: ${counted(differing, 'bit differs', 'bits differ')}`;
  return (
    <div class="bits" role="img" aria-label={label}>
      <div class="sides">
        <small>bits</small>
        <span>Java</span>
        <span>Target</span>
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
