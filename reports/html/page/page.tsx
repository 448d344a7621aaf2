import type { JSX } from 'preact';
import { printable } from '../../../support/printable.js';
import type { PageData } from '../values/page-data.js';
import { Coverage } from './coverage.js';
import { Distances } from './distances.js';
import { Findings } from './findings.js';
import { JavaBranches } from './java-branches.js';
import { Suites } from './suites.js';
import { Summary } from './summary.js';

function switchTheme(): void {
  const { style } = document.documentElement;
  const isDark = style.colorScheme ? style.colorScheme === 'dark' : matchMedia('(prefers-color-scheme: dark)').matches;
  style.colorScheme = isDark ? 'light' : 'dark';
}

export function Page({ data }: { data: PageData }): JSX.Element {
  const { run, entries } = data;
  return (
    <>
      <header class="masthead">
        <span class="wordmark">
          same<b>bits</b>
        </span>
        <nav aria-label="Sections">
          {entries.length > 0 && <a href="#findings">Findings</a>}
          {run.suites && <a href="#suites">Suites</a>}
          {data.javaCoverage && <a href="#branches">Branches</a>}
          <a href="#coverage">Coverage</a>
        </nav>
        <button type="button" class="scripted" aria-label="Switch between light and dark" onClick={switchTheme}>
          ◐
        </button>
      </header>
      <main>
        <Summary data={data} />
        {entries.length > 0 && <Findings data={data} />}
        {run.suites && <Suites suites={run.suites} />}
        {data.javaCoverage && <JavaBranches coverage={data.javaCoverage} />}
        <Coverage run={run} />
        <Distances ops={run.ops} />
      </main>
      <footer>{printable(`samebits ${run.samebits} · the whole run is in run.json`)}</footer>
    </>
  );
}
