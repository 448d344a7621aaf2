// What the page is drawn from: the run, cut down to what a browser can open at once.
import { causesOf } from '../../../storage/run/causes.js';
import type { Finding, Run } from '../../../storage/run/run.js';
import { abridged, printable } from '../../../support/printable.js';
import { changesInBrief, changesSince } from '../../summary/changes.js';
import { outcomeOf, type Outcome } from '../../summary/outcome.js';
import { sideLabels, titleBetween, type SideLabels } from '../../summary/side-labels.js';
import { unsupportedCases } from '../../summary/suites.js';
import { inReadingOrder, standingOf, STANDINGS, totalsOf, variedFirst, type Totals } from '../../summary/totals.js';
import { allowancesOf, type Allowance } from './allowances.js';
import { causeEntryOf, type CauseEntry } from './cause-entry.js';
import { entryOf, TEXT_LIMIT, type Entry } from './entry.js';
import { javaCoverageOf, type JavaCoverage } from './marked-source.js';
import { gapsByOperation } from './operation-gaps.js';

const NOTICE_LIMIT = 50;
const CAUSE_LIMIT = 200;

export interface PageData {
  /** Without its findings and causes, which are below. */
  readonly run: Run;
  readonly dir: string;
  readonly sides: SideLabels;
  readonly outcome: Outcome;
  readonly totals: Totals;
  /** Those with a finding that still fails. */
  readonly causes: readonly CauseEntry[];
  readonly entries: readonly Entry[];
  /** The operations that were not checked, each with the reason. */
  readonly gaps: readonly [string, string][];
  readonly allowances: readonly Allowance[];
  /** How many did not fit. */
  readonly omitted: { readonly causes: number; readonly findings: number };
  readonly javaCoverage?: JavaCoverage;
  readonly since?: { readonly startedAt: string; readonly brief: string };
}

export function pageDataOf(run: Run, dir: string, since?: Run): PageData {
  const sides = sideLabels(run);
  const titled = <Item extends { title: string }>(item: Item): Item => ({
    ...item,
    title: titleBetween(item.title, sides),
  });
  const byId = new Map(run.findings.map((finding) => [finding.id, finding]));
  const tallies = new Map(run.ops.map((op) => [op.id, op]));
  const changes = since && changesSince(since, run);
  const appeared = new Set(changes?.appeared);
  const gone = changes?.gone.filter((finding) => !byId.has(finding.id)) ?? [];

  const groups = causesOf(run).map((cause) => ({
    cause: { ...cause, id: printable(cause.id) },
    own: cause.findings.map((id) => byId.get(id) as Finding),
  }));
  const causes = groups
    .map(({ cause, own }) => titled(causeEntryOf(cause, own)))
    .filter(({ standing }) => standing !== 'fixed')
    .sort((a, b) => STANDINGS.indexOf(a.standing) - STANDINGS.indexOf(b.standing));
  const current = groups.flatMap(({ cause, own }) =>
    own.map((finding) => ({
      ...entryOf(finding, standingOf(finding), tallies.get(finding.op)),
      appeared: appeared.has(finding) || undefined,
      causeId: cause.id,
    })),
  );
  return {
    run: {
      ...run,
      ops: run.ops.map(({ sample: _sample, coverage: _coverage, ...op }) => op),
      sources: undefined,
      notices: run.notices.slice(0, NOTICE_LIMIT).map((notice) => abridged(notice, TEXT_LIMIT)),
      findings: [],
      causes: undefined,
      settings: { ...run.settings, ops: [] },
    },
    dir,
    sides,
    outcome: outcomeOf(run),
    totals: { ...totalsOf(run), unsupported: unsupportedCases(run) },
    causes: causes.slice(0, CAUSE_LIMIT),
    entries: [...inReadingOrder(current), ...gone.map((finding) => entryOf(finding, 'gone'))].map(titled),
    gaps: gapsByOperation(run),
    allowances: allowancesOf(run),
    omitted: { causes: Math.max(0, causes.length - CAUSE_LIMIT), findings: 0 },
    javaCoverage: javaCoverageOf(run),
    since: changes && { startedAt: changes.earlier.startedAt, brief: changesInBrief(changes) },
  };
}

/** The entries by their claim to a place: every operation's first finding before any second one, and the gone last. */
export function byClaim({ entries }: PageData): Entry[] {
  const current = entries.filter(({ standing }) => standing !== 'gone');
  return [...variedFirst(current), ...entries.slice(current.length)];
}

export function withOnly(data: PageData, count: number): PageData {
  const kept = new Set(byClaim(data).slice(0, count));
  const entries = data.entries.filter((entry) => kept.has(entry));
  const findings = data.omitted.findings + data.entries.length - entries.length;
  return { ...data, entries, omitted: { ...data.omitted, findings } };
}
