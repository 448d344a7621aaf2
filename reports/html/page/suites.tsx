import type { JSX } from 'preact';
import type { Run } from '../../../storage/run/run.js';
import { printable } from '../../../support/printable.js';
import { grouped } from '../../../support/quantities.js';
import { Table } from './table.js';

export function Suites({ suites }: { suites: NonNullable<Run['suites']> }): JSX.Element {
  return (
    <section id="suites">
      <h2>Suites</h2>
      <Table label="Results by suite and topic" columns={['Suite and topic', 'Passed', 'Failed', 'Unsupported']}>
        {suites.map(({ suite, topic, passed, failed, unsupported }) => (
          <tr>
            <th scope="row">{printable(`${suite}: ${topic}`)}</th>
            <td>{grouped(passed)}</td>
            <td class={failed > 0 ? 'bad' : 'none'}>{failed > 0 ? `✕ ${grouped(failed)}` : '0'}</td>
            <td class={unsupported > 0 ? 'doubt' : 'none'}>{grouped(unsupported)}</td>
          </tr>
        ))}
      </Table>
    </section>
  );
}
