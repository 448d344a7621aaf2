// The flags that choose among programs.
import type { ProgramChoice } from '../../storage/run/run.js';
import { UserError } from '../../support/user-error.js';
import { checkFamily } from '../snippets/constructs/choice.js';
import { OLDEST_SOURCE } from '../snippets/constructs/library-age.js';
import { listFlag, valueFlag } from './value-flag.js';

/** javac's own spelling, `1.8`, will do. */
function parseSource(text: string): number {
  const release = Number(/^(?:1\.(?=[78]$))?(\d+)$/.exec(text.trim())?.[1]);
  if (release >= OLDEST_SOURCE) return release;
  throw new UserError(`--source takes a version of Java from ${OLDEST_SOURCE} up, such as 8 or 17, not "${text}".`);
}

const parseFamilies = (text: string): string[] =>
  text
    .trim()
    .split(/[,\s]+/)
    .map(checkFamily);

export const programFlags = {
  source: valueFlag('source', "Programs keep to this Java's language and library, from 7 up", parseSource),
  'valid-only': { type: 'boolean', describe: 'Only programs that javac accepts' },
  without: listFlag('without', 'Programs leave out a family (lambdas, formats), a class or a method', parseFamilies),
} as const;

export interface ProgramFlags {
  readonly source?: number;
  readonly validOnly?: boolean;
  readonly without?: readonly string[];
}

export function programChoiceOf({ source, validOnly, without }: ProgramFlags): ProgramChoice | undefined {
  if (source === undefined && !validOnly && without === undefined) return undefined;
  return { source, validOnly: validOnly || undefined, without: without && [...new Set(without)].sort() };
}
