// Differences that Java allows fail no run, but those that a reader would want to hear of become notices.
import { grouped, counted } from '../../support/quantities.js';
import type { OperationTally, Run } from './run.js';
import { comparedIn } from './tallies.js';

const FOR_A_PORT =
  "Java lets Math differ from StrictMath in the last digit, and this JVM's does. In those cases the port gives what " +
  "your Java gives with StrictMath, which is within spec. To come closer to this JVM, port with the engine's " +
  'NearestMath; to accept any port that is close, give the method a tolerance.';
const FOR_AN_UPGRADE =
  'Java allows these changes, so they do not fail the run without --strict, but results that you have stored will ' +
  'differ. StrictMath gives the same digits on every JVM.';

const shareOf = (cases: number, op: OperationTally): string =>
  `${grouped(cases)} of ${counted(comparedIn(op), 'case')}`;

function noticeOf(op: OperationTally, isUpgrade: boolean): string[] {
  if (op.byMath) {
    return [`${op.id} differs in ${shareOf(op.byMath.cases, op)} only because of ${op.byMath.functions.join(', ')}.`];
  }
  return isUpgrade && op.withinSpec > 0 ? [`${op.id} changed in ${shareOf(op.withinSpec, op)}, within spec.`] : [];
}

export function allowedDifferences({ ops, target }: Pick<Run, 'ops' | 'target'>): string[] {
  const isUpgrade = target.spec?.startsWith('jvm:') === true;
  const notices = ops.flatMap((op) => noticeOf(op, isUpgrade));
  return notices.length === 0 ? [] : [...notices, isUpgrade ? FOR_AN_UPGRADE : FOR_A_PORT];
}
