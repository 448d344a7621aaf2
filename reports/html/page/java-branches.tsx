// Which of the Java's branches the guided search took, with the source marked.
import type { JSX } from 'preact';
import { printable } from '../../../support/printable.js';
import { inBrief } from '../../summary/branches.js';
import { Code } from '../parts/text.js';
import type { JavaCoverage, MarkedFile, MarkedLine } from '../values/marked-source.js';
import { Fold } from '../view/fold.js';
import { anchorOf } from '../view/view.js';
import { Table } from './table.js';

const TONES = { full: 'good', partial: 'doubt', unreached: 'bad' };
/** So many files with something missed are open from the start. */
const OPEN_UP_TO = 3;

function Line({
  line: { number, text, mark, branches },
  followsGap,
}: {
  line: MarkedLine;
  followsGap: boolean;
}): JSX.Element {
  const sign = mark === 'unreached' ? 'never' : branches ? `${branches.taken}/${branches.total}` : '';
  return (
    <span class={`source-line ${mark ? TONES[mark] : ''} ${followsGap ? 'after-gap' : ''}`}>
      <span class="gutter">{`${String(number).padStart(5)} ${sign.padStart(5)}`}</span>
      {`  ${printable(text)}\n`}
    </span>
  );
}

function Source({ file, isOpen }: { file: MarkedFile; isOpen: boolean }): JSX.Element {
  const { lines } = file;
  return (
    <Fold
      id={anchorOf('source', file.path)}
      class="marked-source card"
      openAtFirst={isOpen}
      summary={`${printable(file.path)}: ${inBrief(file)}`}
    >
      <pre role="region" aria-label={printable(file.path)} tabIndex={0}>
        <code>
          {lines.map((line, index) => (
            <Line line={line} followsGap={index > 0 && lines[index - 1].number + 1 < line.number} />
          ))}
        </code>
      </pre>
    </Fold>
  );
}

export function JavaBranches({ coverage }: { coverage: JavaCoverage }): JSX.Element {
  const { operations, files, notes } = coverage;
  const open = files.filter(({ taken, total }) => taken < total).slice(0, OPEN_UP_TO);
  return (
    <section id="branches">
      <h2>Branches of the Java</h2>
      {operations.length > 0 && (
        <>
          <p class="lead">{`Taken: ${inBrief(coverage)}. Behind a branch that was never taken, nothing was compared.`}</p>
          <Table
            label="Branches taken, by operation"
            columns={['Operation', 'Taken', 'Lines with a branch never taken']}
          >
            {operations.map((each) => (
              <tr>
                <th scope="row">
                  <Code text={each.op} />
                </th>
                <td class={each.taken < each.total ? 'doubt' : 'good'}>{inBrief(each)}</td>
                <td class="places">{printable(each.untaken.join('; ')) || '–'}</td>
              </tr>
            ))}
          </Table>
        </>
      )}
      {notes.map((note) => (
        <p class="lead">{printable(note)}</p>
      ))}
      {files.map((file) => (
        <Source file={file} isOpen={open.includes(file)} />
      ))}
    </section>
  );
}
