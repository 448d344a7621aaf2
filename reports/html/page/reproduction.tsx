// What a reader takes away from a finding.
import type { JSX } from 'preact';
import { fuzzCommand, replayCommand } from '../../summary/commands.js';
import { Source } from '../parts/text.js';
import type { Entry, Example } from '../values/entry.js';
import type { PageData } from '../values/page-data.js';

export function ExampleSource({ example: { java, port, tooLong } }: { example: Example }): JSX.Element {
  return (
    <div class="example">
      <div class="languages">
        <Source text={java} label={tooLong ? undefined : 'Copy Java'} />
        {port && <Source text={port} label={tooLong ? undefined : 'Copy JavaScript'} />}
      </div>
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
