// The Java's coverage, cut down to what the page shows: each operation's count, and the lines of the measured methods.
import type { Run } from '../../../storage/run/run.js';
import { abridged } from '../../../support/printable.js';
import {
  allMethods,
  branchesByOperation,
  countBranches,
  linesOf,
  methodsByFile,
  unguidedNotes,
  type BranchCount,
  type OperationBranches,
} from '../../summary/branches.js';

export interface MarkedLine {
  readonly number: number;
  readonly text: string;
  /** Absent from a line without code. */
  readonly mark?: 'full' | 'partial' | 'unreached';
  readonly branches?: BranchCount;
}

export interface MarkedFile extends BranchCount {
  readonly path: string;
  readonly lines: readonly MarkedLine[];
}

export interface JavaCoverage extends BranchCount {
  readonly operations: readonly OperationBranches[];
  readonly files: readonly MarkedFile[];
  readonly notes: readonly string[];
}

const CONTEXT_LINES = 2;
const MOST_LINES = 6000;
const LONGEST_LINE = 240;
const MOST_PLACES = 12;

function markedFiles(run: Run): MarkedFile[] {
  let room = MOST_LINES;
  return [...methodsByFile(allMethods(run))].flatMap(([file, methods]) => {
    const source = run.sources?.find((each) => each.file === file);
    const measured = linesOf(methods);
    const isNear = (number: number): boolean =>
      Array.from({ length: 2 * CONTEXT_LINES + 1 }).some((_, step) => measured.has(number - CONTEXT_LINES + step));
    const lines = (source?.text?.split(/\r\n?|\n/) ?? []).flatMap((whole, index): MarkedLine[] => {
      const line = { number: index + 1, text: abridged(whole.replaceAll('\t', '    '), LONGEST_LINE) };
      const { isReached, branches } = measured.get(line.number) ?? {};
      if (branches === undefined) return isNear(line.number) ? [line] : [];
      const count = { taken: branches.filter(Boolean).length, total: branches.length };
      const mark = !isReached ? 'unreached' : count.taken < count.total ? 'partial' : 'full';
      return [{ ...line, mark, ...(count.total > 0 && { branches: count }) }];
    });
    if (source === undefined || lines.length === 0 || (room -= lines.length) < 0) return [];
    return [{ path: source.path, lines, ...countBranches(Object.fromEntries(methods)) }];
  });
}

/** Undefined for a run without guided searches. */
export function javaCoverageOf(run: Run): JavaCoverage | undefined {
  if (!run.ops.some(({ coverage }) => coverage)) return undefined;
  const brief = (places: readonly string[]): string[] => [
    ...places.slice(0, MOST_PLACES).map((place) => abridged(place, LONGEST_LINE)),
    ...(places.length > MOST_PLACES ? ['…'] : []),
  ];
  return {
    ...countBranches(allMethods(run)),
    operations: branchesByOperation(run).map((each) => ({ ...each, untaken: brief(each.untaken) })),
    files: markedFiles(run),
    notes: unguidedNotes(run),
  };
}
