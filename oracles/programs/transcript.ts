// Reads what Samebits.java printed, and words it as the reference does. Other lines, such as a build's log, are skipped.
//
//   program 7
//   prints:total{a}
//   ends:double {double 3fd3333333333334}
import type { Jdk } from '../../engine/core/jdk.js';
import { engineFunction } from '../../engine/snippets/model/operations.js';
import { resultText, UNVERIFIABLE } from '../snippets/operation.js';
import { withoutWrappers } from './program.js';

export const BEGINNING = /^program (\d+)\r?$/m;
const RECORD = /^program (\d+)\r?\n(?:(?!program \d+\r?\n).*\r?\n)*?prints:(.*)\r?\nends:(.*)$/gm;
const ELEMENTS: Readonly<Record<string, string>> = {
  ...{ Z: 'boolean', B: 'byte', S: 'short', C: 'char' },
  ...{ I: 'int', J: 'long', F: 'float', D: 'double' },
};
const BAD_CLASS =
  /^(Verify|ClassFormat|NoClassDefFound|NoSuch\w+|IncompatibleClassChange|IllegalAccess|AbstractMethod)Error$/;

/** The engine prints the bits as the reference's JDK would, so the target's own way of printing them does not count. */
function decoded(text: string, jdk: Jdk): string {
  const plain = text.replace(/\{(?:(float|double) )?([\da-f]{1,16})\}/g, (_, type: string | undefined, hex: string) => {
    if (type === undefined) return String.fromCharCode(parseInt(hex, 16));
    const bytes = Buffer.from(hex.padStart(16, '0'), 'hex');
    return type === 'float'
      ? String(engineFunction('Float.toString(float)', jdk)(bytes.readFloatBE(4)))
      : String(engineFunction('Double.toString(double)', jdk)(bytes.readDoubleBE()));
  });
  return withoutWrappers(plain);
}

function simpleName(binaryName: string): string {
  const [, brackets, element] = /^(\[*)(.*)$/s.exec(binaryName) as string[];
  const name = brackets ? (ELEMENTS[element] ?? element.slice(1, -1)) : element;
  return name.replace(/^.*[.$]/, '').replace(/^\d+/, '') + '[]'.repeat(brackets.length);
}

function answerOf(ending: string): string {
  const [, word, binaryName, text = ''] = /^(throws|object) (\S*)(?: (.*))?$/s.exec(ending) ?? [];
  if (word === undefined) return ending || 'void';
  const name = simpleName(binaryName);
  if (word === 'object') return `${name} ${name.endsWith('[]') ? text.slice(1, -1) : text}`;
  // A program may throw such an error itself, but then says nothing of it; and a failed initializer is no bad class.
  const isBadClass = BAD_CLASS.test(name) && !/^(null$|Could not initialize)/.test(text);
  return isBadClass ? `${UNVERIFIABLE}: ${name}: ${text.split(/\r?\n/)[0]}` : `throws ${name}`;
}

export interface Transcript {
  /** By the program's number. */
  readonly results: ReadonlyMap<number, string>;
  /** The program that began last, if it did not end. */
  readonly unfinished?: number;
}

export function readTranscript(printed: string, jdk: Jdk): Transcript {
  const results = new Map<number, string>();
  // A last line that was cut short is no answer.
  const whole = /\nends:.*$/.test(printed) ? printed.slice(0, printed.lastIndexOf('\n')) : printed;
  for (const [, number, output, ending] of whole.matchAll(RECORD)) {
    results.set(Number(number), resultText({ answer: answerOf(decoded(ending, jdk)), output: decoded(output, jdk) }));
  }
  const last = [...printed.matchAll(new RegExp(BEGINNING, 'gm'))].at(-1)?.[1];
  return { results, unfinished: last === undefined || results.has(Number(last)) ? undefined : Number(last) };
}
