import type { FailingCase } from '../../storage/run/run.js';
import { answerPair } from '../../storage/run/wording.js';
import { aroundDifference, printable } from '../../support/printable.js';

/** Of two objects, only the probes that differ. */
function textsOf(example: Pick<FailingCase, 'expected' | 'actual' | 'probes'>): [string, string] {
  const { probes } = example;
  if (!probes?.length) return answerPair(example);
  const listed = (side: 'expected' | 'actual'): string =>
    probes.map((probe) => `${probe.label}: ${probe[side].text}`).join('; ');
  return [listed('expected'), listed('actual')];
}

/** Two texts as lines of about `limit` characters that show where they differ. A backslash is doubled. */
export function shownTexts(expected: string, actual: string, limit: number): string[] {
  return aroundDifference(expected, actual, limit).map((text) => printable(text.replaceAll('\\', '\\\\')));
}

export function shownAnswers(example: Pick<FailingCase, 'expected' | 'actual' | 'probes'>, limit: number): string[] {
  return shownTexts(...textsOf(example), limit);
}
