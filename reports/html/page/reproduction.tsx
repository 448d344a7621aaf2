// What a reader takes away from a finding. What is copied is what is shown, so nothing invisible travels with it.
import type { JSX } from 'preact';
import { fuzzCommand, replayCommand } from '../../summary/commands.js';
import { printableLines } from '../../../support/printable.js';
import type { Entry, PageData } from '../values/page-data.js';
import { CopyButton } from './copy-button.js';

function Source({ text, label }: { text: string; label?: string }): JSX.Element {
  const shown = printableLines(text.replace(/\r\n?/g, '\n'));
  return (
    <div class="source">
      <pre>{shown}</pre>
      {label && <CopyButton label={label} text={shown} />}
    </div>
  );
}

export function JavaSource({ entry: { java, tooLong } }: { entry: Entry }): JSX.Element {
  return (
    <div class="example">
      <Source text={java} label={tooLong ? undefined : 'Copy Java'} />
      {tooLong && <p class="note quiet">This example is too long to show. All of it is in run.json.</p>}
    </div>
  );
}

export function Reproduction({ entry, data, cases }: { entry: Entry; data: PageData; cases: number }): JSX.Element {
  const isOfThisRun = entry.standing !== 'gone';
  const again = isOfThisRun && fuzzCommand(data.run, entry, cases);
  return (
    <div class="reproduction">
      {(isOfThisRun || entry.jest) && <h3>Reproduce it</h3>}
      {isOfThisRun && <Source text={replayCommand(data.dir, entry.id)} label="Copy replay" />}
      {again && <Source text={again} label="Copy fuzz" />}
      {entry.jest && <Source text={entry.jest} label="Copy Jest test" />}
    </div>
  );
}
