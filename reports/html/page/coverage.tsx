// What was really tried: operations against verdicts and input classes.
import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { printable } from '../../../support/printable.js';
import { compact, counted, grouped } from '../../../support/quantities.js';
import { Code } from '../parts/text.js';
import { CLASS_MEANINGS, classesOf, groupsOf, operationsOf, talliesOf, type Group } from '../values/coverage.js';
import { matcherOf } from '../values/filter.js';
import type { PageData } from '../values/page-data.js';
import { Fold } from '../view/fold.js';
import { SearchBox } from '../view/search-box.js';
import { useView } from '../view/view-provider.js';
import { anchorOf, folding, isOpenIn } from '../view/view.js';
import { countColumns, DEPTHS, Row, type Columns } from './coverage-rows.js';
import { Table } from './table.js';

/** So few operations are listed without being asked for. */
const UNFOLDED_UP_TO = 40;

interface GroupProps {
  readonly group: Group;
  readonly columns: Columns;
  readonly openAtFirst: boolean;
}

function GroupRows({ group: { name, sum, operations, checked }, columns, openAtFirst }: GroupProps): JSX.Element {
  const { view, change } = useView();
  const id = anchorOf('class', name);
  const isOpen = isOpenIn(view, id, openAtFirst);
  const isWhole = checked === operations.length;
  const members = useMemo(
    () =>
      operations.map(({ id, tally, gap }) => (
        <Row tally={tally} gap={gap} columns={columns}>
          <Code text={id} />
          {tally && gap && <small class="doubt">{`Not checked: ${gap}`}</small>}
        </Row>
      )),
    [operations, columns],
  );
  return (
    <>
      <Row tally={sum} gap={isWhole ? undefined : counted(operations.length - checked, 'operation')} columns={columns}>
        <button type="button" aria-expanded={isOpen} onClick={() => change(folding(view, id, openAtFirst, !isOpen))}>
          {printable(name)}{' '}
          <small class={isWhole ? undefined : 'doubt'}>
            {isWhole ? grouped(checked) : `${grouped(checked)} of ${grouped(operations.length)} checked`}
          </small>
        </button>
      </Row>
      {isOpen && members}
    </>
  );
}

function Key(): JSX.Element {
  return (
    <ul class="key">
      <li>
        {DEPTHS.map((least, index) => (
          <span class={`good depth-${index + 1}`}>{`${compact(least).replace('.0', '')}+`}</span>
        ))}
        cases, all passed
      </li>
      <li>
        <span>64</span>too few, or an operation unchecked
      </li>
      <li>
        <span class="doubt">≤ 500</span>some may be unsupported
      </li>
      <li>
        <span class="bad">✕ 7%</span>failed
      </li>
      <li>
        <span>–</span>none tried
      </li>
    </ul>
  );
}

function Glossary({ meanings }: { meanings: ReadonlyMap<string, string> }): JSX.Element {
  return (
    <Fold id="columns" class="minor" summary="What the columns mean">
      <dl class="glossary">
        {Array.from(meanings, ([name, meaning]) => (
          <div>
            <dt>{name}</dt>
            <dd>{meaning}</dd>
          </div>
        ))}
      </dl>
    </Fold>
  );
}

export function Coverage({ data: { run, gaps, sides } }: { data: PageData }): JSX.Element {
  const query = useView().view.operation ?? '';
  const all = useMemo(() => operationsOf(run.ops, gaps), [run, gaps]);
  const { groups, columns } = useMemo(() => {
    const matches = matcherOf(query);
    const operations = all.filter(({ id }) => matches(id));
    const ops = talliesOf(operations);
    return {
      groups: groupsOf(operations),
      columns: { counts: countColumns(ops, sides.reference), classes: classesOf(ops) },
    };
  }, [all, query, sides]);
  const meanings = new Map([
    ...columns.counts.map(({ name, meaning }) => [name, meaning] as const),
    ...[...CLASS_MEANINGS].filter(([name]) => columns.classes.includes(name)),
  ]);
  const isShort = groups.flatMap(({ operations }) => operations).length <= UNFOLDED_UP_TO;
  const checked = all.filter(({ gap }) => gap === undefined).length;
  return (
    <section id="coverage">
      <h2>
        Coverage <small>{`${grouped(checked)} of ${counted(all.length, 'operation')} checked`}</small>
      </h2>
      <p class="lead">How many cases had an argument of each class. A case counts once for each of its arguments.</p>
      <Key />
      <Glossary meanings={meanings} />
      <div class="filters scripted">
        <SearchBox setting="operation" label="Search the operations" along={{ at: 'coverage' }} />
      </div>
      {groups.length === 0 ? (
        <p class="lead">No operation to show.</p>
      ) : (
        <Table
          label="Operations against input classes"
          columns={['Operation', ...columns.counts.map(({ name }) => name), ...columns.classes]}
          meanings={meanings}
        >
          {groups.map((group) => (
            <GroupRows key={group.name} group={group} columns={columns} openAtFirst={isShort} />
          ))}
        </Table>
      )}
    </section>
  );
}
