// A block's answers as one long. Digest.java is the same function.
import type { Answers } from '../answers.js';
import type { PrimitiveColumn } from '../column.js';
import { NO_DIGEST } from './blocks.js';

export const START = 1;
const NULL_LENGTH = -1;

/** A bijection of the state and of the word, so that a difference in one word always reaches the end. */
export function nextFirst(first: number, word: number): number {
  const product = Math.imul(first ^ word, 0x9e3779b1);
  return (product << 15) | (product >>> 17);
}

/** The second half remembers the first's whole path, so that a later difference does not undo an earlier one. */
export function nextSecond(second: number, first: number): number {
  const product = Math.imul((second + first) | 0, 0x85ebca6b);
  return (product << 13) | (product >>> 19);
}

export function joinHalves(first: number, second: number): bigint {
  return (BigInt(first) << 32n) | BigInt(second >>> 0);
}

class Hash {
  private first = START;
  private second = START;

  addWords(words: Int32Array, count = words.length): void {
    let first = this.first | 0;
    let second = this.second | 0;
    for (let at = 0; at < count; at++) {
      first = nextFirst(first, words[at]);
      second = nextSecond(second, first);
    }
    this.first = first;
    this.second = second;
  }

  /** Its length, then each character as a word. */
  addText(text: string | null): void {
    const length = text?.length ?? 0;
    if (scratch.length <= length) scratch = new Int32Array(2 * length);
    scratch[0] = text === null ? NULL_LENGTH : length;
    for (let at = 0; at < length; at++) scratch[at + 1] = (text as string).charCodeAt(at);
    this.addWords(scratch, length + 1);
  }

  value(): bigint {
    return joinHalves(this.first, this.second);
  }
}

let scratch = new Int32Array(64);

/** As words, with every NaN made Java's own. This changes the column. */
function wordsOf(results: PrimitiveColumn): Int32Array {
  const words = new Int32Array(results.buffer);
  if (results instanceof Float32Array) {
    for (let row = 0; row < words.length; row++) if ((words[row] & 0x7fffffff) > 0x7f800000) words[row] = 0x7fc00000;
  } else if (results instanceof Float64Array) {
    for (let row = 0; row < results.length; row++) {
      if (results[row] === results[row]) continue;
      words[2 * row] = 0;
      words[2 * row + 1] = 0x7ff80000;
    }
  }
  return words;
}

/** The results, then the row and the class of each exception. For primitives and strings. */
export function digestOf(answers: Answers): bigint {
  const { results, failures, size } = answers;
  if (failures.some(({ kind }) => kind !== 'throws')) return NO_DIGEST;
  const hash = new Hash();
  if (Array.isArray(results)) for (const text of results) hash.addText(text as string | null);
  else hash.addWords(wordsOf(results));
  for (let row = 0; row < size && failures.length > 0; row++) {
    const code = answers.failureCodes[row];
    if (code === 0) continue;
    scratch[0] = row;
    hash.addWords(scratch, 1);
    hash.addText(failures[code - 1].name);
  }
  return hash.value();
}
