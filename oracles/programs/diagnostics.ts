// What a failed command's output says: which lines of which files it objects to, and whether it crashed.
import { stripVTControlCharacters } from 'node:util';
import { abridged } from '../../support/printable.js';
import { withoutWrappers } from './program.js';
import type { Exit } from './run-process.js';

export interface Complaint {
  readonly file: string;
  readonly line: number;
  readonly message: string;
}

/** `A.java:3: why`, `A.java (at line 3)`, `A.java, Line 3, Column 9: why`, `A.java:[3,9] why`, `A.java(3,9): why`. */
const PLACE = /(\w+\.java)\b(?:\W{1,3}(?:at )?(?:line )?(\d+)(?:\W{1,2}(?:column )?\d+)?)?[\])]*:?\s*(.*)/i;
const NO_ERROR = /^\s*at |^(\d+\. |\W*)(warning|note|info)\b|\d\W+warning\b/i;
const FRAME = /^\s+at (?:[\w.@]*\/)*([\w$.<>]+) ?\(/m;
const THROWN = /\b(?:[a-z]\w*\.)*(\w+(?:Exception|Error))\b/;
const CRASH =
  /exception has occurred in the compiler|internal (compiler )?error|segmentation fault|core dumped|panicked/i;
const ORDERLY = /Compil\w*(Exception|Error)|ParseException|SyntaxError/;
const LONGEST = 200;

const linesOf = (output: string): string[] => stripVTControlCharacters(output).split(/\r?\n/);

/** Without what changes from one command to the next. */
function tidied(message: string): string {
  const plain = withoutWrappers(message.replace(/(?:[A-Z]:)?[\\/]\S*samebits-\S*/g, 'FILE'));
  return abridged(plain.replace(/^\W*error\b\W*\s/i, '').trim(), LONGEST);
}

export function complaintsIn(output: string): Complaint[] {
  const lines = linesOf(output);
  return lines.flatMap((text, index) => {
    const [, file, line, rest] = (!NO_ERROR.test(text) && PLACE.exec(text)) || [];
    if (file === undefined || (line === undefined && !/error|exception|fail|cannot/i.test(text))) return [];
    // ecj gives its reason below the source and a row of carets.
    const next = lines.slice(index + 1, index + 40);
    const below = next[next.findIndex((each) => /^\s*\^+\s*$/.test(each)) + 1] ?? '';
    const symbol = /cannot find symbol$/.test(rest) ? below.replace(/^\s*symbol:\s*/, ': ') : '';
    const message = /\w/.test(rest) ? rest + symbol : line === undefined ? text : below;
    return [{ file, line: Number(line ?? 0), message: tidied(message) }];
  });
}

/** The crash's name, if that is what the failure was: the exception and where it was thrown, else how it ended. */
export function crashIn({ output, failure }: Exit): string | undefined {
  const frame = FRAME.exec(output);
  const thrown = THROWN.exec(output.slice(0, frame?.index))?.[1];
  if (frame && thrown && !ORDERLY.test(thrown)) return `${thrown} in ${frame[1].split('.').slice(-2).join('.')}`;
  const isKilled = /killed|status (12[6-9]|1[3-5]\d)$/.test(failure?.name ?? '');
  return isKilled || CRASH.test(output) || output === '' ? failure?.name : undefined;
}

/** The line that best says why it failed. */
export function reasonIn(output: string): string {
  const lines = linesOf(output).filter((line) => /\w/.test(line) && !NO_ERROR.test(line));
  return (
    complaintsIn(output)[0]?.message ?? tidied(lines.find((line) => /error|exception/i.test(line)) ?? lines[0] ?? '')
  );
}
