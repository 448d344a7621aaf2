// What the terminal, the Markdown summary and the JUnit file say of a cause.
import { causesOf } from '../../storage/run/causes.js';
import type { Cause, Finding, Run } from '../../storage/run/run.js';
import { counted, grouped } from '../../support/quantities.js';
import { standingOf } from './totals.js';

export interface OpenCause extends Cause {
  /** Its new findings, or the reference's failures. The first has the best example. */
  readonly open: readonly Finding[];
}

export const ONLY_EXTREME = 'no everyday input that was tried fails';
const LOCALES_NAMED = 4;

/** The causes that somebody has yet to deal with. */
export function openCauses(run: Run): OpenCause[] {
  const open = new Map(
    run.findings.filter((finding) => ['new', 'reference'].includes(standingOf(finding))).map((each) => [each.id, each]),
  );
  return causesOf(run)
    .map((cause) => ({ ...cause, open: cause.findings.flatMap((id) => open.get(id) ?? []) }))
    .filter((cause) => cause.open.length > 0);
}

/** `57 findings in 12 operations` */
export function extentOf({ open }: OpenCause): string {
  const operations = new Set(open.map(({ op }) => op)).size;
  return `${counted(open.length, 'finding')}${operations > 1 ? ` in ${counted(operations, 'operation')}` : ''}`;
}

/** `fr-CA, fr-CH, de-AT, nl-NL and 12 more` */
export function someLocales(locales: readonly string[], named = LOCALES_NAMED): string {
  const rest = locales.length - named;
  return locales.slice(0, named).join(', ') + (rest > 0 ? ` and ${grouped(rest)} more` : '');
}

/** A finding's everyday example, unless it is the smallest one over again. */
export function otherExample({ everyday, java }: Finding): Finding['everyday'] {
  return everyday?.java === java ? undefined : everyday;
}
