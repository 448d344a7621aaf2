// A snippet's answers, for people and for scripts.
import type { Evaluation, Explanation } from '../../../engine/snippets/outcome/evaluation.js';
import { renderSteps } from '../../../engine/snippets/index.js';
import { abridged, printable, printableLines } from '../../../support/printable.js';

export interface Comparison {
  readonly source: string;
  readonly engine: Evaluation | Explanation;
  readonly jvm?: Evaluation & { readonly version: string };
}

const EXCERPT_REACH = 50;
const OUTPUT_OF_RUNAWAY = 2000;

/** Undefined if there is nothing to compare: an `unsupported` is neither a match nor a difference. */
export function isSame({ engine, jvm }: Comparison): boolean | undefined {
  if (jvm === undefined || engine.answer === 'unsupported' || jvm.answer === 'unsupported') return undefined;
  return engine.answer === jvm.answer && engine.output === jvm.output;
}

/** The message that goes with an answer, and where it applies. */
export function remarkOn({ message, line, column }: Evaluation): string | undefined {
  return message && `${line === undefined ? '' : `line ${line}, column ${column}: `}${message}`;
}

function excerpt(source: string, { line, column = 1 }: Evaluation): string[] {
  if (line === undefined) return [];
  const text = (source.split(/\r\n?|\n/)[line - 1] ?? '').replaceAll('\t', ' ');
  const before = printable(text.slice(Math.max(0, column - 1 - EXCERPT_REACH), column - 1)).trimStart();
  return [before + printable(text.slice(column - 1, column - 1 + EXCERPT_REACH)), `${' '.repeat(before.length)}^`];
}

function details(evaluation: Evaluation, source?: string): string[] {
  const remark = remarkOn(evaluation);
  if (!remark) return [];
  const remedy = evaluation.limit ? `; raise it with --limit ${evaluation.limit}=N` : '';
  return [printable(remark) + remedy, ...(source === undefined ? [] : excerpt(source, evaluation))];
}

function printed({ output, limit }: Evaluation): string[] {
  return output === '' ? [] : [(limit ? abridged(output, OUTPUT_OF_RUNAWAY) : output).replace(/\n$/, '')];
}

function steps(engine: Comparison['engine']): string[] {
  const lines = 'steps' in engine ? renderSteps(engine) : [];
  return lines.length === 0 ? [] : [...lines.map(printableLines), ''];
}

export function asText(comparison: Comparison): string {
  const { source, engine, jvm } = comparison;
  if (jvm === undefined) {
    const remarks = details(engine, source).map((line) => `  ${line}`);
    return [...steps(engine), ...printed(engine), engine.answer, ...remarks].join('\n');
  }
  const differs = isSame(comparison) === false;
  // What differs may be a character that cannot be seen.
  const shown = differs ? printableLines : String;
  const sides = [
    { label: 'engine', side: engine, remarks: details(engine, source) },
    { label: `JDK ${jvm.version}`, side: jvm, remarks: details(jvm) },
  ];
  const width = Math.max(...sides.map(({ label }) => label.length)) + 2;
  const outputs =
    engine.output === jvm.output
      ? printed(engine)
      : sides.flatMap(({ label, side }) => printed(side).flatMap((text) => [`${label} printed:`, shown(text), '']));
  const answers = sides.flatMap(({ label, side, remarks }) => [
    label.padEnd(width) + shown(side.answer),
    ...remarks.map((line) => ' '.repeat(width + 2) + line),
  ]);
  const verdict = differs ? [`They differ${engine.answer === jvm.answer ? ' in what they print' : ''}.`] : [];
  return [...steps(engine), ...outputs, ...answers, ...verdict].join('\n');
}

function fields<T extends Evaluation>({ answer, output, ...rest }: T): object {
  return { answer, ...(output !== '' && { output }), ...rest };
}

/** One line, which is also a case of a suite. */
export function asJson(comparison: Comparison): string {
  const { source, engine, jvm } = comparison;
  return JSON.stringify({ source, ...fields(engine), jvm: jvm && fields(jvm), same: isSame(comparison) });
}
