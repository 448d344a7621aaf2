import type { Finding } from '../../storage/run/run.js';
import { answerPair } from '../../storage/run/wording.js';
import { aroundDifference, printable } from '../../support/printable.js';

/** Both answers as lines of about `limit` characters that show where they differ. A backslash is doubled. */
export function shownAnswers(finding: Pick<Finding, 'expected' | 'actual'>, limit: number): string[] {
  return aroundDifference(...answerPair(finding), limit).map((text) => printable(text.replaceAll('\\', '\\\\')));
}
