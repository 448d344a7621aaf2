import type { Answers } from '../../oracles/answers.js';

/** How many of the answers are exceptions. */
export function countThrows(answers: Answers): number {
  if (answers.failures.length === 0) return 0;
  const isThrown = [0, ...answers.failures.map(({ kind }) => Number(kind === 'throws'))];
  const codes = answers.failureCodes;
  let count = 0;
  for (let row = 0; row < codes.length; row++) count += isThrown[codes[row]];
  return count;
}

export function countRows(size: number, holds: (row: number) => boolean): number {
  let count = 0;
  for (let row = 0; row < size; row++) count += Number(holds(row));
  return count;
}
