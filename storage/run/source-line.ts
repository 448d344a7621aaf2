import { abridged } from '../../support/printable.js';
import type { Finding, SourceLine } from './run.js';

const LONGEST_LINE = 200;

export function sourceLine(file: string, source: string, line: number): SourceLine {
  return { file, line, text: abridged(source.split(/\r\n?|\n/)[line - 1]?.trim() ?? '', LONGEST_LINE) };
}

/** `Cart.java:12  if (pieces > 240) {`, for Java and then for the port. */
export function suspectLines({ lines = {} }: Pick<Finding, 'lines'>): string[] {
  return [lines.java, lines.port].flatMap((each) =>
    each ? [`${each.file}:${each.line}  ${each.text ?? ''}`.trim()] : [],
  );
}
