// A case that is one call: of an operator, a method or a constructor.
import { findClass } from '../../engine/catalogue/index.js';
import type { Operation } from '../../engine/catalogue/operation.js';
import { isUserMethod, type UserMethod } from '../../oracles/user-method.js';
import { reachableTypes } from '../../values/structure.js';
import { verdictOf } from '../compare/verdict.js';
import { caseSourceOf } from '../generate/values.js';
import { diagnose } from '../group/cause.js';
import { writeCalls } from '../reproducers/calls.js';
import { showTrial } from '../reproducers/example.js';
import { jestTest } from '../reproducers/jest-test.js';
import { reproducer } from '../reproducers/reproducer.js';
import type { CaseKind } from './case-kind.js';
import { diagnosePart, showPart } from './part.js';

const WITH_PARTS = ['list', 'set', 'map', 'optional', 'record'];

const needsLocales = (type: string): boolean => type === 'Locale' || findClass(type)?.package === 'java.text';

/** Findings on other types are told apart by their symptoms, and baselines hold the ids that this gives them. */
function hasParts(operation: Operation): operation is UserMethod {
  return (
    isUserMethod(operation) && reachableTypes([operation.types.answer]).some(({ kind }) => WITH_PARTS.includes(kind))
  );
}

export const callKind: CaseKind = {
  subject: 'operations',
  source: caseSourceOf,
  burden: ({ owner, params }) => ([owner, ...params].some(needsLocales) ? 'locales' : undefined),
  verdict: verdictOf,
  diagnose: (operation, trial) => (hasParts(operation) ? diagnosePart(operation, trial) : diagnose(operation, trial)),
  example(operation, trial, jdk) {
    const shown = { ...showTrial(operation, trial, jdk), jest: jestTest(operation, trial) };
    if (!isUserMethod(operation)) return { ...shown, java: reproducer(operation, trial.args) };
    const written = writeCalls([{ call: operation, args: trial.args }]);
    return { ...shown, ...written, ...(hasParts(operation) && showPart(operation, trial, jdk)) };
  },
};
