// The hot path of comparing: nearly every batch agrees, and that is seen without looking at a single case.
import type { Value } from '../../engine/catalogue/types.js';
import type { Answers } from '../../oracles/answers.js';
import { bytesOf, type PrimitiveColumn } from '../../oracles/column.js';
import { isSameFailure } from './verdict.js';

function differingDoubles(a: Float64Array, b: Float64Array, rows: number[]): void {
  const aWords = new Int32Array(a.buffer);
  const bWords = new Int32Array(b.buffer);
  for (let row = 0; row < a.length; row++) {
    if (aWords[2 * row] === bWords[2 * row] && aWords[2 * row + 1] === bWords[2 * row + 1]) continue;
    if (a[row] === a[row] || b[row] === b[row]) rows.push(row);
  }
}

function differingWords(a: PrimitiveColumn, b: PrimitiveColumn, rows: number[]): void {
  const aWords = new Int32Array(a.buffer);
  const bWords = new Int32Array(b.buffer);
  const width = a.BYTES_PER_ELEMENT;
  for (let word = 0; word < aWords.length; word++) {
    if (aWords[word] === bWords[word]) continue;
    for (let row = Math.floor((word * 4) / width); row * width < word * 4 + 4; row++) {
      if (!Object.is(a[row], b[row]) && rows.at(-1) !== row) rows.push(row);
    }
  }
}

function differingResults({ results: a, same }: Answers, { results: b }: Answers): number[] {
  const rows: number[] = [];
  if (Array.isArray(a) || Array.isArray(b)) {
    for (let row = 0; row < a.length; row++) {
      if (typeof a[row] === 'string' ? a[row] !== b[row] : !same(a[row] as Value, b[row] as Value)) rows.push(row);
    }
  } else if (Buffer.compare(bytesOf(a), bytesOf(b)) !== 0) {
    if (a instanceof Float64Array) differingDoubles(a, b as Float64Array, rows);
    else differingWords(a, b, rows);
  }
  return rows;
}

/** In order, the rows whose verdict may be other than "same". */
export function differingRows(expected: Answers, actual: Answers): number[] {
  const rows = differingResults(expected, actual);
  if (expected.failures.length === 0 && actual.failures.length === 0) return rows;
  const expectedCodes = expected.failureCodes;
  const actualCodes = actual.failureCodes;
  const merged: number[] = [];
  for (let row = 0, next = 0; row < expected.size; row++) {
    const ours = expectedCodes[row];
    const theirs = actualCodes[row];
    const resultsDiffer = next < rows.length && rows[next] === row;
    if (resultsDiffer) next++;
    const agree =
      ours === 0 || theirs === 0
        ? ours === theirs && !resultsDiffer
        : isSameFailure(expected.failures[ours - 1], actual.failures[theirs - 1]);
    if (!agree) merged.push(row);
  }
  return merged;
}
