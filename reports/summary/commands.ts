// The commands that reproduce a finding, for a POSIX shell.
import type { Finding, Run } from '../../storage/run/run.js';
import { INVISIBLE } from '../../support/printable.js';

/**
 * One word of a command. Single quotes read better than a backslash before each sign of `Math.round(double)`, and work
 * in PowerShell too; a character that would not survive being shown and copied is spelt in bytes.
 */
export function shellWord(word: string): string {
  if (/^[\w@%+:,./-]+$/.test(word)) return word;
  if (!INVISIBLE.test(word)) return `'${word.replaceAll("'", `'\\''`)}'`;
  const spell = (byte: number): string => `\\x${byte.toString(16).padStart(2, '0')}`;
  const bytes = (character: string): string => Array.from(new TextEncoder().encode(character), spell).join('');
  return `$'${word.replace(/[^ -~]|['\\]/gu, bytes)}'`;
}

/** A value that starts with a dash, as the operation `-double` does, must be joined to its flag. */
function flag(name: string, value: string | number | undefined): string {
  if (value === undefined) return '';
  return ` --${name}${String(value).startsWith('-') ? '=' : ' '}${shellWord(String(value))}`;
}

export function replayCommand(dir: string, findingId?: string): string {
  const folder = shellWord(dir.startsWith('-') ? `./${dir}` : dir);
  return `npx samebits replay ${folder}${findingId === undefined ? '' : ` ${shellWord(findingId)}`}`;
}

/** Generates again the cases in which the finding was met. Undefined if it came from no generator. */
export function fuzzCommand(run: Run, finding: Finding, casesOfOperation: number): string | undefined {
  if (run.command !== 'fuzz' || finding.count === 0) return undefined;
  const reach = run.ops.find(({ id }) => id === finding.op)?.reach;
  return [
    'npx samebits fuzz',
    flag('java', run.reference.spec),
    // On another JDK the finding may not exist, and the command would pass.
    flag('jdk', parseInt(run.reference.version ?? '', 10) || run.jdk),
    flag('target', run.target.spec),
    flag('config', run.settings.config),
    ...(run.reference.args ?? []).map((arg) => flag('jvm-arg', arg)),
    ...(run.target.args ?? []).map((arg) => flag('target-jvm-arg', arg)),
    ...(run.target.classpath ?? []).map((entry) => flag('target-classpath', entry)),
    flag('locales', run.settings.locales?.join()),
    flag('ops', finding.op),
    flag('source', run.settings.programs?.source),
    run.settings.programs?.validOnly ? ' --valid-only' : '',
    flag('without', run.settings.programs?.without?.join()),
    flag('seed', run.seed),
    flag('cases', run.settings.cases ?? reach ?? casesOfOperation * (run.shard?.count ?? 1)),
    flag('timeout', run.settings.timeout && `${run.settings.timeout}s`),
    run.settings.guide === false ? ' --no-guide' : '',
    run.settings.strict ? ' --strict' : '',
  ].join('');
}
