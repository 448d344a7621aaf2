// samebits/harness
export type { Finding, Run } from '../../storage/run/run.js';
export { renderTerminal as formatRun } from '../../reports/terminal.js';
export { outcomeOf, type Outcome } from '../../reports/summary/outcome.js';
export { compare, openReference, type Comparison, type Reference, type ReferenceOptions } from './reference.js';
