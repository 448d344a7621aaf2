// A case that is one call: of an operator, a method or a constructor.
import { findClass } from '../../engine/catalogue/index.js';
import { verdictOf } from '../compare/verdict.js';
import { caseSourceOf } from '../generate/values.js';
import { diagnose } from '../group/cause.js';
import { showTrial } from '../reproducers/example.js';
import { jestTest } from '../reproducers/jest-test.js';
import { reproducer } from '../reproducers/reproducer.js';
import type { CaseKind } from './case-kind.js';

const needsLocales = (type: string): boolean => type === 'Locale' || findClass(type)?.package === 'java.text';

export const callKind: CaseKind = {
  subject: 'operations',
  source: caseSourceOf,
  burden: ({ owner, params }) => ([owner, ...params].some(needsLocales) ? 'locales' : undefined),
  verdict: verdictOf,
  diagnose,
  example: (operation, trial, jdk) => ({
    ...showTrial(operation, trial, jdk),
    java: reproducer(operation, trial.args),
    jest: jestTest(operation, trial),
  }),
};
