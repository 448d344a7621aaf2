import type { JSX } from 'preact';
import type { Run } from '../../../storage/run/run.js';
import { printable } from '../../../support/printable.js';
import { grouped } from '../../../support/quantities.js';
import { suiteRows, uncomparedInBrief, type SuiteRow } from '../../summary/suites.js';
import { Fold } from '../view/fold.js';
import { Table } from './table.js';

function Topics({ label, rows }: { label: string; rows: readonly SuiteRow[] }): JSX.Element {
  return (
    <Table label={label} columns={['Suite and topic', 'Passed', 'Failed', 'Unsupported']}>
      {rows.map(({ suite, topic, passed, failed, unsupported }) => (
        <tr>
          <th scope="row">{printable(`${suite}: ${topic}`)}</th>
          <td class={passed > 0 ? undefined : 'none'}>{grouped(passed)}</td>
          <td class={failed > 0 ? 'bad' : 'none'}>{failed > 0 ? `✕ ${grouped(failed)}` : '0'}</td>
          <td class={unsupported > 0 ? 'doubt' : 'none'}>{grouped(unsupported)}</td>
        </tr>
      ))}
    </Table>
  );
}

export function Suites({ run }: { run: Run }): JSX.Element {
  const rows = suiteRows(run);
  return (
    <section id="suites">
      <h2>Suites</h2>
      {rows.compared.length > 0 && <Topics label="Results by suite and topic" rows={rows.compared} />}
      {rows.uncompared.length > 0 && (
        <Fold id="other-topics" class="minor" summary={uncomparedInBrief(rows)}>
          <Topics label="Topics in which no case was compared" rows={rows.uncompared} />
        </Fold>
      )}
    </section>
  );
}
