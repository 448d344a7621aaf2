// What the page is drawn from: the run, cut down to what a browser can open at once.
import { changesInBrief, changesSince } from '../../summary/changes.js';
import { outcomeOf, type Outcome } from '../../summary/outcome.js';
import type { Answer, Finding, Run, ShownValue } from '../../../storage/run/run.js';
import { abridged, aroundDifference } from '../../../support/printable.js';
import { inReadingOrder, standingOf, totalsOf, variedFirst, type Standing, type Totals } from '../../summary/totals.js';
import { javaCoverageOf, type JavaCoverage } from './marked-source.js';

const TEXT_LIMIT = 2000;
const SOURCE_LIMIT = 20_000;
const STEP_LIMIT = 200;
const NOTICE_LIMIT = 50;

export interface Entry extends Finding {
  /** `gone`: a finding of the earlier run that this one no longer has. */
  readonly standing: Standing | 'gone';
  /** The earlier run did not have it. */
  readonly appeared?: boolean;
  /** `java` is abridged, and so of no use to copy. */
  readonly tooLong?: boolean;
}

export interface PageData {
  /** Without its findings, which are the entries. */
  readonly run: Run;
  readonly dir: string;
  readonly outcome: Outcome;
  readonly totals: Totals;
  readonly entries: readonly Entry[];
  /** How many findings did not fit. */
  readonly omitted: number;
  readonly javaCoverage?: JavaCoverage;
  readonly since?: { readonly startedAt: string; readonly brief: string };
}

/** Of a stored value, the page needs only to know whether it is null. */
function lightValue<Value extends ShownValue & { stored: unknown }>(value: Value, text: string): Value {
  return { ...value, text, stored: value.stored === null ? null : 0 };
}

function lightAnswer(answer: Answer, text: string): Answer {
  if (answer.kind === 'value') return lightValue(answer, text);
  const { kind, name, message } = answer;
  return { kind, name: abridged(name, TEXT_LIMIT), message: message && abridged(message, TEXT_LIMIT) };
}

function entryOf(finding: Finding, standing: Entry['standing'], appeared?: boolean): Entry {
  const { expected, actual, java, jest, reason } = finding;
  const textOf = (answer: Answer): string => (answer.kind === 'value' ? answer.text : '');
  const texts = aroundDifference(textOf(expected), textOf(actual), TEXT_LIMIT);
  return {
    ...finding,
    standing,
    appeared,
    cause: '',
    traits: [],
    title: abridged(finding.title, TEXT_LIMIT),
    reason: reason && abridged(reason, TEXT_LIMIT),
    args: finding.args.map((arg) => lightValue(arg, abridged(arg.text, TEXT_LIMIT))),
    expected: lightAnswer(expected, texts[0]),
    actual: lightAnswer(actual, texts[1]),
    java: abridged(java, SOURCE_LIMIT),
    tooLong: java.length > SOURCE_LIMIT || undefined,
    jest: jest !== undefined && jest.length <= SOURCE_LIMIT ? jest : undefined,
    explanation: finding.explanation?.slice(0, STEP_LIMIT).map((step) => abridged(step, TEXT_LIMIT)),
  };
}

export function pageDataOf(run: Run, dir: string, since?: Run): PageData {
  const changes = since && changesSince(since, run);
  const appeared = new Set(changes?.appeared);
  const listed = new Set(run.findings.map((finding) => finding.id));
  const gone = changes?.gone.filter((finding) => !listed.has(finding.id)) ?? [];
  const notices = run.notices.slice(0, NOTICE_LIMIT).map((notice) => abridged(notice, TEXT_LIMIT));
  return {
    run: {
      ...run,
      ops: run.ops.map(({ sample: _sample, coverage: _coverage, ...op }) => op),
      sources: undefined,
      notices,
      findings: [],
      settings: { ...run.settings, ops: [] },
    },
    dir,
    outcome: outcomeOf(run),
    totals: totalsOf(run),
    entries: [
      ...inReadingOrder(run.findings).map((each) => entryOf(each, standingOf(each), appeared.has(each) || undefined)),
      ...gone.map((finding) => entryOf(finding, 'gone')),
    ],
    omitted: 0,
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
  return { ...data, entries, omitted: data.omitted + data.entries.length - entries.length };
}
