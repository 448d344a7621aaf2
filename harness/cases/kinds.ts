import type { Operation } from '../../engine/catalogue/operation.js';
import { callKind } from './call.js';
import type { CaseKind } from './case-kind.js';
import { programKind } from './program.js';
import { sequenceKind } from './sequence.js';

const KINDS: Record<NonNullable<Operation['caseKind']>, CaseKind> = {
  call: callKind,
  program: programKind,
  sequence: sequenceKind,
};

export function kindOf({ caseKind = 'call' }: Operation): CaseKind {
  return KINDS[caseKind];
}
