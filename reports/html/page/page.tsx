import type { JSX } from 'preact';
import { useMemo } from 'preact/hooks';
import { printable } from '../../../support/printable.js';
import type { PageData } from '../values/page-data.js';
import { Link } from '../view/link.js';
import { ThemeButton } from '../view/theme-button.js';
import { useView, ViewProvider } from '../view/view-provider.js';
import { anchorOf } from '../view/view.js';
import { Causes } from './causes.js';
import { Coverage } from './coverage.js';
import { Distances } from './distances.js';
import { Findings } from './findings.js';
import { JavaBranches } from './java-branches.js';
import { Suites } from './suites.js';
import { Facts, Summary } from './summary.js';

/** The note takes the id that the link names, so that the reader is brought to it. */
function BrokenLink({ data: { causes, entries, omitted } }: { data: PageData }): JSX.Element | null {
  const { at = '' } = useView().view;
  const [, kind, name] = /^(finding|cause)-(.*)/.exec(at) ?? [];
  const items: readonly { id: string }[] = kind === 'cause' ? causes : entries;
  const isAbsent = useMemo(() => kind && !items.some(({ id }) => anchorOf(kind, id) === at), [items, at]);
  if (!isAbsent) return null;
  const reason =
    (kind === 'cause' ? omitted.causes : omitted.findings) > 0
      ? 'It may be among those that are only in run.json, or be of another run.'
      : 'It may have been fixed, or be of another run.';
  return (
    <p id={at} class="note doubt" role="alert">
      {`The link is to ${kind} ${printable(name)}, which is not in this report. ${reason}`}
    </p>
  );
}

export function Page({ data }: { data: PageData }): JSX.Element {
  const { run, causes, entries } = data;
  return (
    <ViewProvider>
      <header class="masthead">
        <span class="wordmark">
          same<b>bits</b>
        </span>
        <nav aria-label="Sections">
          {causes.length > 0 && <Link to={{ at: 'causes' }}>Causes</Link>}
          {entries.length > 0 && <Link to={{ at: 'findings' }}>Findings</Link>}
          {run.suites && <Link to={{ at: 'suites' }}>Suites</Link>}
          {data.javaCoverage && <Link to={{ at: 'branches' }}>Branches</Link>}
          <Link to={{ at: 'coverage' }}>Coverage</Link>
        </nav>
        <ThemeButton />
      </header>
      <main>
        <BrokenLink data={data} />
        <Summary data={data} />
        {causes.length > 0 && <Causes data={data} />}
        {entries.length > 0 && <Findings data={data} />}
        {run.suites && <Suites run={run} />}
        {data.javaCoverage && <JavaBranches coverage={data.javaCoverage} />}
        <Coverage data={data} />
        <Distances data={data} />
      </main>
      <footer>
        <Facts run={run} />
        {printable(`samebits ${run.samebits} · the whole run is in run.json`)}
      </footer>
    </ViewProvider>
  );
}
