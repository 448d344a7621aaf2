import type { JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { OperationTally } from '../../../storage/run/run.js';
import { printable } from '../../../support/printable.js';
import { UlpChart } from './charts.js';

const AT_FIRST = 6;

/** The operations whose results differ from Java's and are allowed to. They have no finding to show it in. */
export function Distances({ ops }: { ops: readonly OperationTally[] }): JSX.Element | null {
  const [limit, setLimit] = useState(AT_FIRST);
  const inexact = useMemo(() => ops.filter((op) => op.withinSpec > 0 && Object.keys(op.ulps).length > 0), [ops]);
  if (inexact.length === 0) return null;
  return (
    <section>
      <h2>Within spec</h2>
      <p class="lead">Java leaves these results open by a few ulps. With --strict, every difference is a mismatch.</p>
      <div class="charts card">
        {inexact.slice(0, limit).map((op) => (
          <UlpChart tally={op} title={printable(op.id)} />
        ))}
      </div>
      {limit < inexact.length && (
        <div class="more scripted">
          <button type="button" onClick={() => setLimit(inexact.length)}>{`Show all ${inexact.length}`}</button>
        </div>
      )}
    </section>
  );
}
