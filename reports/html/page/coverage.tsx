// What was really tried: operations against verdicts and input classes.
import type { ComponentChildren, JSX } from 'preact';
import { useMemo, useState } from 'preact/hooks';
import type { OperationTally, Run } from '../../../storage/run/run.js';
import { returnedIn } from '../../../storage/run/tallies.js';
import { printable } from '../../../support/printable.js';
import { compact, counted, grouped, share } from '../../../support/quantities.js';
import { classesOf, groupsOf } from '../values/coverage.js';
import { matcherOf } from './filter.js';
import { Table } from './table.js';

/** So few operations are listed without being asked for. */
const UNFOLDED_UP_TO = 40;

/** Each has a column only if some operation has it, to leave room for the classes. */
const VERDICTS = [
  { name: 'Mismatches', key: 'mismatches', tone: 'bad', sign: '✕ ' },
  { name: 'Within spec', key: 'withinSpec', tone: 'calm', sign: '' },
  { name: 'Unsupported', key: 'unsupported', tone: 'doubt', sign: '' },
  { name: 'Java threw', key: 'threw', tone: undefined, sign: '' },
] as const;

interface Columns {
  readonly verdicts: readonly (typeof VERDICTS)[number][];
  readonly hasThrows: boolean;
  readonly classes: readonly string[];
}

function Count({ count, tone, sign = '' }: { count: number; tone?: string; sign?: string }): JSX.Element {
  if (count === 0) return <td class="none">0</td>;
  return <td class={tone} title={grouped(count)}>{`${sign}${compact(count)}`}</td>;
}

function ClassCell({ tried }: { tried?: OperationTally['classes'][string] }): JSX.Element {
  if (!tried?.cases) return <td class="none">–</td>;
  const { cases, mismatches } = tried;
  if (mismatches === 0) return <Count count={cases} tone="good" />;
  return <td class="bad" title={`${grouped(mismatches)} of ${grouped(cases)}`}>{`✕ ${share(mismatches, cases)}`}</td>;
}

interface RowProps {
  readonly tally: OperationTally;
  readonly columns: Columns;
  readonly children: ComponentChildren;
}

function Row({ tally, columns: { verdicts, hasThrows, classes }, children }: RowProps): JSX.Element {
  return (
    <tr>
      <th scope="row">{children}</th>
      <Count count={tally.cases} />
      {verdicts.map(({ key, tone, sign }) => (
        <Count count={tally[key] ?? 0} tone={tone} sign={sign} />
      ))}
      {hasThrows && <Count count={returnedIn(tally)} />}
      {classes.map((name) => (
        <ClassCell tried={tally.classes[name]} />
      ))}
    </tr>
  );
}

function Lacking({ ids }: { ids: readonly string[] }): JSX.Element | null {
  if (ids.length === 0) return null;
  return (
    <details class="lacking card">
      <summary>{`The target lacks ${counted(ids.length, 'operation')}: not tried, and not passed`}</summary>
      <pre>{ids.map(printable).join('\n')}</pre>
    </details>
  );
}

export function Coverage({ run }: { run: Run }): JSX.Element {
  const [query, setQuery] = useState('');
  const [toggled, setToggled] = useState<readonly string[]>([]);
  const { ops, groups, columns, lacking } = useMemo(() => {
    const matches = matcherOf(query);
    const ops = run.ops.filter((op) => matches(op.id));
    const columns = {
      verdicts: VERDICTS.filter(({ key }) => ops.some((op) => op[key])),
      hasThrows: ops.some((op) => op.threw),
      classes: classesOf(ops),
    };
    return { ops, groups: groupsOf(ops), columns, lacking: run.unsupportedOps.filter(matches) };
  }, [run, query]);

  const search = (text: string): void => {
    setQuery(text);
    setToggled([]);
  };
  const toggle = (name: string): void =>
    setToggled(toggled.includes(name) ? toggled.filter((other) => other !== name) : [...toggled, name]);

  const rows = groups.flatMap(({ name, sum, ops: members }) => {
    const isOpen = ops.length <= UNFOLDED_UP_TO !== toggled.includes(name);
    return [
      <Row key={`group ${name}`} tally={sum} columns={columns}>
        <button type="button" aria-expanded={isOpen} onClick={() => toggle(name)}>
          {printable(name)} <small>{grouped(members.length)}</small>
        </button>
      </Row>,
      ...(isOpen ? members : []).map((op) => (
        <Row key={op.id} tally={op} columns={columns}>
          <code>{printable(op.id)}</code>
        </Row>
      )),
    ];
  });
  return (
    <section id="coverage">
      <h2>Coverage</h2>
      <p class="lead">Cases tried in each class of input. ✕ is the share that failed; a dash, that none was tried.</p>
      <div class="filters scripted">
        <input
          type="search"
          aria-label="Search the operations"
          placeholder="Search the operations"
          value={query}
          onInput={(event) => search(event.currentTarget.value)}
        />
      </div>
      {rows.length === 0 ? (
        <p class="lead">No operation to show.</p>
      ) : (
        <Table
          label="Operations against input classes"
          columns={[
            'Operation',
            'Cases',
            ...columns.verdicts.map(({ name }) => name),
            ...(columns.hasThrows ? ['Java returned'] : []),
            ...columns.classes,
          ]}
        >
          {rows}
        </Table>
      )}
      <Lacking ids={lacking} />
    </section>
  );
}
