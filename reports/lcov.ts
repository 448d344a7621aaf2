// The Java's coverage as an LCOV tracefile. A count of 1 means at least once.
import type { Run } from '../storage/run/run.js';
import { printable } from '../support/printable.js';
import { allMethods, linesOf, methodsByFile } from './summary/branches.js';

/** Empty if nothing was measured. */
export function renderLcov(run: Run): string {
  const records = [...methodsByFile(allMethods(run))].flatMap(([file, all]) => {
    const methods = all.filter(([, { lines }]) => lines[0] > 0);
    const lines = [...linesOf(methods)];
    const branches = lines.flatMap(([line, { isReached, branches: own }]) =>
      own.map((isTaken, index) => `BRDA:${line},0,${index},${isReached ? Number(isTaken) : '-'}`),
    );
    if (methods.length === 0) return [];
    return [
      'TN:samebits',
      `SF:${printable(run.sources?.find((source) => source.file === file)?.path ?? file)}`,
      ...methods.map(([name, { lines: own }]) => `FN:${own[0]},${printable(name)}`),
      ...methods.map(([name, { reached }]) => `FNDA:${reached[0]},${printable(name)}`),
      `FNF:${methods.length}`,
      `FNH:${methods.filter(([, { reached }]) => reached[0] === '1').length}`,
      ...branches,
      `BRF:${branches.length}`,
      `BRH:${branches.filter((branch) => branch.endsWith(',1')).length}`,
      ...lines.map(([line, { isReached }]) => `DA:${line},${Number(isReached)}`),
      `LF:${lines.length}`,
      `LH:${lines.filter(([, { isReached }]) => isReached).length}`,
      'end_of_record',
    ];
  });
  return records.map((line) => `${line}\n`).join('');
}
