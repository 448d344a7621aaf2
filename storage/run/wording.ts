// The phrases that every rendering shares.
import type { Answer, Finding, Run, Side } from './run.js';
import { counted, duration, grouped, share } from '../../support/quantities.js';

const TEXT_TYPES = new Set(['String', 'CharSequence']);
const CHARACTER_TYPES = new Set(['char', 'Character']);

export function sideName({ name, version, args = [], classpath = [] }: Side): string {
  const named = version === undefined || name.includes(version) ? name : `${name} ${version}`;
  const settings = [...args, ...classpath];
  return settings.length === 0 ? named : `${named} with ${settings.join(' ')}`;
}

/** `naive against OpenJDK 17.0.15` */
export function pairing(run: Run): string {
  return `${sideName(run.target)} against ${sideName(run.reference)}`;
}

/** `1,200,000 cases of 12 operations in 3.1 s` */
export function extent(run: Run): string {
  const operations = run.ops.filter((op) => op.same + op.withinSpec + op.mismatches > 0).length;
  return `${counted(run.cases, 'case')} of ${counted(operations, 'operation')} in ${duration(run.seconds)}`;
}

export function answerText(answer: Answer): string {
  if (answer.kind === 'value') {
    if (answer.stored === null) return answer.text;
    if (TEXT_TYPES.has(answer.type)) return `"${answer.text}"`;
    return CHARACTER_TYPES.has(answer.type) ? `'${answer.text}'` : answer.text;
  }
  if (answer.kind === 'invalid') return answer.message ?? answer.name;
  const lead = { throws: 'throws ', crash: 'crash: ', hang: 'hang: ', unsupported: 'unsupported: ' };
  return `${lead[answer.kind]}${answer.name}${answer.message ? ` (${answer.message})` : ''}`;
}

/** Both answers as text, with their types or bits where the text alone would not tell them apart. */
export function answerPair({ expected, actual }: Pick<Finding, 'expected' | 'actual'>): [string, string] {
  const texts: [string, string] = [answerText(expected), answerText(actual)];
  if (expected.kind !== 'value' || actual.kind !== 'value') return texts;
  if (expected.type !== actual.type) return [`${expected.type} ${texts[0]}`, `${actual.type} ${texts[1]}`];
  if (texts[0] !== texts[1] || expected.bits === actual.bits) return texts;
  return [`${texts[0]} (bits ${expected.bits})`, `${texts[1]} (bits ${actual.bits})`];
}

/** `1,204 of 100,000 cases (1.2%)` */
export function frequency(finding: Finding, casesOfOperation: number): string {
  if (finding.status === 'fixed') return 'its example now passes';
  if (finding.count === 0) return 'only in its stored example';
  if (casesOfOperation < finding.count) return counted(finding.count, 'case');
  return `${grouped(finding.count)} of ${counted(casesOfOperation, 'case')} (${share(finding.count, casesOfOperation)})`;
}

/** `2026-03-01 02:17 UTC`, from an ISO timestamp. */
export function moment(timestamp: string): string {
  return timestamp.replace(/^([\d-]+)T(\d\d:\d\d)[\d:.]*Z$/, '$1 $2 UTC');
}
