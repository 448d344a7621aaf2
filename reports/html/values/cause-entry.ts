// A cause as the page holds it: counted, and with its best example, which stays even if its findings do not fit.
import type { Cause, FailingCase, Finding } from '../../../storage/run/run.js';
import { abridged, aroundDifference } from '../../../support/printable.js';
import { grouped } from '../../../support/quantities.js';
import { inReadingOrder, standingOf, type Standing } from '../../summary/totals.js';
import { exampleOf, TEXT_LIMIT, type Example } from './entry.js';

const LINE_LIMIT = 160;
const SOURCE_LIMIT = 800;
const OPERATIONS_NAMED = 2;
const LOCALES_NAMED = 1;
const CHANGE_LIMIT = 200;

export interface Change {
  /** `French (Canada) and 4 more` */
  readonly where: string;
  readonly locales: readonly string[];
  readonly label: string;
  readonly expected: string;
  readonly actual: string;
}

export interface CauseEntry extends Omit<Cause, 'findings' | 'changes'> {
  /** That of its most pressing finding. */
  readonly standing: Standing;
  readonly findings: number;
  /** `int*int, long*long and 12 more` */
  readonly operations: string;
  readonly example: Example;
  readonly isEveryday: boolean;
  readonly lines?: Finding['lines'];
  readonly changes?: readonly Change[];
}

function firstFew(names: readonly string[], limit: number, tell = (name: string): string => name): string {
  const named = names.slice(0, limit).map((name) => abridged(tell(name), LINE_LIMIT));
  return `${named.join(', ')}${names.length > limit ? ` and ${grouped(names.length - limit)} more` : ''}`;
}

function localeName(tag: string): string {
  try {
    const names = new Intl.DisplayNames('en', { type: 'language', languageDisplay: 'standard' });
    return names.of(tag.replaceAll('_', '-')) ?? tag;
  } catch {
    return tag || 'the root locale';
  }
}

/** What was expected of an invalid result is plain from Java's answer above it. */
function inBrief(example: FailingCase): FailingCase {
  const { actual } = example;
  if (actual.kind !== 'invalid') return example;
  return { ...example, actual: { ...actual, message: actual.message?.split('; expected ')[0] } };
}

/** `findings` are the cause's own, in its order. */
export function causeEntryOf(cause: Cause, findings: readonly Finding[]): CauseEntry {
  const [lead] = inReadingOrder(findings);
  return {
    ...cause,
    title: abridged(cause.title, 2 * LINE_LIMIT),
    advice: cause.advice && abridged(cause.advice, TEXT_LIMIT),
    standing: standingOf(lead),
    findings: findings.length,
    operations: firstFew([...new Set(findings.map(({ op }) => op))], OPERATIONS_NAMED),
    example: exampleOf(inBrief(lead.everyday ?? lead), LINE_LIMIT, SOURCE_LIMIT),
    isEveryday: lead.everyday !== undefined,
    lines: lead.lines,
    changes: cause.changes?.slice(0, CHANGE_LIMIT).map((change) => {
      const [expected, actual] = aroundDifference(change.expected, change.actual, LINE_LIMIT);
      return { ...change, where: firstFew(change.locales, LOCALES_NAMED, localeName), expected, actual };
    }),
  };
}
