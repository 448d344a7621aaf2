// The Java's branch coverage, as every rendering tells it.
import { addMethods } from '../../storage/run/add-coverage.js';
import type { Coverage, MethodCoverage } from '../../storage/run/coverage.js';
import type { Run } from '../../storage/run/run.js';
import { grouped } from '../../support/quantities.js';

export interface BranchCount {
  readonly taken: number;
  readonly total: number;
}

export interface LineCoverage {
  isReached: boolean;
  /** For each branch on the line, whether it was taken. */
  readonly branches: boolean[];
}

export interface OperationBranches extends BranchCount {
  readonly op: string;
  /** `Cart.java:12, 40`, for each file that has a branch never taken. */
  readonly untaken: readonly string[];
}

type Methods = Coverage['methods'];

export function countBranches(methods: Methods): BranchCount {
  const marks = Object.values(methods)
    .map(({ taken }) => taken)
    .join('');
  return { taken: marks.replaceAll('0', '').length, total: marks.length };
}

/** A method that several operations call counts once. */
export function allMethods({ ops }: Pick<Run, 'ops'>): Methods {
  return ops.reduce<Methods>((sum, { coverage }) => (coverage ? addMethods(sum, coverage.methods) : sum), {});
}

export function methodsByFile(methods: Methods): Map<string, [string, MethodCoverage][]> {
  const files = new Map<string, [string, MethodCoverage][]>();
  for (const entry of Object.entries(methods))
    if (!files.get(entry[1].file)?.push(entry)) files.set(entry[1].file, [entry]);
  return files;
}

/** In order of line. */
export function linesOf(methods: readonly [string, MethodCoverage][]): Map<number, LineCoverage> {
  const lines = new Map<number, LineCoverage>();
  const at = (line: number): LineCoverage =>
    lines.get(line) ?? (lines.set(line, { isReached: false, branches: [] }).get(line) as LineCoverage);
  for (const [, method] of methods) {
    method.lines.forEach((line, index) => (at(line).isReached ||= method.reached[index] === '1'));
    method.branches.forEach((line, index) => at(line).branches.push(method.taken[index] === '1'));
  }
  return new Map([...lines].sort(([a], [b]) => a - b));
}

function untakenIn(methods: Methods): string[] {
  return [...methodsByFile(methods)].flatMap(([file, own]) => {
    const lines = [...linesOf(own)].filter(([, { branches }]) => branches.includes(false)).map(([line]) => line);
    const name = file.slice(file.lastIndexOf('/') + 1);
    return lines.length === 0 ? [] : [lines.join() === '0' ? name : `${name}:${lines.join(', ')}`];
  });
}

/** The least covered first. */
export function branchesByOperation({ ops }: Pick<Run, 'ops'>): OperationBranches[] {
  const shareOf = ({ taken, total }: BranchCount): number => (total === 0 ? 1 : taken / total);
  return ops
    .flatMap(({ id, coverage }) =>
      coverage && Object.keys(coverage.methods).length > 0
        ? [{ op: id, ...countBranches(coverage.methods), untaken: untakenIn(coverage.methods) }]
        : [],
    )
    .sort((a, b) => shareOf(a) - shareOf(b));
}

/** `46 of 48 (95.8%)`. It rounds down, so that 100% means all. */
export function inBrief({ taken, total }: BranchCount): string {
  return total === 0
    ? 'none to take'
    : `${grouped(taken)} of ${grouped(total)} (${Math.floor((taken * 1000) / total) / 10}%)`;
}

export function unguidedNotes({ ops }: Pick<Run, 'ops'>): string[] {
  const notes = new Set(ops.flatMap(({ coverage }) => coverage?.notes ?? []));
  return [...notes].map((note) => `${note}, so that code gave the search no guidance and has no coverage.`);
}

/** Why the run does not meet its `--min-coverage`. That is for the merge of shards to say. */
export function coverageShortfall(run: Run): string | undefined {
  const least = run.settings.minCoverage;
  if (least === undefined || (run.shard?.count ?? 1) > 1) return undefined;
  const methods = allMethods(run);
  if (Object.keys(methods).length === 0) return '--min-coverage is not met: the coverage of no Java was measured.';
  const count = countBranches(methods);
  if (count.taken * 100 >= least * count.total) return undefined;
  return `The Java's branches taken are ${inBrief(count)}, fewer than the ${least}% of --min-coverage.`;
}
