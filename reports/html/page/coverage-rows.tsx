// The rows of the coverage table. Green means checked, and the deeper the green, the more cases stand behind it.
import type { ComponentChildren, JSX } from 'preact';
import type { OperationTally } from '../../../storage/run/run.js';
import { comparedIn, returnedIn } from '../../../storage/run/tallies.js';
import { compact, grouped, share } from '../../../support/quantities.js';
import { Prose } from '../parts/text.js';

/** The least cases for each depth of green. */
export const DEPTHS = [100, 10_000, 1_000_000];

/** A share of a class's cases that changes neither its count, as it is shown, nor its depth. */
const NEGLIGIBLE = 0.001;

export interface Column {
  readonly name: string;
  readonly meaning: string;
  readonly count: (tally: OperationTally) => number;
  readonly tone?: string;
}

export interface Columns {
  readonly counts: readonly Column[];
  readonly classes: readonly string[];
}

/** All but the first are left out where they would be all zeros, to leave room for the classes. */
export function countColumns(ops: readonly OperationTally[], reference: string): Column[] {
  const threw = (op: OperationTally): number => op.threw ?? 0;
  const columns: Column[] = [
    { name: 'Compared', meaning: 'Cases that both sides answered', count: comparedIn },
    { name: 'Mismatches', meaning: 'Cases that failed', count: (op) => op.mismatches, tone: 'bad' },
    { name: 'Within spec', meaning: 'Cases that differ as allowed', count: (op) => op.withinSpec, tone: 'calm' },
    { name: 'Unsupported', meaning: 'Cases that a side declined', count: (op) => op.unsupported, tone: 'doubt' },
    { name: `${reference} threw`, meaning: 'Compared cases that ended in an exception', count: threw },
  ];
  const returned = { name: `${reference} returned`, meaning: 'Compared cases that had a value', count: returnedIn };
  return [
    ...columns.filter(({ count }, index) => index === 0 || ops.some(count)),
    ...(ops.some(threw) ? [returned] : []),
  ];
}

function Count({ count, tone }: { count: number; tone?: string }): JSX.Element {
  if (count === 0) return <td class="none">0</td>;
  return <td class={tone} title={grouped(count)}>{`${tone === 'bad' ? '✕ ' : ''}${compact(count)}`}</td>;
}

function ClassCell({
  tally,
  name,
  isChecked,
}: {
  tally: OperationTally;
  name: string;
  isChecked: boolean;
}): JSX.Element {
  const { cases = 0, mismatches = 0 } = tally.classes[name] ?? {};
  if (cases === 0) return <td class="none">–</td>;
  // A class counts the cases that were asked, and any of the operation's uncompared ones may be among them.
  const isUnsure = tally.cases - comparedIn(tally) > cases * NEGLIGIBLE;
  const failed = `✕ ${isUnsure && mismatches < cases ? '≥ ' : ''}${share(mismatches, cases)}`;
  if (mismatches > 0)
    return (
      <td class="bad" title={`${grouped(mismatches)} of ${grouped(cases)}`}>
        {failed}
      </td>
    );
  if (isUnsure) return <td class="doubt">{`≤ ${compact(cases)}`}</td>;
  const depth = isChecked ? DEPTHS.filter((least) => cases >= least).length : 0;
  return <Count count={cases} tone={depth > 0 ? `good depth-${depth}` : undefined} />;
}

interface RowProps {
  readonly tally?: OperationTally;
  /** Why the row does not count as checked. */
  readonly gap?: string;
  readonly columns: Columns;
  readonly children: ComponentChildren;
}

export function Row({ tally, gap, columns: { counts, classes }, children }: RowProps): JSX.Element {
  return (
    <tr>
      <th scope="row">{children}</th>
      {tally === undefined ? (
        <td class="doubt gap" colSpan={counts.length + classes.length}>
          <Prose text={`Not checked: ${gap}`} />
        </td>
      ) : (
        [
          ...counts.map(({ count, tone }) => <Count count={count(tally)} tone={tone} />),
          ...classes.map((name) => <ClassCell tally={tally} name={name} isChecked={gap === undefined} />),
        ]
      )}
    </tr>
  );
}
