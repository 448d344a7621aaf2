// A run's findings, grouped across operations: by their diagnosis, or else by what they have in common.
import { JDK_PROFILES, NEWEST_JDK, profileFor } from '../../engine/core/jdk.js';
import { counted } from '../../support/quantities.js';
import { splitConstructs } from './constructs.js';
import { wordingOf } from './mistakes.js';
import type { Cause, Finding } from './run.js';
import { titleOf } from './title.js';

interface Grouped {
  readonly findings: readonly Finding[];
  readonly jdk: number;
  /** Only what the findings cannot tell is taken from these: the locales that a change touches. */
  readonly causes?: readonly Pick<Cause, 'id' | 'locales' | 'changes'>[];
}

/** The symptoms whose own titles quote a detail of one finding. */
const LIKENESSES: Readonly<Record<string, string>> = {
  'no-exception': 'no exception where Java throws',
  exception: 'throws where Java does not',
  'other-exception': 'another exception',
  invalid: "a result that is not of Java's type",
  truth: 'the opposite answer',
  'last-bits': 'the last bits differ',
  crash: 'crashes',
  hang: 'hangs',
};
const SAME_AS_WRONG = ['double-precision', 'double-rounding', 'part', 'object'];

/** A wrong value goes unnoticed, so it counts for more than an exception that is thrown or missed. */
const WEIGHTS = { wrongValue: 3, other: 1 };

function headingOf({ status, kind, diagnosis, cause, shrunk, worse }: Finding): Omit<Cause, 'findings'> {
  if (status === 'fixed') return { id: 'fixed', title: 'Fixed' };
  if (kind === 'reference') return { id: 'reference', title: 'The reference failed' };
  const wording = wordingOf(diagnosis?.mistake);
  if (diagnosis && wording)
    return { id: diagnosis.mistake, title: wording.title, advice: wording.advice, fix: wording.fix };
  if (kind === 'mismatch' && !shrunk && !worse)
    return { id: 'unexamined', title: 'Unexplained: the run ended before these were looked into' };
  if (/^part:./.test(cause)) return { id: `unexplained-${cause}`, title: `Unexplained: ${titleOf(cause, [])}` };
  const constructs = splitConstructs(cause).constructs.join(' and ');
  if (constructs) return { id: `unexplained-with-${constructs}`, title: `Unexplained: programs with ${constructs}` };
  const [own] = cause.split(/[:@]/);
  const symptom = SAME_AS_WRONG.includes(own) ? 'value' : own;
  const likeness = Object.hasOwn(LIKENESSES, symptom) ? LIKENESSES[symptom] : titleOf(symptom, []);
  return { id: `unexplained-${symptom}`, title: `Unexplained: ${likeness}` };
}

const urgencyOf = ({ status, kind }: Finding): number =>
  kind === 'reference' ? 2 : { new: 3, known: 1, fixed: 0 }[status];
const reachOf = ({ everyday, onlyExtreme }: Finding): number => (everyday ? 2 : onlyExtreme ? 0 : 1);

function weightOf({ everyday }: Finding): number {
  if (everyday === undefined) return 0;
  return everyday.expected.kind === 'value' && everyday.actual.kind === 'value' ? WEIGHTS.wrongValue : WEIGHTS.other;
}

/** By the first measure, the highest first; then by the next. */
function ranked<Item>(items: readonly Item[], measuresOf: (item: Item) => number[]): Item[] {
  return items
    .map((item) => ({ item, measures: measuresOf(item) }))
    .sort((a, b) => b.measures.map((measure, at) => measure - a.measures[at]).find(Boolean) ?? 0)
    .map(({ item }) => item);
}

function inOrderOfExamples(findings: readonly Finding[]): Finding[] {
  return ranked(findings, (finding) => {
    const { java, probes } = finding.everyday ?? finding;
    const isPure = finding.diagnosis?.explained === finding.diagnosis?.tried;
    return [urgencyOf(finding), reachOf(finding), weightOf(finding), Number(isPure), Number(!probes), -java.length];
  });
}

/** The package's own entry point follows the newest JDK. Its BigDecimal stays: JDK 17's cannot read every one's text. */
function inProfile(fix: string, jdk: number): string {
  const profile = profileFor(jdk) ?? JDK_PROFILES[0];
  return profile === NEWEST_JDK || fix.includes('BigDecimal')
    ? fix
    : fix.replace("'samebits'", `'samebits/jdk${profile}'`);
}

/** The most important first. Every finding is in exactly one, also in a run that was stored without causes. */
export function causesOf({ findings, jdk, causes: stored = [] }: Grouped): Cause[] {
  const groups = new Map<string, Finding[]>();
  for (const finding of findings) {
    const { id } = headingOf(finding);
    if (!groups.get(id)?.push(finding)) groups.set(id, [finding]);
  }
  const ordered = ranked([...groups], ([id, members]) => {
    const highest = (measure: (finding: Finding) => number): number =>
      members.reduce((most, each) => Math.max(most, measure(each)), 0);
    const weight = members.reduce((sum, finding) => sum + weightOf(finding), 0);
    const isExplained = wordingOf(id) !== undefined;
    // Of all that an upgrade changes, customers see prices.
    return [
      highest(urgencyOf),
      Number(id === 'locale-prices'),
      highest(reachOf),
      Number(isExplained),
      weight,
      members.length,
    ];
  });
  return ordered.map(([id, members]) => {
    const { title, advice, fix } = headingOf(members[0]);
    const { locales, changes } = stored.find((cause) => cause.id === id && cause.locales) ?? {};
    return {
      ...{ id, title: locales ? `${title} in ${counted(locales.length, 'locale')}` : title },
      findings: inOrderOfExamples(members).map((finding) => finding.id),
      ...(advice && { advice }),
      ...(fix && { fix: inProfile(fix, jdk) }),
      ...(members.every(({ onlyExtreme }) => onlyExtreme) && !locales && { onlyExtreme: true }),
      ...(locales && { locales, changes }),
    };
  });
}
