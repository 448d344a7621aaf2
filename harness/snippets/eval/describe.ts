// A snippet's answers, for people and for scripts.
import type { Evaluation, Explanation } from '../../../engine/snippets/outcome/evaluation.js';
import { renderSteps } from '../../../engine/snippets/index.js';
import {
  abridged,
  aroundDifference,
  escapeOf,
  printable,
  printableLines,
  visibleJson,
  withoutCiCommands,
} from '../../../support/printable.js';

export interface Comparison {
  readonly source: string;
  readonly engine: Evaluation | Explanation;
  readonly jvm?: Evaluation & { readonly version: string };
  /** The sides differ, but only because `Math` on this JVM is not `StrictMath`. */
  readonly withinSpec?: true;
}

const EXCERPT_REACH = 50;
const OUTPUT_OF_RUNAWAY = 2000;
const DIFFERENCE_REACH = 120;
/** What a terminal would obey, or would show the rest of the line backwards for. */
const CONTROL = /(?![\n\t])[\p{Cc}\u202a-\u202e\u2066-\u2069]/gu;
const WITHIN_SPEC = 'They differ only as Java allows Math to: with StrictMath in its place, they agree.';

export function agree(a: Evaluation, b: Evaluation): boolean | undefined {
  if (a.answer === 'unsupported' || b.answer === 'unsupported') return undefined;
  return a.answer === b.answer && a.output === b.output;
}

/** Undefined for what is neither a match nor a difference: an `unsupported`, or answers that Java allows both of. */
export function isSame({ engine, jvm, withinSpec }: Comparison): boolean | undefined {
  return jvm === undefined || withinSpec ? undefined : agree(engine, jvm);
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

/** On one line, where every character can be seen and none can pass for another. */
function spelt(text: string): string {
  return printable(text.replaceAll('\\', '\\\\'));
}

/** For texts in which the eye might not find it. */
function placeOfDifference(labels: readonly string[], texts: [string, string]): string[] {
  const isPlain = (text: string): boolean => text.length <= DIFFERENCE_REACH && /^[ -~]*[!-~]$/.test(text);
  if (texts[0] === texts[1] || texts.every(isPlain)) return [];
  const near = aroundDifference(...texts, DIFFERENCE_REACH);
  return ['The first difference:', ...labels.map((label, side) => `  ${label}"${spelt(near[side])}"`)];
}

function bothSides(comparison: Comparison, jvm: NonNullable<Comparison['jvm']>): string[] {
  const { source, engine, withinSpec } = comparison;
  const differs = isSame(comparison) === false;
  const sides = [
    { label: 'engine', side: engine, remarks: details(engine, source) },
    { label: `JDK ${jvm.version}`, side: jvm, remarks: details(jvm) },
  ];
  const width = Math.max(...sides.map(({ label }) => label.length)) + 2;
  const labels = sides.map(({ label }) => label.padEnd(width));
  const outputs =
    engine.output === jvm.output
      ? printed(engine)
      : sides.flatMap(({ label, side }) => printed(side).flatMap((text) => [`${label} printed:`, text, '']));
  const answers = sides.flatMap(({ side, remarks }, place) => [
    labels[place] + (differs ? spelt(side.answer) : side.answer),
    ...remarks.map((line) => ' '.repeat(width + 2) + line),
  ]);
  if (!differs) return [...outputs, ...answers, ...(withinSpec ? [WITHIN_SPEC] : [])];
  const part = engine.answer === jvm.answer ? 'output' : 'answer';
  const verdict = `They differ${part === 'output' ? ' in what they print' : ''}.`;
  return [...outputs, ...answers, ...placeOfDifference(labels, [engine[part], jvm[part]]), verdict];
}

/** A snippet's text stays text: nothing in it is a command to a terminal or to a CI server. */
export function asText(comparison: Comparison, showsSource: boolean): string {
  const { source, engine, jvm } = comparison;
  const answers = jvm
    ? bothSides(comparison, jvm)
    : [...printed(engine), engine.answer, ...details(engine, source).map((line) => `  ${line}`)];
  const lines = [...(showsSource ? [`> ${source.replace(/\r$/, '')}`] : []), ...steps(engine), ...answers];
  return withoutCiCommands(lines.join('\n').replace(CONTROL, escapeOf));
}

function fields<T extends Evaluation>({ answer, output, ...rest }: T): object {
  return { answer, ...(output !== '' && { output }), ...rest };
}

/** One line, which is also a case of a suite. */
export function asJson(comparison: Comparison): string {
  const { source, engine, jvm, withinSpec } = comparison;
  const line = { source, ...fields(engine), jvm: jvm && fields(jvm), same: isSame(comparison), withinSpec };
  return withoutCiCommands(visibleJson(line));
}
