// A block's answers as one long. Digest.java is the same function.
import type { Answers } from '../answers.js';
import type { PrimitiveColumn } from '../column.js';
import { NO_DIGEST } from './blocks.js';

const FIRST_MULTIPLIER = 0x9e3779b1 | 0;
const SECOND_MULTIPLIER = 0x85ebca6b | 0;
const NULL_LENGTH = -1;

/**
 * Each step is a bijection of the state, so a difference in one word always reaches the end. The second half
 * remembers the first's whole path, so that a later difference cannot undo an earlier one.
 */
class Hash {
  private first = 1;
  private second = 1;

  addWords(words: Int32Array, count = words.length): void {
    let { first, second } = this;
    for (let at = 0; at < count; at++) {
      first = Math.imul(first ^ words[at], FIRST_MULTIPLIER);
      first = (first << 15) | (first >>> 17);
      second = Math.imul((second + first) | 0, SECOND_MULTIPLIER);
      second = (second << 13) | (second >>> 19);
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
    return (BigInt(this.first) << 32n) | BigInt(this.second >>> 0);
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
