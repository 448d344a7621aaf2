// A compiler's findings are told apart by the constructs left in their shrunk programs: `value {(char), +}`. One fault
// shrinks to different remains, so a finding whose constructs include all of another's is taken for the same one.
import type { Finding } from './run.js';

const CONSTRUCTS = /^(.*) \{([^{}]+)\}$/s;

export const withConstructs = (symptom: string, constructs: readonly string[]): string =>
  `${symptom} {${constructs.join(', ')}}`;

export const hasConstructs = (cause: string): boolean => CONSTRUCTS.test(cause);

export function splitConstructs(cause: string): { symptom: string; constructs: string[] } {
  const [, symptom = cause, list] = CONSTRUCTS.exec(cause) ?? [];
  return { symptom, constructs: list?.split(', ') ?? [] };
}

function includes(larger: Finding, smaller: Finding): boolean {
  if (larger.op !== smaller.op || larger.cause === smaller.cause || smaller.status === 'fixed') return false;
  const [all, some] = [splitConstructs(larger.cause), splitConstructs(smaller.cause)];
  const isPart = some.constructs.length > 0 && some.constructs.every((each) => all.constructs.includes(each));
  return isPart && all.symptom === some.symptom;
}

/** What is left does not depend on the order of the findings, or on whether shards were folded first. */
export function foldedByConstructs(findings: readonly Finding[]): Finding[] {
  const own = findings.filter(({ cause }) => hasConstructs(cause)).sort((a, b) => (a.id < b.id ? -1 : 1));
  const folded = own.filter((larger) => larger.status !== 'fixed' && own.some((smaller) => includes(larger, smaller)));
  const hostOf = (larger: Finding): Finding | undefined =>
    own.find((each) => !folded.includes(each) && includes(larger, each));
  const counts = new Map(findings.map((finding) => [finding, finding.count]));
  for (const larger of folded) {
    const host = hostOf(larger) as Finding;
    counts.set(host, Number(counts.get(host)) + larger.count);
    counts.delete(larger);
  }
  return [...counts].map(([finding, count]) => ({ ...finding, count }));
}
